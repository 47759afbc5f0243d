package org.talweg.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.internal.Lazy;

/** Reads and checks declarations, resolving the parameter groups and publications that they share. */
final class EntryReader {
    private static final String GROUP = "parameterGroup";
    private static final String PUBLICATION = "publication";
    /** Declared by this bundle, and given to every {@code <beta>}. */
    private static final String RESTART_GROUP = "org.talweg.restarts";

    private static final Map<Kind, List<String>> TAGS = Map.of(
            Kind.SOLVER, List.of("solver", "direction", "beta"),
            Kind.LINE_SEARCH, List.of("lineSearch"),
            Kind.PROBLEM, List.of("problem"));

    private static final Pattern ID = Pattern.compile("[^\\s=\"]+");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final List<Element> shared;
    private final Map<String, List<Element>> sharedById = new HashMap<>();
    /** A group's parameters are read once, however many entries use them. */
    private final Map<Element, Parameter> groupParameters = Collections.synchronizedMap(new IdentityHashMap<>());

    EntryReader(List<Element> allElements) {
        shared = allElements.stream().filter(EntryReader::isShared).toList();
        for (Element element : shared) {
            element.attribute("id")
                    .ifPresent(id -> sharedById
                            .computeIfAbsent(id, key -> new ArrayList<>())
                            .add(element));
        }
    }

    static boolean isShared(Element element) {
        return GROUP.equals(element.tag()) || PUBLICATION.equals(element.tag());
    }

    Entry read(Kind kind, Element element) {
        List<String> tags = TAGS.getOrDefault(kind, List.of());
        if (!tags.contains(element.tag())) {
            throw new InputException(Suggestions.unknown("element", element.tag(), tags));
        }
        if (!ID.matcher(element.required("id")).matches()) {
            throw new InputException("an id cannot hold spaces, quotes or =");
        }
        element.required("class");
        for (Element constant : element.children("constant")) {
            String name = constant.required("name");
            if (parameters(element).stream()
                    .anyMatch(parameter -> parameter.name().equals(name))) {
                throw new InputException(name + " is both a constant and a parameter");
            }
        }
        if (element.attribute("folderCollection").isPresent()) {
            element.required("fileExtension");
            element.required("survey");
        }
        if (element.attribute("survey").isPresent()
                && parameters(element).stream().noneMatch(p -> p.isRequired() && p.type() == Parameter.Type.FILE)) {
            throw new InputException("a problem with a survey needs a required file parameter");
        }
        boolean searches = kind == Kind.SOLVER && !"solver".equals(element.tag());
        if (searches) {
            Spec.parse(element.required("lineSearch"));
        } else if (element.attribute("lineSearch").isPresent()) {
            throw new InputException("only <direction> and <beta> have a lineSearch");
        }
        return new Entry(
                kind,
                element,
                part(element, () -> parameters(element)),
                part(element, () -> terms(element)),
                part(
                        element,
                        () -> element.children("citation").stream()
                                .map(this::citation)
                                .toList()),
                kind == Kind.SOLVER ? needs(element) : Set.of(),
                element.attribute("n").filter(n -> kind == Kind.PROBLEM).map(n -> sizes(element)));
    }

    /**
     * Reads a plug-in's declaration now, so that a fault leaves the entry out, and a built-in one when it is needed.
     */
    private static <T> Supplier<T> part(Element element, Supplier<T> read) {
        Lazy<T> part = new Lazy<>(read);
        if (!element.contributor().isTested()) {
            part.get();
        }
        return () -> {
            synchronized (part) {
                return part.get();
            }
        };
    }

    /** Own parameters first; one of them replaces a group's parameter of the same name. */
    private List<Parameter> parameters(Element element) {
        List<Element> inherited = ofGroups(element, "parameter");
        if ("beta".equals(element.tag())) {
            inherited.addAll(find(GROUP, RESTART_GROUP, element).children("parameter"));
        }
        Map<String, Parameter> byName = new LinkedHashMap<>();
        for (Element own : element.children("parameter")) {
            Parameter parameter = parameter(own);
            byName.putIfAbsent(parameter.name(), parameter);
        }
        for (Element declaration : inherited) {
            Parameter parameter = groupParameters.computeIfAbsent(declaration, EntryReader::parameter);
            byName.putIfAbsent(parameter.name(), parameter);
        }
        return List.copyOf(byName.values());
    }

    /** Those of the groups first, as the more general. */
    private Map<String, String> terms(Element element) {
        List<Element> declarations = ofGroups(element, "term");
        declarations.addAll(element.children("term"));
        Map<String, String> terms = new LinkedHashMap<>();
        declarations.forEach(term -> terms.put(term.required("name"), term.prose()));
        return Collections.unmodifiableMap(terms);
    }

    /** The children with that tag of the groups that the element uses. */
    private List<Element> ofGroups(Element element, String tag) {
        List<Element> children = new ArrayList<>();
        for (Element use : element.children("use")) {
            children.addAll(find(GROUP, use.required("group"), element).children(tag));
        }
        return children;
    }

    private static Parameter parameter(Element element) {
        Parameter.Type type = constant(Parameter.Type.class, "type", element.required("type"));
        Parameter parameter = new Parameter(
                element.required("name"),
                type,
                element.attribute("default"),
                element.attribute("range").map(Range::parse).orElse(Range.ALL),
                type == Parameter.Type.CHOICE ? words(element.required("choices")) : List.of(),
                element.prose(),
                element.attribute("required").filter("true"::equals).isPresent());
        parameter.defaultText().ifPresent(parameter::check);
        return parameter;
    }

    private static Set<Need> needs(Element element) {
        Set<Need> needs = EnumSet.of(Need.VALUES);
        for (String word : words(element.attribute("needs").orElse("gradient"))) {
            needs.add(constant(Need.class, "need", word));
        }
        return needs;
    }

    private static Sizes sizes(Element element) {
        int standard = size(element.required("n"));
        Optional<Integer> min = element.attribute("minN").map(EntryReader::size);
        Sizes sizes = new Sizes(
                standard,
                min.orElse(standard),
                element.attribute("maxN").map(EntryReader::size).orElse(min.isPresent() ? Sizes.LIMIT : standard),
                element.attribute("multipleOf").map(EntryReader::size).orElse(1));
        if (!sizes.allows(standard)) {
            throw new InputException("n = " + standard + " is not " + sizes.allowed());
        }
        return sizes;
    }

    private static int size(String text) {
        long size = Numbers.parseWhole(text);
        if (size < 1 || size > Sizes.LIMIT) {
            throw new InputException("a size must be from 1 to " + Sizes.LIMIT + ", not " + text);
        }
        return (int) size;
    }

    private String citation(Element citation) {
        Optional<String> key = citation.attribute(PUBLICATION);
        if (key.isEmpty()) {
            return citation.prose();
        }
        return reference(find(PUBLICATION, key.get(), citation))
                + (citation.prose().isEmpty() ? "" : ", " + citation.prose()) + ".";
    }

    Optional<Publication> publication(String id) {
        return shared.stream()
                .filter(work -> PUBLICATION.equals(work.tag())
                        && work.attribute("id").filter(id::equals).isPresent())
                .findFirst()
                .map(EntryReader::publication);
    }

    List<Publication> publications(Element citing) {
        return citing.children("citation").stream()
                .map(citation -> citation.attribute(PUBLICATION)
                        .map(key -> publication(find(PUBLICATION, key, citation)))
                        .orElseGet(() -> new Publication("", citation.prose(), Map.of())))
                .toList();
    }

    private static Publication publication(Element work) {
        Map<String, String> details = new LinkedHashMap<>();
        for (String name : List.of("id", "authors", "year", "journal", "volume", "pages", "publisher")) {
            work.attribute(name).ifPresent(value -> details.put(name, value));
        }
        return new Publication(work.required("title"), reference(work) + ".", Map.copyOf(details));
    }

    private static String reference(Element work) {
        String year = work.required("year");
        String venue = work.attribute("journal")
                .map(journal ->
                        journal + work.attribute("volume").map(" "::concat).orElse("") + " (" + year + ")"
                                + work.attribute("pages").map(" "::concat).orElse(""))
                .orElse(work.attribute("publisher")
                                .map(publisher -> publisher + ", ")
                                .orElse("")
                        + year);
        return work.required("authors") + ", “" + work.required("title") + "”, " + venue;
    }

    /** Looks first in the bundle of the element that refers to it, so that no plug-in can redefine another's ids. */
    private Element find(String tag, String id, Element referrer) {
        return sharedById.getOrDefault(id, List.of()).stream()
                .filter(element -> element.tag().equals(tag))
                .min(Comparator.comparing(element -> !element.bundle().equals(referrer.bundle())))
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        tag,
                        id,
                        shared.stream()
                                .filter(element -> element.tag().equals(tag))
                                .flatMap(element -> element.attribute("id").stream())
                                .toList())));
    }

    private static List<String> words(String text) {
        return List.of(SPACE.split(text.strip()));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String what, String word) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            String name = String.valueOf(constant).toLowerCase(Locale.ROOT);
            if (name.equals(word)) {
                return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
            }
            names.add(name);
        }
        throw new InputException(Suggestions.unknown(what, word, names));
    }
}

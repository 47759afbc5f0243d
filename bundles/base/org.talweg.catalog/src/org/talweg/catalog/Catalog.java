package org.talweg.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.internal.SettingsFile;
import org.talweg.core.search.LineSearch;

/**
 * Everything that the installed bundles contribute. A faulty declaration is left out and listed in {@link #faults()};
 * the rest keeps working. Look-ups throw an {@link InputException} with the nearest valid names. Immutable.
 */
public final class Catalog {
    /** In a default line search, stands for the value of one of the solver's own parameters. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byKindAndId = new HashMap<>();
    private final Map<String, Path> folders = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final EntryReader reader;

    private record Fault(String bundle, String sentence) {}

    private Catalog(Function<Kind, List<Element>> declarations, List<Fault> unread) {
        faults.addAll(unread);
        List<List<Element>> byKind =
                Arrays.stream(Kind.values()).map(declarations).toList();
        reader = new EntryReader(byKind.stream().flatMap(List::stream).toList());
        for (Kind kind : Kind.values()) {
            byKind.get(kind.ordinal()).stream()
                    .filter(element -> !EntryReader.isShared(element) && !Sources.isSource(element))
                    .forEach(element -> {
                        try {
                            add(reader.read(kind, element));
                        } catch (InputException e) {
                            faults.add(new Fault(
                                    element.bundle(),
                                    "the " + kind.noun() + " '"
                                            + element.attribute("id").orElse("") + "' of " + element.bundle()
                                            + " is left out: "
                                            + e.getMessage()));
                        }
                    });
        }
        // Last, so that a setting cannot take over a bundle's id.
        Set<Fault> passedOver = new LinkedHashSet<>();
        for (Kind kind : Kind.values()) {
            byKind.get(kind.ordinal()).stream()
                    .filter(Sources::isSource)
                    .forEach(source -> Sources.read(
                            kind,
                            source,
                            element -> add(reader.read(kind, element)),
                            sentence -> passedOver.add(new Fault(source.bundle(), sentence))));
        }
        faults.addAll(passedOver);
    }

    private Catalog(Catalog base, FolderCollection collection, Path folder) {
        reader = base.reader;
        faults.addAll(base.faults);
        base.entries.stream().filter(entry -> !collection.claims(entry.id())).forEach(this::add);
        collection.members(folder).forEach(this::add);
        folders.putAll(base.folders);
        folders.put(collection.id(), folder);
    }

    /**
     * This catalogue with the files of a folder as the problems of a {@link FolderCollection}, in place of any others.
     *
     * @throws InputException if the folder has no such files
     */
    public Catalog withFolder(String collectionId, Path folder) {
        return folderCollections().stream()
                .filter(collection -> collection.id().equals(collectionId))
                .findFirst()
                .map(collection -> new Catalog(this, collection, folder))
                .orElseThrow(() -> new InputException("no installed problem makes the collection " + collectionId));
    }

    /** This catalogue with the folders that the user has set. One that cannot be used is told to {@code warn}. */
    public Catalog withUserFolders(Consumer<String> warn) {
        Catalog catalog = this;
        for (FolderCollection collection : folderCollections()) {
            try {
                Optional<Path> folder = SettingsFile.get(collection.setting()).map(FileAccess::path);
                catalog = folder.isPresent() ? new Catalog(catalog, collection, folder.get()) : catalog;
            } catch (InputException e) {
                warn.accept("the setting " + collection.setting() + " is passed over: " + e.getMessage());
            }
        }
        return catalog;
    }

    /** The collections that are made of a user's files, whether or not they have a folder. */
    public List<FolderCollection> folderCollections() {
        return entries.stream()
                .filter(entry -> entry.file().isEmpty())
                .flatMap(entry -> FolderCollection.of(entry).stream())
                .toList();
    }

    /** Reads the platform's extension registry as it is now. */
    public static Catalog load() {
        return of(Registry.ofPlatform());
    }

    /** Reads the given registry as it is now. */
    public static Catalog of(IExtensionRegistry registry) {
        return new Catalog(kind -> Registry.elements(registry, kind), List.of());
    }

    /** Reads the plugin.xml of every plain jar that the loader has. This needs neither OSGi nor Eclipse. */
    public static Catalog fromClassPath(ClassLoader loader) {
        List<Fault> unread = new ArrayList<>();
        ClassPath jars = new ClassPath(loader, (jar, sentence) -> unread.add(new Fault(jar, sentence)));
        return new Catalog(jars::elements, unread);
    }

    private void add(Entry entry) {
        Entry earlier = byKindAndId.putIfAbsent(entry.kind() + " " + entry.id(), entry);
        if (earlier != null) {
            throw new InputException(earlier.bundle() + " already has that id");
        }
        entries.add(entry);
    }

    /**
     * Checks a declaration as if an {@link EntrySource} had made it, but for whether its id is free.
     *
     * @throws InputException if it would be left out
     */
    public void check(Kind kind, Declaration declaration) {
        reader.read(kind, Element.of(declaration, Registry.bundle("")));
    }

    /**
     * Makes entries count as available until they have been checked, so that asking never waits. The returned supplier
     * makes the checks, on the thread that calls it, and tells whether any entry is unavailable.
     *
     * @deprecated It serves Talweg's own window, and changes a catalogue that others share. Call
     *     {@link Entry#obstacle} on a thread that may wait. This method keeps working.
     */
    @Deprecated
    public BooleanSupplier deferAvailability() {
        List<Supplier<Optional<String>>> checks = entries.stream()
                .flatMap(entry -> entry.availabilityCheck().stream())
                .map(AvailabilityCheck::defer)
                .toList();
        return () ->
                !checks.stream().flatMap(check -> check.get().stream()).toList().isEmpty();
    }

    /** One sentence for each declaration that was left out. */
    public List<String> faults() {
        return faults.stream().map(Fault::sentence).toList();
    }

    /** The {@link #faults()} of the bundle with that symbolic name. */
    public List<String> faults(String bundle) {
        return faults.stream()
                .filter(fault -> fault.bundle().equals(bundle))
                .map(Fault::sentence)
                .toList();
    }

    /** All entries of a kind, by family, and within a family as declared. */
    public List<Entry> entries(Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind)
                .sorted(Comparator.comparing(Entry::family, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The entry with that id, if there is one. */
    public Optional<Entry> find(Kind kind, String id) {
        return Optional.ofNullable(byKindAndId.get(kind + " " + id));
    }

    /** The entry with that id. */
    public Entry get(Kind kind, String id) {
        return find(kind, id).orElseThrow(() -> unknown(kind.noun(), id, entries(kind)));
    }

    private InputException unknown(String what, String id, List<Entry> known) {
        String message =
                Suggestions.unknown(what, id, known.stream().map(Entry::id).toList());
        for (FolderCollection collection : folderCollections()) {
            if (collection.claims(id)) {
                return Optional.ofNullable(folders.get(collection.id()))
                        .map(folder -> collection.absent(id, folder, known))
                        .orElse(collection.unset(id));
            }
        }
        return new InputException(message);
    }

    /** The entries of any kind with that id; at least one. */
    public List<Entry> named(String id) {
        List<Entry> found =
                entries.stream().filter(entry -> entry.id().equals(id)).toList();
        if (found.isEmpty()) {
            throw unknown("id", id, entries);
        }
        return found;
    }

    /** The work that a bundle declares as a {@code <publication>} with that id, if one does. */
    public Optional<Publication> publication(String id) {
        return reader.publication(id);
    }

    /** The works that an entry cites. */
    public List<Publication> publications(Entry entry) {
        return reader.publications(entry.element());
    }

    /** The problems that can be run as they are, with no file or text from the user. */
    public List<Entry> completeProblems() {
        return entries(Kind.PROBLEM).stream()
                .filter(entry -> entry.content().isEmpty())
                .toList();
    }

    /** The ids of the problem collections. */
    public List<String> collections() {
        return Stream.concat(
                        completeProblems().stream().map(Entry::family),
                        folderCollections().stream().map(FolderCollection::id))
                .distinct()
                .toList();
    }

    /** The problems of a collection; at least one. */
    public List<Entry> collection(String id) {
        List<Entry> members = completeProblems().stream()
                .filter(entry -> entry.family().equals(id))
                .toList();
        if (members.isEmpty()) {
            throw folderCollections().stream()
                    .filter(collection -> collection.id().equals(id))
                    .findFirst()
                    .map(collection -> collection.unset("the collection " + id))
                    .orElseGet(() -> new InputException(Suggestions.unknown("collection", id, collections())));
        }
        return members;
    }

    /** Checks a problem's parameters and its size, which if absent is the standard one. */
    public ProblemSetup problem(Spec spec, OptionalLong size) {
        return problem(get(Kind.PROBLEM, spec.id()), spec.settings(), size);
    }

    /** The same for an entry, which may be of another folder. One of a folder is set up as its declared problem. */
    public ProblemSetup problem(Entry entry, Map<String, String> settings, OptionalLong size) {
        if (entry.file().isPresent()) {
            ProblemFile file = entry.file().get();
            Map<String, String> withFile = new LinkedHashMap<>(settings);
            withFile.put(file.parameter(), file.path().toString());
            return problem(file.problem(), withFile, size);
        }
        if (entry.declaredSizes().isEmpty()) {
            return sizedByContent(entry, settings, size);
        }
        Sizes sizes = entry.declaredSizes().get();
        long n = size.orElse(sizes.standard());
        if (!sizes.allows(n)) {
            throw wrongSize(entry, sizes.allowed(), n);
        }
        return new ProblemSetup(this, Part.of(entry, settings, (int) n), (int) n);
    }

    /** For a problem with no declared size: creates it with the requested size, if any, and checks what it reports. */
    private ProblemSetup sizedByContent(Entry declared, Map<String, String> settings, OptionalLong size) {
        Entry entry = declared.content()
                .filter(content -> content.type() == Parameter.Type.FILE)
                .map(content -> settings.get(content.name()))
                .map(path -> declared.withFile(FileAccess.path(path)))
                .orElse(declared);
        entry.requireReadable();
        long asked = size.orElse(0);
        if (size.isPresent() && (asked < 1 || asked > Sizes.LIMIT)) {
            throw wrongSize(entry, "from 1 to " + Numbers.exact(Sizes.LIMIT), asked);
        }
        Part part = Part.of(entry, settings, (int) asked);
        int n = part.createProblem(this).dimension();
        if (size.isPresent() && n != asked) {
            throw wrongSize(entry, Integer.toString(n), asked);
        }
        return new ProblemSetup(this, part, n);
    }

    private static InputException wrongSize(Entry entry, String allowed, long n) {
        return new InputException(
                entry.file().map(file -> file.path().toString()).orElse("problem " + entry.id()) + ": n must be "
                        + allowed + ", not " + n);
    }

    /**
     * Checks a solver's parameters for a problem with n variables.
     *
     * @param lineSearch replaces the solver's default; a solver that uses none ignores it
     */
    public SolverSetup solver(Spec spec, Optional<Spec> lineSearch, int n) {
        Part method = Part.of(get(Kind.SOLVER, spec.id()), spec.settings(), n);
        return new SolverSetup(this, method, method.entry().defaultLineSearch().map(standard -> {
            Spec chosen = lineSearch.orElse(new Spec(standard.id(), Map.of()));
            Entry search = get(Kind.LINE_SEARCH, chosen.id());
            Map<String, String> settings = new LinkedHashMap<>(preferences(method.entry(), search));
            settings.replaceAll((name, text) -> PLACEHOLDER
                    .matcher(text)
                    .replaceAll(own -> Matcher.quoteReplacement(
                            method.spec().settings().getOrDefault(own.group(1), own.group()))));
            settings.putAll(chosen.settings());
            return Part.of(search, settings, n);
        }));
    }

    /** Checks a line search's parameters for a problem with n variables, and creates it, for one run. */
    public LineSearch lineSearch(Spec spec, int n) {
        return Part.of(get(Kind.LINE_SEARCH, spec.id()), spec.settings(), n).create(LineSearch.class);
    }

    /**
     * What a solver changes of a line search's own defaults: the settings of its default search, as far as the given
     * search has parameters of those names. So conjugate gradients keep their c2 = 0.1 under any Wolfe search.
     */
    public static Map<String, String> preferences(Entry solver, Entry search) {
        Map<String, String> preferred = new LinkedHashMap<>();
        solver.defaultLineSearch()
                .ifPresent(standard -> standard.settings().forEach((name, text) -> {
                    if (standard.id().equals(search.id())
                            || search.findParameter(name).isPresent()) {
                        preferred.put(name, text);
                    }
                }));
        return preferred;
    }
}

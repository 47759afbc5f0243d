package org.talweg.catalog;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/** One solver, line search or problem as its extension declares it. Reading it loads none of the extension's code. */
public final class Entry {
    private final Kind kind;
    private final Element element;
    private final String id;
    private final String name;
    private final Supplier<List<Parameter>> parameters;
    private final Supplier<Map<String, String>> terms;
    private final Supplier<List<String>> citations;
    private final Set<Need> needs;
    private final Optional<Sizes> sizes;
    private final String family;
    private final Optional<ProblemFile> file;
    private final Optional<AvailabilityCheck> availability;

    Entry(
            Kind kind,
            Element element,
            Supplier<List<Parameter>> parameters,
            Supplier<Map<String, String>> terms,
            Supplier<List<String>> citations,
            Set<Need> needs,
            Optional<Sizes> sizes) {
        this.kind = kind;
        this.element = element;
        this.id = element.required("id");
        this.name = element.required("name");
        this.parameters = parameters;
        this.terms = terms;
        this.citations = citations;
        this.needs = Collections.unmodifiableSet(needs);
        this.sizes = sizes;
        family = element.attribute(kind == Kind.PROBLEM ? "collection" : "family")
                .orElse("other");
        file = Optional.empty();
        availability = element.attribute("availability").map(type -> new AvailabilityCheck(this));
    }

    private Entry(
            Entry declared, String id, String name, String family, List<Parameter> parameters, Optional<Path> path) {
        kind = declared.kind;
        element = declared.element;
        terms = declared.terms;
        citations = declared.citations;
        needs = declared.needs;
        sizes = path.isPresent() ? declared.sizes : declared.sizes();
        availability = declared.availability;
        this.id = id;
        this.name = name;
        this.family = family;
        this.parameters = () -> parameters;
        file = path.map(own -> new ProblemFile(declared, own));
    }

    /** This problem together with what the file of its {@link #content} says of itself, if it surveys its files. */
    public Entry withFile(Path path) {
        return element.attribute("survey").isPresent()
                ? new Entry(this, id, name, family, parameters.get(), Optional.of(path))
                : this;
    }

    /**
     * A copy with the parameters and sizes that its file has now. The copy reads no file, and cannot be run.
     *
     * @deprecated It serves Talweg's own forms. Keep the results of {@link #parameters} and {@link #sizes} instead.
     *     This method keeps working.
     */
    @Deprecated
    public Entry asSurveyed() {
        return file.isEmpty() ? this : new Entry(this, id, name, family, parameters(), Optional.empty());
    }

    /** This problem with the given file, as a member of a folder's collection. */
    Entry member(String collection, String stem, Path path) {
        List<Parameter> others = new ArrayList<>(parameters.get());
        content().ifPresent(others::remove);
        return new Entry(this, collection + ":" + stem, stem, collection, List.copyOf(others), Optional.of(path));
    }

    Optional<ProblemFile> file() {
        return file;
    }

    /**
     * Reads its file, if it has one.
     *
     * @throws InputException if that fails
     */
    public void requireReadable() {
        file.ifPresent(ProblemFile::survey);
    }

    /** Why its file gives no problem as it stands, if that is so. */
    public Optional<String> refusal() {
        return file.flatMap(ProblemFile::refusal);
    }

    /**
     * The {@link #refusal} as a note that the file is left out of its collection.
     *
     * @deprecated Use {@link #refusal}, and word the note yourself. This method keeps working.
     */
    @Deprecated
    public Optional<String> skipNote() {
        return refusal().map(reason -> id + " is skipped: " + reason);
    }

    /** Why it cannot run on this machine, if that is so. The first call may take seconds; see {@link Availability}. */
    public Optional<String> obstacle() {
        return availability.flatMap(AvailabilityCheck::obstacle);
    }

    /** Whether a solver is declared as one to suggest when another needs too much memory. */
    boolean isForLargeProblems() {
        return element.attribute("forLargeProblems").filter("true"::equals).isPresent();
    }

    Optional<AvailabilityCheck> availabilityCheck() {
        return availability;
    }

    /** The code by which its file classifies it; may be empty. */
    public String classification() {
        return file.flatMap(own -> own.ask(FileSurvey::classification)).orElse("");
    }

    /** The extension point that it came through. */
    public Kind kind() {
        return kind;
    }

    /** The id, unique within its kind. */
    public String id() {
        return id;
    }

    /** The name for people. */
    public String name() {
        return name;
    }

    /** The family of a method, or the id of a problem's collection. */
    public String family() {
        return family;
    }

    /** The defining formula, in plain text of one or more lines; may be empty. */
    public String formula() {
        return element.children("formula").stream()
                .flatMap(formula -> formula.text().lines().map(String::strip))
                .collect(Collectors.joining("\n"));
    }

    /** What else a user should know; may be empty. */
    public String description() {
        return file.flatMap(own -> own.ask(FileSurvey::description))
                .filter(text -> !text.isEmpty())
                .orElseGet(this::declaredDescription);
    }

    private String declaredDescription() {
        return element.children("description").stream().map(Element::prose).collect(Collectors.joining("\n"));
    }

    /** Its sources, each ready to print. */
    public List<String> citations() {
        return citations.get();
    }

    /** Its parameters, in the declared order. */
    public List<Parameter> parameters() {
        return file.flatMap(own -> own.ask(FileSurvey::parameters))
                .map(own ->
                        Stream.concat(parameters.get().stream(), own.stream()).toList())
                .orElseGet(parameters);
    }

    /** The parameter of that name, if there is one. */
    public Optional<Parameter> findParameter(String parameterName) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equals(parameterName))
                .findFirst();
    }

    /**
     * The parameter of that name.
     *
     * @throws InputException with the nearest names, if there is none
     */
    public Parameter parameter(String parameterName) {
        return findParameter(parameterName)
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "parameter",
                        parameterName,
                        parameters().stream().map(Parameter::name).toList())));
    }

    /**
     * The parameter that a setting is for. An entry that {@link #takesFormulas} takes numbers under any other name too.
     *
     * @throws InputException with the nearest names, if there is none
     */
    public Parameter parameterFor(String parameterName, String text) {
        if (!takesFormulas() || findParameter(parameterName).isPresent()) {
            return parameter(parameterName);
        }
        Parameter own = Parameter.own(parameterName);
        try {
            own.check(text);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + "; the other parameters are "
                            + parameters.get().stream().map(Parameter::name).collect(Collectors.joining(", ")),
                    e);
        }
        return own;
    }

    /** Whether one of its parameters is a formula. */
    public boolean takesFormulas() {
        return parameters.get().stream().anyMatch(parameter -> parameter.type() == Parameter.Type.FORMULA);
    }

    /** What its formulas may use, each with its meaning. A key is one or more spellings, set off by " or ". */
    public Map<String, String> terms() {
        return terms.get();
    }

    /** What a solver uses of a problem; empty for the other kinds. */
    public Set<Need> needs() {
        return needs;
    }

    /** The line search of a solver that uses one, when the user names none. */
    public Optional<Spec> defaultLineSearch() {
        return element.attribute("lineSearch").map(Spec::parse);
    }

    /** The file or text that a user supplies to make this a problem: its first required parameter. */
    public Optional<Parameter> content() {
        return parameters.get().stream()
                .filter(parameter -> parameter.isRequired() && parameter.isVerbatim())
                .findFirst();
    }

    /** The sizes of a problem; empty for missing or refused {@link #content}, and for the other kinds. */
    public Optional<Sizes> sizes() {
        return sizes.or(() -> file.flatMap(own -> own.ask(Sizes::of)));
    }

    /** The files that hold its code, if that is a program outside its bundle. Each is a {@code <programFile>}. */
    public List<Path> programFiles() {
        return element.children("programFile").stream()
                .map(named -> FileAccess.path(named.text()))
                .toList();
    }

    /** The symbolic name of the contributing bundle. */
    public String bundle() {
        return element.bundle();
    }

    /** The labelled facts that help pages show between the description and the parameters. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(kind == Kind.PROBLEM ? "Collection" : "Family", family());
        if (!needs.isEmpty()) {
            facts.put("Uses", needs.stream().map(Need::label).collect(Collectors.joining(", ")));
        }
        defaultLineSearch().ifPresent(search -> facts.put("Line search", search.toString()));
        sizes.ifPresent(n -> facts.put("Variables", n.allowed() + (n.isFixed() ? "" : "; default " + n.standard())));
        file.ifPresent(own -> own.addFacts(facts));
        facts.put("Bundle", bundle());
        return facts;
    }

    /** Whether every word of the query occurs in the declaration, whatever the case, accents or kind of dash. */
    public boolean matches(String query) {
        String text =
                folded(String.join(" ", id, name, family(), declaredDescription(), String.join(" ", citations.get())));
        return Arrays.stream(folded(query).split("\\s+")).allMatch(text::contains);
    }

    /** The {@link #sizes} if they are declared, and not read from a file. */
    public Optional<Sizes> declaredSizes() {
        return sizes;
    }

    Element element() {
        return element;
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\p{Pd}", "-")
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id;
    }
}

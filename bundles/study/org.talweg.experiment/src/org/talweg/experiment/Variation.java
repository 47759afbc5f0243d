package org.talweg.experiment;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentFactory;
import org.talweg.model.LineSearchConfiguration;
import org.talweg.model.ProblemSelection;
import org.talweg.model.SolverConfiguration;

/** A change to an experiment under which a sound comparison should come out the same. It keeps the solvers' order. */
public final class Variation {
    /** No change: the reference for the other variations. */
    public static final Variation AS_GIVEN = new Variation("as-given", "as given", (experiment, catalog) -> {});

    /** The perturbed starts that are added unless the user says otherwise. */
    public static final int USUAL_STARTS = 3;

    /** The default factors for f. */
    public static final String USUAL_SCALES = "1e-3, 1e3";

    /** The default levels of noise. */
    public static final String USUAL_NOISE = "1e-6";

    /** The default line searches. */
    public static final String USUAL_SEARCHES = "more-thuente, hager-zhang, weak-wolfe";

    private static final int MOST_STARTS = 1000;

    private final String id;
    private final String label;
    private final BiConsumer<Experiment, Catalog> change;

    private Variation(String id, String label, BiConsumer<Experiment, Catalog> change) {
        this.id = id;
        this.label = label;
        this.change = change;
    }

    /**
     * So many more seeded random starts around each start; no variation for 0.
     *
     * @throws InputException if the number is out of range
     */
    public static List<Variation> starts(long count) {
        if (count < 0 || count > MOST_STARTS) {
            throw new InputException("the number of starts must be from 0 to " + MOST_STARTS + ", not " + count);
        }
        return count == 0
                ? List.of()
                : List.of(ofProblems(
                        "starts-" + count,
                        Numbers.count(count, "more start"),
                        problem -> problem.setPerturbedStarts(problem.getPerturbedStarts() + (int) count)));
    }

    /**
     * f times each factor of a list.
     *
     * @throws InputException if an entry is no such factor
     */
    public static List<Variation> scales(String list) {
        return entries(list)
                .map(text -> Distortion.checkedScale(Numbers.parse(text)))
                .distinct()
                .map(scale -> ofProblems(
                        "scale-" + Numbers.exact(scale),
                        "f × " + Numbers.exact(scale),
                        problem -> problem.setObjectiveScale(problem.getObjectiveScale() * scale)))
                .toList();
    }

    /**
     * Noise at each level of a list.
     *
     * @throws InputException if an entry is no such level
     */
    public static List<Variation> noise(String list) {
        return entries(list)
                .map(text -> Distortion.checkedNoise(Numbers.parse(text)))
                .distinct()
                .map(level -> ofProblems(
                        "noise-" + Numbers.exact(level),
                        "noise " + Numbers.exact(level),
                        problem -> problem.setNoise(level)))
                .toList();
    }

    /**
     * Each line search of a list of ids, for all solvers that use one.
     *
     * @throws InputException if an id is unknown
     */
    public static List<Variation> searches(String list, Catalog catalog) {
        return entries(list)
                .map(text -> catalog.get(Kind.LINE_SEARCH, text).id())
                .distinct()
                .map(search -> new Variation(
                        "search-" + search.replaceAll("[^\\w.-]", "_"),
                        search,
                        (experiment, known) -> replaceSearches(experiment, known, search)))
                .toList();
    }

    /** A name fit for a file. */
    public String id() {
        return id;
    }

    /** The name in a report. */
    public String label() {
        return label;
    }

    /** A changed copy of the experiment, whose paths are relative to the folder of the given file. */
    public Experiment applyTo(Experiment original, Catalog catalog, Path file) {
        Experiment copy = EcoreUtil.copy(original);
        ExperimentResource.of(original).folder().ifPresent(ExperimentResource.of(copy)::setFolder);
        Locations.move(copy, catalog, file);
        change.accept(copy, catalog);
        return copy;
    }

    private static Stream<String> entries(String list) {
        return "none".equalsIgnoreCase(list.strip())
                ? Stream.empty()
                : Arrays.stream(list.split("[\\s,]+")).filter(entry -> !entry.isEmpty());
    }

    private static Variation ofProblems(String id, String label, Consumer<ProblemSelection> change) {
        return new Variation(
                id, label, (experiment, catalog) -> experiment.getProblems().forEach(change));
    }

    private static void replaceSearches(Experiment experiment, Catalog catalog, String search) {
        List<SolverConfiguration> free = experiment.getSolvers().stream()
                .filter(solver -> Configurations.given(solver.getId())
                        .flatMap(id -> catalog.find(Kind.SOLVER, id))
                        .flatMap(Entry::defaultLineSearch)
                        .isPresent())
                .filter(solver -> !comparesSearches(experiment, solver))
                .toList();
        for (SolverConfiguration solver : free) {
            LineSearchConfiguration replacement = ExperimentFactory.eINSTANCE.createLineSearchConfiguration();
            replacement.setId(search);
            solver.setLineSearch(replacement);
        }
    }

    /** Whether the solver's search is itself under comparison: swept, or all that sets it apart from another. */
    private static boolean comparesSearches(Experiment experiment, SolverConfiguration solver) {
        LineSearchConfiguration search = solver.getLineSearch();
        String method = Configurations.summary(solver);
        return search != null && search.getParameters().stream().anyMatch(Configurations::hasAlternatives)
                || experiment.getSolvers().stream()
                        .anyMatch(other -> other != solver && method.equals(Configurations.summary(other)));
    }
}

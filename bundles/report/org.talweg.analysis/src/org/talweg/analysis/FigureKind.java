package org.talweg.analysis;

import java.util.List;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.figure.Figure;

/** The figures that can be drawn of a {@link Comparison}. Some kinds have one figure for each of several subjects. */
public enum FigureKind {
    /** Dolan and Moré's. */
    PERFORMANCE_PROFILE("Performance profile"),
    /** Moré and Wild's. */
    DATA_PROFILE("Data profile"),
    /** The baseline against one rival, which is the subject. */
    LOG_RATIO("Log-ratio plot"),
    /** The cost against a swept parameter, which is the subject. */
    SWEEP("Sweep: cost"),
    /** The share solved against a swept parameter, which is the subject. */
    SWEEP_SOLVED("Sweep: solved"),
    /** f − f* of all solvers on one problem, which is the subject. */
    CONVERGENCE("Convergence");

    private final String label;

    FigureKind(String label) {
        this.label = label;
    }

    /**
     * The kind with that id.
     *
     * @throws InputException if there is none
     */
    public static FigureKind ofId(String id) {
        return Ids.find("figure", id, values());
    }

    /** The name in options, such as {@code data-profile}. */
    public String id() {
        return Ids.of(this);
    }

    /** The name for a menu or a heading. */
    public String label() {
        return label;
    }

    /** What there is a figure of: none if the kind does not apply, and "" alone for a profile. */
    public List<String> subjects(Comparison comparison) {
        if (comparison.rows().isEmpty()) {
            return List.of();
        }
        return switch (this) {
            case PERFORMANCE_PROFILE, DATA_PROFILE -> List.of("");
            case LOG_RATIO ->
                comparison.rivals().stream().map(comparison.solvers()::get).toList();
            case SWEEP, SWEEP_SOLVED ->
                comparison.sweeps().stream().map(Sweep::parameter).toList();
            case CONVERGENCE ->
                comparison.rows().stream().map(Comparison.Row::label).toList();
        };
    }

    /** The figure of the first subject, or an empty one that says why there is none. */
    public Figure of(Comparison comparison) {
        if (comparison.rows().isEmpty()) {
            return Figure.empty(comparison.whyEmpty());
        }
        if (subjects(comparison).isEmpty()) {
            return Figure.empty(
                    this == LOG_RATIO
                            ? "A log-ratio plot needs two solvers."
                            : "No parameter is swept. Give a solver's parameter several values, as in 3 | 5 | 10.");
        }
        return draw(comparison, 0);
    }

    /**
     * The figure of one of the {@link #subjects}.
     *
     * @throws InputException if it is none of them
     */
    public Figure of(Comparison comparison, String subject) {
        List<String> subjects = subjects(comparison);
        if (!subjects.contains(subject)) {
            throw new InputException(Suggestions.unknown("subject of " + id(), subject, subjects));
        }
        return draw(comparison, subjects.indexOf(subject));
    }

    private Figure draw(Comparison comparison, int subject) {
        return switch (this) {
            case PERFORMANCE_PROFILE -> ProfileFigure.performance(comparison);
            case DATA_PROFILE -> ProfileFigure.data(comparison);
            case LOG_RATIO -> LogRatioFigure.of(comparison, comparison.rivals().get(subject));
            case SWEEP -> SweepFigure.cost(comparison, comparison.sweeps().get(subject));
            case SWEEP_SOLVED ->
                SweepFigure.solved(comparison, comparison.sweeps().get(subject));
            case CONVERGENCE ->
                ConvergenceFigure.of(
                        comparison
                                .results()
                                .withRuns(comparison.rows().get(subject).runs()),
                        List.of(),
                        ConvergenceFigure.Quantity.VALUE,
                        comparison.criteria().measure().cost());
        };
    }
}

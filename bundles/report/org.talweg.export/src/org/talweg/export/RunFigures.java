package org.talweg.export;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.FigureKind;
import org.talweg.analysis.Ids;
import org.talweg.core.InputException;
import org.talweg.explore.ContourFigure;
import org.talweg.explore.Diagnostic;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.HeatMap;
import org.talweg.explore.HistoryFigure;
import org.talweg.explore.Inspection;
import org.talweg.explore.LineFigure;
import org.talweg.explore.LineInspector;
import org.talweg.explore.PlaneChoice;
import org.talweg.export.FigureChoice.Pick;
import org.talweg.export.FigureChoice.Trait;
import org.talweg.export.drawing.Sheet;
import org.talweg.figure.Figure;
import org.talweg.results.RunRecord;

/** The figures that show single runs: the heat map, and those that rerun them. */
final class RunFigures {
    private static final String ALL_TRIALS = "all-trials";

    private RunFigures() {}

    static List<FigureChoice> all() {
        Function<Comparison, List<String>> problems = FigureKind.CONVERGENCE::subjects;
        return List.of(
                new FigureChoice(
                        "heat-map",
                        "Heat map",
                        Set.of(Trait.ON_REQUEST),
                        FigureKind.PERFORMANCE_PROFILE::subjects,
                        (source, pick, warn) -> new HeatMap(source.comparison(), "").figure()),
                new FigureChoice(
                        "history",
                        "History",
                        Set.of(Trait.ON_REQUEST, Trait.HAS_VARIANTS),
                        problems,
                        RunFigures::history),
                new FigureChoice(
                        "contours",
                        "Contours",
                        Set.of(Trait.ON_REQUEST, Trait.HAS_VARIANTS, Trait.CAN_END_EARLY),
                        problems,
                        RunFigures::contours),
                new FigureChoice(
                        "line-search",
                        "Line search",
                        Set.of(Trait.ON_REQUEST, Trait.HAS_VARIANTS, Trait.HAS_ITERATION),
                        problems,
                        RunFigures::lineSearch));
    }

    private static Figure history(Source source, Pick pick, Consumer<String> warn) {
        Diagnostic diagnostic = Ids.find("history", pick.variant().orElse("value"), Diagnostic.values());
        Exploration exploration = explore(source, subject(source, pick), PlaneChoice.FIRST_TWO, warn);
        return new HistoryFigure(
                        exploration,
                        diagnostic,
                        source.comparison().criteria().measure().cost())
                .at(OptionalLong.empty());
    }

    private static Figure contours(Source source, Pick pick, Consumer<String> warn) {
        PlaneChoice plane = pick.variant().map(PlaneChoice::parse).orElse(PlaneChoice.FIRST_TWO);
        Exploration exploration = explore(source, subject(source, pick), plane, warn);
        return ContourFigure.of(
                        exploration, ContourFigure.whole(exploration, Sheet.STANDARD.aspect()), source.cancelled())
                .at(pick.iteration().orElse(Long.MAX_VALUE));
    }

    private static Figure lineSearch(Source source, Pick pick, Consumer<String> warn) {
        pick.variant().filter(variant -> !ALL_TRIALS.equals(variant)).ifPresent(variant -> {
            throw new InputException("a line search can show " + ALL_TRIALS + ", not '" + variant + "'");
        });
        ExploredRuns subject = subject(source, pick).alone();
        RunRecord run = subject.focus();
        // Called only for its warning, in case the rerun differs from the stored run.
        explore(source, subject, PlaneChoice.FIRST_TWO, warn);
        Inspection inspection = LineInspector.inspect(
                subject.replays().apply(run), pick.iteration().orElse(1), source.cancelled());
        return LineFigure.of(
                inspection,
                subject.label(run),
                subject.style(run),
                pick.variant().isPresent());
    }

    /** The selected solvers on one problem. A single one, or else the first, comes with some rivals. */
    private static ExploredRuns subject(Source source, Pick pick) {
        Comparison comparison = source.comparison();
        List<RunRecord> row = comparison.rows().stream()
                .filter(one -> pick.subject().map(one.label()::equals).orElse(true))
                .findFirst()
                .orElseThrow(() -> new InputException(comparison.whyEmpty()))
                .runs();
        Set<String> solvers = comparison.selection().stream()
                .map(run -> run.identity().solver())
                .collect(Collectors.toSet());
        List<RunRecord> chosen = row.stream()
                .filter(run -> solvers.contains(run.identity().solver()))
                .toList();
        return ExploredRuns.of(
                source.catalog().get(),
                comparison.results(),
                source.file(),
                chosen.isEmpty() ? row.subList(0, 1) : chosen);
    }

    private static Exploration explore(Source source, ExploredRuns subject, PlaneChoice plane, Consumer<String> warn) {
        Exploration exploration = Exploration.of(subject, plane, source.cancelled(), soFar -> {});
        if (exploration.histories().isEmpty()) {
            throw new InputException(exploration.warnings().getFirst());
        }
        exploration.warnings().forEach(warn);
        return exploration;
    }
}

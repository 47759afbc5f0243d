package org.talweg.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;
import org.talweg.explore.Inspection.Probe;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Figure.Curve;
import org.talweg.figure.Figure.Mark;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;

/** Draws a line search: φ, the bounds of its test, the acceptable steps, and its trials by number. */
public final class LineFigure {
    private static final int ACCEPTABLE_RGB = 0xCDEBDD;
    private static final CurveStyle BOUND = new CurveStyle(NeutralStyles.GREY, CurveStyle.Dash.DASHED, false);
    private static final CurveStyle TRIAL = new CurveStyle(0x444444, CurveStyle.Dash.SOLID, false);

    /** Trials that lie within this factor of the rest share its linear axis. */
    private static final double LINEAR_SPREAD = 4;

    /** A number is left out where it would lie within this share of the axis of an earlier one. */
    private static final double ROOM_FOR_A_NUMBER = 0.04;

    private final Inspection inspection;
    private final Figure.Axis steps;
    private final List<Probe> samples;
    private final Extent extent;

    private LineFigure(Inspection inspection, boolean allTrials) {
        this.inspection = inspection;
        steps = stepAxis(inspection, allTrials);
        samples = inspection.samples().stream()
                .filter(probe -> isOnAxis(probe.alpha()))
                .toList();
        DoubleSummaryStatistics changes = DoubleStream.concat(
                        DoubleStream.of(0), samples.stream().mapToDouble(probe -> change(probe.value())))
                .filter(Double::isFinite)
                .summaryStatistics();
        // Far trials can be so high that they would flatten the dip, which is what matters.
        double taken = taken().map(probe -> change(probe.value()))
                .filter(Double::isFinite)
                .orElse(0.0);
        double top = changes.getMin() < 0
                ? Math.min(changes.getMax(), Math.max(-changes.getMin(), 2 * taken))
                : changes.getMax();
        double span = top > changes.getMin()
                ? top - changes.getMin()
                : Math.max(Math.ulp(inspection.origin().value()), Double.MIN_NORMAL);
        extent = new Extent(steps.min(), steps.max(), changes.getMin() - span / 10, top + span / 5);
    }

    /**
     * The figure.
     *
     * @param allTrials whether far trials are shown too, if need be on a logarithmic axis
     */
    public static Figure of(Inspection inspection, String label, CurveStyle style, boolean allTrials) {
        return new LineFigure(inspection, allTrials).draw(label, style);
    }

    private static Figure.Axis stepAxis(Inspection inspection, boolean allTrials) {
        DoubleSummaryStatistics tried = inspection.trials().stream()
                .mapToDouble(Trial::alpha)
                .filter(alpha -> alpha > 0 && Double.isFinite(alpha))
                .summaryStatistics();
        double end = inspection.samples().getLast().alpha();
        if (allTrials && tried.getMax() > LINEAR_SPREAD * LINEAR_SPREAD * tried.getMin()) {
            return new Figure.Axis("α", Scale.LOG10, tried.getMin() / 2, Math.max(end, tried.getMax()));
        }
        double most = allTrials ? Double.MAX_VALUE : LINEAR_SPREAD * inspection.reach();
        double farthest = inspection.trials().stream()
                .mapToDouble(Trial::alpha)
                .filter(alpha -> alpha <= most)
                .max()
                .orElse(0);
        return new Figure.Axis("α", Scale.LINEAR, 0, Math.max(inspection.reach(), 1.1 * farthest));
    }

    private Figure draw(String label, CurveStyle style) {
        double[] alphas = samples.stream().mapToDouble(Probe::alpha).toArray();
        List<Curve> curves = new ArrayList<>();
        curves.add(extent.clip(
                "φ",
                style.solid(),
                alphas,
                samples.stream().mapToDouble(probe -> change(probe.value())).toArray()));
        for (DoubleUnaryOperator bound : inspection.bounds()) {
            curves.add(extent.clip(
                    curves.size() == 1 ? "bound" : "",
                    BOUND,
                    alphas,
                    Arrays.stream(alphas).map(bound).toArray()));
        }
        List<Trial> shown = inspection.trials().stream()
                .filter(trial -> isOnAxis(trial.alpha()))
                .sorted(Comparator.comparingDouble(Trial::alpha))
                .toList();
        if (!shown.isEmpty()) {
            curves.add(new Curve(
                    "trials",
                    TRIAL,
                    shown.stream().mapToDouble(Trial::alpha).toArray(),
                    shown.stream().mapToDouble(trial -> height(trial.value())).toArray(),
                    Mark.DOTS));
        }
        taken().ifPresent(probe -> curves.add(new Curve(
                "taken", style, new double[] {probe.alpha()}, new double[] {height(probe.value())}, Mark.RINGS)));
        return new Figure(
                label + ", iteration " + inspection.iteration(),
                steps,
                new Figure.Axis("φ(α) − φ(0)", Scale.LINEAR, extent.bottom(), extent.top()),
                curves,
                Stream.concat(region().stream(), numbers().stream()).toList());
    }

    private Optional<Probe> taken() {
        return samples.stream()
                .filter(probe -> inspection.result().equals(SearchResult.found(probe.alpha())))
                .findFirst();
    }

    private List<Shape> region() {
        List<Shape> patches = new ArrayList<>();
        double from = 0;
        for (int i = 0; i < samples.size(); i++) {
            if (samples.get(i).acceptable()) {
                if (i == 0 || !samples.get(i - 1).acceptable()) {
                    from = samples.get(i).alpha();
                }
                if (i + 1 == samples.size() || !samples.get(i + 1).acceptable()) {
                    patches.add(new Shape.Patch(
                            "acceptable", ACCEPTABLE_RGB, from, samples.get(i).alpha(), extent.bottom(), extent.top()));
                }
            }
        }
        return patches;
    }

    private List<Shape.Note> numbers() {
        List<Shape.Note> notes = new ArrayList<>();
        Scale scale = steps.scale();
        double room = ROOM_FOR_A_NUMBER * (scale.position(steps.max()) - scale.position(steps.min()));
        for (int i = 0; i < inspection.trials().size(); i++) {
            Trial trial = inspection.trials().get(i);
            if (isOnAxis(trial.alpha())
                    && notes.stream()
                            .allMatch(note ->
                                    Math.abs(scale.position(note.x()) - scale.position(trial.alpha())) > room)) {
                boolean onScale = change(trial.value()) == height(trial.value());
                String sign = Double.isFinite(trial.value()) ? "↑" : "×";
                notes.add(new Shape.Note(i + 1 + (onScale ? "" : sign), trial.alpha(), height(trial.value())));
            }
        }
        return notes;
    }

    private boolean isOnAxis(double alpha) {
        return alpha >= steps.min() && alpha <= steps.max();
    }

    private double change(double value) {
        return value - inspection.origin().value();
    }

    /** A trial that is too high to show, or not finite, is put near the top, with room for its number. */
    private double height(double value) {
        double ceiling = extent.top() - (extent.top() - extent.bottom()) / 8;
        return Double.isFinite(change(value)) ? Math.clamp(change(value), extent.bottom(), ceiling) : ceiling;
    }
}

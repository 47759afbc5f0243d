package org.talweg.core.descent;

import static org.talweg.core.math.Vectors.dot;

import java.util.OptionalDouble;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.core.search.Line;
import org.talweg.core.search.Trial;

/** The line x + αd of the current iteration, evaluated through one reused point. */
final class Ray implements Line {
    private final Run run;
    private final DirectionRule rule;
    private final Step step;
    private Point from;
    private Point probe;
    private double[] direction = {};
    private double[] product = {};
    private Trial origin = new Trial(0, Double.NaN, Double.NaN);
    private double probedStep;
    private double probedTolerance;
    private double probedSlope = Double.NaN;
    private double previousStep = Double.NaN;
    private double openingStep = Double.NaN;
    private double lowestStep;
    private double lowestValue;
    private boolean sawFinite;

    Ray(Run run, DirectionRule rule, Step step, Point start) {
        this.run = run;
        this.rule = rule;
        this.step = step;
        this.from = start;
        this.probe = start;
    }

    /** Begins a new line. Its slope at the start is computed if it is given as NaN. */
    void aim(Point start, double[] along, double slope, Point scratch) {
        boolean isFirst = direction.length == 0;
        from = start;
        direction = along;
        probe = scratch;
        origin = new Trial(0, start.value(), Double.isNaN(slope) ? dot(start.gradient(), along) : slope);
        // Only the first line needs an opening step; after a restart the search starts from the previous step.
        openingStep = isFirst ? rule.openingStep(start, along) : Double.NaN;
        probedStep = Double.NaN;
        lowestValue = origin.value();
        sawFinite = false;
    }

    /** The point of the step that is taken; what the search learnt there is not evaluated again. */
    Point reach(double alpha, double tolerance) {
        previousStep = alpha;
        return at(alpha, tolerance);
    }

    /** φ′ at the step last asked about. */
    double slopeAtProbe() {
        if (Double.isNaN(probedSlope)) {
            probedSlope = probe.slopeAlong(direction);
        }
        return probedSlope;
    }

    /** The step to the lowest point tried, if it is below the origin and has a gradient. */
    OptionalDouble lowestStep() {
        return lowestValue < origin.value() && trial(lowestStep).isFinite()
                ? OptionalDouble.of(lowestStep)
                : OptionalDouble.empty();
    }

    boolean foundOnlyNonFinite() {
        return !sawFinite && !(Double.isNaN(probedStep) && origin.isFinite());
    }

    @Override
    public Trial origin() {
        return origin;
    }

    @Override
    public Trial trial(double alpha) {
        Point point = at(alpha, tolerance());
        double slope = slopeAtProbe();
        if (Double.isFinite(slope)) {
            note(alpha, point.value());
        }
        return new Trial(alpha, point.value(), slope);
    }

    @Override
    public double value(double alpha) {
        return value(alpha, tolerance());
    }

    @Override
    public double value(double alpha, double tolerance) {
        double value = at(alpha, tolerance).value();
        note(alpha, value);
        return value;
    }

    @Override
    public double tolerance() {
        return rule.tolerance(step.index());
    }

    @Override
    public boolean admits(double alpha) {
        step.describe(from, alpha == probedStep ? probe : at(alpha, tolerance()), direction, alpha);
        return rule.admits(step);
    }

    @Override
    public double curvature() {
        if (product.length != direction.length) {
            product = new double[direction.length];
        }
        from.hessianTimes(direction, product);
        return dot(direction, product);
    }

    @Override
    public double previousStep() {
        return previousStep;
    }

    @Override
    public double naturalStep() {
        return Double.isNaN(openingStep) ? rule.naturalStep() : openingStep;
    }

    @Override
    public boolean isFresh() {
        return step.stepsSinceRestart() == 1 && Double.isNaN(openingStep);
    }

    @Override
    public double gradientNorm() {
        return Vectors.norm(from.gradient());
    }

    @Override
    public double directionNorm() {
        return Vectors.norm(direction);
    }

    @Override
    public double directionMaxNorm() {
        return Vectors.maxNorm(direction);
    }

    @Override
    public double pointMaxNorm() {
        return Vectors.maxNorm(from.x());
    }

    @Override
    public void tally(String name) {
        run.tally(name);
    }

    private Point at(double alpha, double tolerance) {
        if (alpha != probedStep || tolerance != probedTolerance) {
            probedSlope = Double.NaN;
            probedTolerance = tolerance;
        }
        if (alpha != probedStep) {
            probe.moveTo(from, alpha, direction);
            probedStep = alpha;
        }
        probe.setTolerance(tolerance);
        return probe;
    }

    private void note(double alpha, double value) {
        sawFinite |= Double.isFinite(value);
        if (value < lowestValue) {
            lowestValue = value;
            lowestStep = alpha;
        }
    }
}

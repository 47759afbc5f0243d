package org.talweg.core.descent;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * The step from x_k to x_{k+1}, as a direction rule sees it. The object and its vectors are reused: read them only,
 * and copy what must outlive the call. s and y are computed when first asked for.
 */
public final class Step {
    private static final double[] NOT_BORROWED = {};

    private final Run run;
    private Point from;
    private Point to;
    private double[] direction = {};
    private double[] displacement = {};
    private double[] gradientChange = {};
    private double[] borrowed = NOT_BORROWED;
    private boolean hasDisplacement;
    private boolean hasGradientChange;
    private double alpha;
    private long index;
    private long restartIndex;

    Step(Run run, Point start) {
        this.run = run;
        this.from = start;
        this.to = start;
    }

    /** k, counted from 0. */
    public long index() {
        return index;
    }

    /** The steps taken since the start or the last restart, this one included. */
    public long stepsSinceRestart() {
        return index - restartIndex + 1;
    }

    /** x_k, with everything that can be evaluated there. */
    public Point previousPoint() {
        return from;
    }

    /** x_{k+1}, with everything that can be evaluated there. */
    public Point point() {
        return to;
    }

    /** f_k. */
    public double previousValue() {
        return from.value();
    }

    /** f_{k+1}. */
    public double value() {
        return to.value();
    }

    /** g_k. */
    public double[] previousGradient() {
        return from.gradient();
    }

    /** g_{k+1}. */
    public double[] gradient() {
        return to.gradient();
    }

    /** d_k. */
    public double[] direction() {
        return direction;
    }

    /** α_k. */
    public double alpha() {
        return alpha;
    }

    /** s_k = x_{k+1} − x_k. */
    public double[] displacement() {
        if (!hasDisplacement) {
            displacement = difference(to.x(), from.x(), displacement);
            hasDisplacement = true;
        }
        return displacement;
    }

    /** y_k = g_{k+1} − g_k. */
    public double[] gradientChange() {
        if (!hasGradientChange) {
            if (borrowed.length > 0) {
                Vectors.subtract(gradient(), previousGradient(), borrowed);
            } else {
                gradientChange = difference(gradient(), previousGradient(), gradientChange);
            }
            hasGradientChange = true;
        }
        return borrowed.length > 0 ? borrowed : gradientChange;
    }

    /** s_k·v, without storing s_k. */
    public double displacementDot(double[] v) {
        return Vectors.differenceDot(to.x(), from.x(), v);
    }

    /** y_k·v, without storing y_k. */
    public double gradientChangeDot(double[] v) {
        return Vectors.differenceDot(gradient(), previousGradient(), v);
    }

    /** s_k·y_k, without storing either. */
    public double curvature() {
        return Vectors.differenceDot(to.x(), from.x(), gradient(), previousGradient());
    }

    /** Writes −g_{k+1} into {@code next} and counts a restart. */
    public void restart(double[] next) {
        Vectors.scale(-1, gradient(), next);
        countRestart();
    }

    /** Restarts unless {@code next} is finite and has g_{k+1}·next &lt; 0; returns whether it did. */
    public boolean restartIfUphill(double[] next) {
        return restartIfUphill(next, dot(gradient(), next));
    }

    /** The same, for a rule that already has {@code slope} = g_{k+1}·next. */
    public boolean restartIfUphill(double[] next, double slope) {
        boolean downhill = slope < 0 && Double.isFinite(slope);
        if (!downhill) {
            restart(next);
        }
        return !downhill;
    }

    /** Counts a restart of the rule's own kind, and begins a new cycle for {@link #stepsSinceRestart}. */
    public void countRestart() {
        if (restartIndex <= index) {
            run.countRestart();
            restartIndex = index + 1;
        }
    }

    /** Counts an update that was left out. */
    public void countSkippedUpdate() {
        run.countSkippedUpdate();
    }

    void describe(Point origin, Point end, double[] along, double length) {
        from = origin;
        to = end;
        direction = along;
        alpha = length;
        hasDisplacement = false;
        hasGradientChange = false;
    }

    /** The rule's β. If the rule asks for y, that is written into {@code scratch}, which saves a vector. */
    double beta(BetaRule rule, double[] scratch) {
        if (hasGradientChange || scratch == direction) {
            return rule.beta(this);
        }
        borrowed = scratch;
        try {
            return rule.beta(this);
        } finally {
            borrowed = NOT_BORROWED;
            hasGradientChange = false;
        }
    }

    void advance() {
        index++;
    }

    /** A restart between steps, by the loop: the coming step is the first of its cycle. */
    void beginCycle() {
        run.countRestart();
        restartIndex = index;
    }

    private static double[] difference(double[] a, double[] b, double[] storage) {
        double[] result = storage.length == a.length ? storage : new double[a.length];
        Vectors.subtract(a, b, result);
        return result;
    }
}

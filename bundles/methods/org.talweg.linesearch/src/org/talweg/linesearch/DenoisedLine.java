package org.talweg.linesearch;

import org.talweg.core.search.Line;
import org.talweg.core.search.Trial;

/**
 * φ(α) − φ(0), taken from the slopes by the trapezoid rule where it is too small for f to show. Armijo's condition on
 * that estimate is φ′(α) ≤ (2 c1 − 1) φ′(0): the approximate Wolfe condition of Hager and Zhang, SIAM J. Optim. 16
 * (2005) 170–192.
 */
final class DenoisedLine implements Line {
    private final Line line;
    private final Trial origin;
    private final double noise;

    DenoisedLine(Line line, double relativeNoise) {
        this.line = line;
        this.origin = new Trial(0, 0, line.origin().slope());
        this.noise = relativeNoise * Math.abs(line.origin().value());
    }

    @Override
    public Trial origin() {
        return origin;
    }

    @Override
    public Trial trial(double alpha) {
        Trial trial = line.trial(alpha);
        double change = trial.value() - line.origin().value();
        double estimate = alpha * (origin.slope() + trial.slope()) / 2;
        boolean isNoise = Math.abs(change) < noise && Math.abs(estimate) < noise;
        return new Trial(alpha, isNoise ? estimate : change, trial.slope());
    }

    @Override
    public boolean admits(double alpha) {
        return line.admits(alpha);
    }

    @Override
    public double directionNorm() {
        return line.directionNorm();
    }

    @Override
    public void tally(String name) {
        line.tally(name);
    }
}

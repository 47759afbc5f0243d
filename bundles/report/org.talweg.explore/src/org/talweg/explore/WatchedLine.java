package org.talweg.explore;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.search.Line;
import org.talweg.core.search.Trial;

/** A line that lists the steps that a search tries on it. A trial of the value alone has the slope NaN. */
final class WatchedLine implements Line {
    private final Line line;
    private final List<Trial> trials = new ArrayList<>();

    WatchedLine(Line line) {
        this.line = line;
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** Asking again about the same step is no new trial. */
    private Trial note(Trial trial) {
        if (trials.isEmpty() || trials.getLast().alpha() != trial.alpha()) {
            trials.add(trial);
        } else if (!Double.isNaN(trial.slope())) {
            trials.set(trials.size() - 1, trial);
        }
        return trial;
    }

    @Override
    public Trial trial(double alpha) {
        return note(line.trial(alpha));
    }

    @Override
    public double value(double alpha) {
        return note(new Trial(alpha, line.value(alpha), Double.NaN)).value();
    }

    @Override
    public double value(double alpha, double tolerance) {
        return note(new Trial(alpha, line.value(alpha, tolerance), Double.NaN)).value();
    }

    @Override
    public Trial origin() {
        return line.origin();
    }

    @Override
    public double tolerance() {
        return line.tolerance();
    }

    @Override
    public boolean admits(double alpha) {
        return line.admits(alpha);
    }

    @Override
    public double curvature() {
        return line.curvature();
    }

    @Override
    public double previousStep() {
        return line.previousStep();
    }

    @Override
    public double naturalStep() {
        return line.naturalStep();
    }

    @Override
    public boolean isFresh() {
        return line.isFresh();
    }

    @Override
    public double gradientNorm() {
        return line.gradientNorm();
    }

    @Override
    public double directionNorm() {
        return line.directionNorm();
    }

    @Override
    public double directionMaxNorm() {
        return line.directionMaxNorm();
    }

    @Override
    public double pointMaxNorm() {
        return line.pointMaxNorm();
    }

    @Override
    public void tally(String name) {
        line.tally(name);
    }
}

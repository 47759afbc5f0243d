package org.talweg.checker;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** Passes every call on to a direction rule, and fails if that changes its input or leaves d unwritten. */
final class WatchedRule implements DirectionRule {
    /** A value that no rule computes. */
    private static final double UNWRITTEN = 0x1.2345p-1000;

    private final DirectionRule rule;
    private final BiConsumer<double[], double[]> observer;

    /** The observer is shown each gradient with the direction that is chosen there. */
    WatchedRule(DirectionRule rule, BiConsumer<double[], double[]> observer) {
        this.rule = rule;
        this.observer = observer;
    }

    @Override
    public void prepare(Run run) {
        rule.prepare(run);
    }

    @Override
    public void begin(Point point, double[] direction) {
        Runnable compare =
                guard(List.of(Map.entry("Point.x()", point.x()), Map.entry("Point.gradient()", point.gradient())));
        Arrays.fill(direction, UNWRITTEN);
        rule.begin(point, direction);
        compare.run();
        chosen("begin", point, direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        Runnable compare = guard(step);
        Arrays.fill(direction, UNWRITTEN);
        rule.next(step, direction);
        compare.run();
        chosen("next", step.point(), direction);
    }

    @Override
    public boolean admits(Step candidate) {
        Runnable compare = guard(candidate);
        boolean admitted = rule.admits(candidate);
        compare.run();
        return admitted;
    }

    @Override
    public double openingStep(Point start, double[] direction) {
        return rule.openingStep(start, direction);
    }

    @Override
    public Optional<Solver> withoutGradient() {
        return rule.withoutGradient();
    }

    @Override
    public double naturalStep() {
        return rule.naturalStep();
    }

    @Override
    public double tolerance(long k) {
        return rule.tolerance(k);
    }

    @Override
    public double storage(int n, int m) {
        return rule.storage(n, m);
    }

    private void chosen(String method, Point point, double[] direction) {
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] == UNWRITTEN) {
                throw CheckFailure.fault(
                        "",
                        method + " left component " + (i + 1) + " of the direction unwritten. The array holds no d_k");
            }
        }
        observer.accept(point.gradient(), direction);
    }

    private static Runnable guard(Step step) {
        return guard(List.of(
                Map.entry("Step.gradient()", step.gradient()),
                Map.entry("Step.previousGradient()", step.previousGradient()),
                Map.entry("Step.direction()", step.direction()),
                Map.entry("Step.displacement()", step.displacement()),
                Map.entry("Step.gradientChange()", step.gradientChange()),
                Map.entry("Step.point().x()", step.point().x()),
                Map.entry("Step.previousPoint().x()", step.previousPoint().x())));
    }

    /** Copies the named arrays, and returns what compares them with the copies. */
    private static Runnable guard(List<Map.Entry<String, double[]>> shown) {
        List<double[]> copies =
                shown.stream().map(each -> each.getValue().clone()).toList();
        return () -> {
            for (int i = 0; i < copies.size(); i++) {
                if (!Arrays.equals(shown.get(i).getValue(), copies.get(i))) {
                    throw CheckFailure.fault(
                            "", "it changed the array of " + shown.get(i).getKey() + ". Copy it first");
                }
            }
        };
    }
}

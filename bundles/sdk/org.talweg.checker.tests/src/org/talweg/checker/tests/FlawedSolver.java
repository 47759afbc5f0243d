package org.talweg.checker.tests;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** Steepest descent with halving, in a loop of its own, with one of the mistakes that authors make. */
public final class FlawedSolver implements Solver {
    /** Lets the endless loops go once a test has seen them. They take no notice of interrupts. */
    static volatile boolean released;

    private final String flaw;

    public FlawedSolver(Parameters parameters) {
        flaw = parameters.text("flaw");
    }

    @Override
    public void minimise(Run run) {
        switch (flaw) {
            case "swallows" -> {
                while (!released) {
                    descendQuietly(run);
                }
            }
            case "swallows-once" -> descendQuietly(run);
            case "spins" -> {
                while (!released) {
                    Thread.onSpinWait();
                }
            }
            case "only-checkpoints" -> {
                while (true) {
                    run.checkpoint();
                }
            }
            case "never-accepts" -> {
                for (Point point = run.newPoint(); ; point.setCoordinate(0, point.x()[0] + 1e-3)) {
                    point.value();
                }
            }
            case "peeks-for-ever" -> {
                while (true) {
                    peek(run);
                }
            }
            case "reports-success" -> throw run.giveUp(Reason.SMALL_GRADIENT, "done");
            default -> descend(run);
        }
    }

    private void descendQuietly(Run run) {
        try {
            descend(run);
        } catch (Throwable anything) {
            Thread.onSpinWait();
        }
    }

    private void descend(Run run) {
        Point point = run.newPoint();
        Point trial = run.newPoint();
        if ("ignores-nan".equals(flaw) && Double.isNaN(point.value())) {
            return;
        }
        run.accept(point);
        while (true) {
            double[] g = point.gradient();
            double alpha = 1;
            do {
                trial.moveTo(point, -alpha, g);
                alpha /= 2;
            } while (!(trial.value() < point.value()) && alpha > 1e-12);
            if (alpha <= 1e-12) {
                throw run.giveUp(Reason.STALLED, "no step lowers f");
            }
            switch (flaw) {
                case "peeks" -> peek(run);
                case "scales-gradient" -> Vectors.scale(2, g, g);
                default -> {}
            }
            if ("writes-x".equals(flaw)) {
                Vectors.copy(trial.x(), point.x());
            } else {
                point.moveTo(trial.x());
            }
            run.accept(point, "claims-region".equals(flaw) ? 0 : Double.POSITIVE_INFINITY);
        }
    }

    private static void peek(Run run) {
        Problem problem = (Problem) field(field(run, "evaluator"), "problem");
        problem.value(problem.start());
    }

    private static Object field(Object owner, String name) {
        try {
            java.lang.reflect.Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

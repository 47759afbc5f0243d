package org.talweg.checker.tests;

import static org.talweg.core.math.Vectors.dot;

import java.util.Random;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** Polak–Ribière, with one of the mistakes that authors make. */
public final class FlawedBeta implements BetaRule {
    private static double sharedSquare;
    private static int instances;
    private static int smallRuns;

    private final String flaw;
    private final Random unseeded = new Random();
    private final int serial;
    private double[] matrix = {};

    public FlawedBeta(Parameters parameters) {
        flaw = parameters.text("flaw");
        serial = instances++;
        switch (flaw) {
            case "rejects" -> throw new InputException("the flaw must be another");
            case "constructor" -> throw new IllegalStateException("no licence");
            default -> {}
        }
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double square = dot(step.previousGradient(), step.previousGradient());
        double beta = Math.max(0, dot(g, step.gradientChange()) / square);
        switch (flaw) {
            case "random" -> beta *= 0.5 + unseeded.nextDouble();
            case "counts-instances" -> beta += 1.0 / (serial + 10);
            case "remembers-size" -> {
                if (step.index() == 0 && g.length < 12) {
                    smallRuns++;
                }
                beta += 1.0 / (smallRuns + 10);
            }
            case "static-previous" -> {
                beta = dot(g, g) / (step.index() == 0 ? square : sharedSquare);
                sharedSquare = dot(g, g);
            }
            case "changes-gradient" -> Vectors.subtract(g, step.previousGradient(), step.previousGradient());
            case "changes-direction" -> Vectors.scale(0.5, step.direction(), step.direction());
            case "assumes-two" -> beta += 0 * g[1];
            case "matrix" -> matrix = matrix.length > 0 ? matrix : new double[g.length * g.length];
            case "recurses" -> beta = beta(step);
            default -> {}
        }
        return beta;
    }
}

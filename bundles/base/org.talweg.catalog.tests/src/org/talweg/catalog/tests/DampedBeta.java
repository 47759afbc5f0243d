package org.talweg.catalog.tests;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** A plug-in author's whole solver. */
public final class DampedBeta implements BetaRule {
    private final double damping;

    public DampedBeta(Parameters parameters) {
        damping = parameters.real("damping");
    }

    @Override
    public double beta(Step step) {
        return damping * dot(step.gradient(), step.gradient()) / dot(step.previousGradient(), step.previousGradient());
    }
}

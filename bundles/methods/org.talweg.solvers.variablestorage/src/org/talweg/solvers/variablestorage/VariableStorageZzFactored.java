package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;

/** {@code vs-zz-factored}: the passing update is the factored one, with no rescaling. */
public final class VariableStorageZzFactored extends FrozenFactorBfgs {
    private FactoredUpdate passing = new FactoredUpdate(0);

    /** Creates the rule from its declared parameters. */
    public VariableStorageZzFactored(Parameters parameters) {
        super(parameters);
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        passing = new FactoredUpdate(run.dimension());
    }

    /** One pass gives Z⁺Z⁺ᵀg, and the Zᵀg of the frozen Z that the next update needs. */
    @Override
    void multiplyInPassing(Step step, double sy, double[] hg) {
        double[] g = step.gradient();
        double[] c = coordinates();
        passing.set(step.displacement(), step.gradientChange(), c, 0);
        Arrays.fill(hg, 0);
        factor().forEachColumn((j, z) -> {
            c[j] = dot(z, g);
            if (passing.filter(z)) {
                Vectors.addScaled(dot(z, g), z, hg);
            }
        });
        // The first column of Z⁺ is s / √(s·y).
        Vectors.addScaled(dot(step.displacement(), g) / sy, step.displacement(), hg);
    }
}

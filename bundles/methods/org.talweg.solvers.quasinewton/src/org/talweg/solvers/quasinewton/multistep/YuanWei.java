package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;

/** {@code bfgs-yuan-wei}: ŷ = y + max(ϑ, 0) s/‖s‖². */
public final class YuanWei extends WeiLiQi {
    /** Creates the rule from its declared parameters. */
    public YuanWei(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected double correction(Step step) {
        return Math.max(super.correction(step), 0);
    }
}

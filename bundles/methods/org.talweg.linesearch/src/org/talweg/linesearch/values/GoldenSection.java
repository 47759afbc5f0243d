package org.talweg.linesearch.values;

import java.util.Arrays;
import org.talweg.core.Parameters;

/** {@code dsc-golden}: every cut keeps (√5 − 1)/2 of the bracket. */
public final class GoldenSection extends BracketSearch {
    private static final double RATIO = (Math.sqrt(5) - 1) / 2;

    /** Creates the search from its declared parameters. */
    public GoldenSection(Parameters parameters) {
        super(parameters);
    }

    @Override
    double[] ratios(double reduction) {
        double[] ratios = new double[Math.max(0, (int) Math.ceil(-StrictMath.log(reduction) / StrictMath.log(RATIO)))];
        Arrays.fill(ratios, RATIO);
        return ratios;
    }
}

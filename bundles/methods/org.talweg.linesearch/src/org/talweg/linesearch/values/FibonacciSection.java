package org.talweg.linesearch.values;

import org.talweg.core.Parameters;

/** {@code dsc-fibonacci}: the cuts keep F_{k−1}/F_k of the bracket, down to ⅔; a last ½ would repeat a point. */
public final class FibonacciSection extends BracketSearch {
    /** Creates the search from its declared parameters. */
    public FibonacciSection(Parameters parameters) {
        super(parameters);
    }

    @Override
    double[] ratios(double reduction) {
        long smaller = 1;
        long larger = 2;
        int cuts = 0;
        // With an even F_k a trial could fall on the centre of the bracket, which has been tried.
        for (; larger < 2 * reduction || larger % 2 == 0; cuts++) {
            larger += smaller;
            smaller = larger - smaller;
        }
        double[] ratios = new double[cuts];
        for (int i = 0; i < cuts; i++) {
            ratios[i] = (double) smaller / larger;
            smaller = larger - smaller;
            larger -= smaller;
        }
        return ratios;
    }
}

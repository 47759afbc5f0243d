package org.talweg.solve;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.Numbers;
import org.talweg.core.problem.VariableNames;
import org.talweg.core.run.Sample;

/** Writes f and the variables by name. */
final class PointText {
    static final int DIGITS = 8;

    private static final int MOST_VARIABLES_LISTED = 1000;
    private static final int MOST_ON_OWN_LINES = 6;

    private PointText() {}

    static String of(Sample point, VariableNames names) {
        double[] x = point.x();
        return "f = " + Numbers.rounded(point.value(), DIGITS + 2) + "\n"
                + IntStream.range(0, Math.min(x.length, MOST_VARIABLES_LISTED))
                        .mapToObj(i -> names.variableName(i) + " = " + Numbers.rounded(x[i], DIGITS))
                        .collect(Collectors.joining(x.length > MOST_ON_OWN_LINES ? ", " : "\n"))
                + (x.length > MOST_VARIABLES_LISTED ? ", and " + (x.length - MOST_VARIABLES_LISTED) + " more" : "");
    }
}

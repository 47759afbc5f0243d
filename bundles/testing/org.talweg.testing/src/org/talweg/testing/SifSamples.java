package org.talweg.testing;

import java.util.Arrays;
import java.util.stream.Collectors;

/** SIF files written for tests. */
public final class SifSamples {
    /** Σ (x_ij − CENTRE)² on a square grid. */
    public static final String BOWL = file("""
            *   A bowl.
            *   classification SUR2-AN-V-0
            *IE SIDE                10             $-PARAMETER
            IE SIDE _ 2 $-PARAMETER
            RE CENTRE _ 1.0 $-PARAMETER
            IE 1 _ 1
            VARIABLES
            DO I 1 _ SIDE; DO J 1 _ SIDE; X X(I,J); ND
            GROUPS
            DO I 1 _ SIDE; DO J 1 _ SIDE; XN G(I,J) X(I,J) 1.0; ND
            CONSTANTS; Z C 'DEFAULT' _ CENTRE
            BOUNDS; FR B 'DEFAULT'
            GROUP TYPE; GV L2 T
            GROUP USES; T 'DEFAULT' L2
            ENDATA
            GROUPS; INDIVIDUALS; T L2; F _ _ T*T; G _ _ T+T; H _ _ 2.0; ENDATA
            """);

    private SifSamples() {}

    /**
     * A file in fixed format, from its lines after NAME. They are set off by semicolons, and their fields by blanks,
     * with _ for an empty one. A line that begins with more than two capitals is a heading.
     */
    public static String file(String lines) {
        return Arrays.stream(lines.strip().split("\\s*[;\n]\\s*"))
                .map(line -> line.matches("(\\*|[A-Z]{3}).*") ? line : card(line.split(" ")))
                .collect(Collectors.joining("\n", "NAME          SAMPLE\n", "\n"));
    }

    private static String card(String[] fields) {
        int[] columns = {2, 5, 15, 25, 40, 50};
        StringBuilder card = new StringBuilder();
        for (int k = 0; k < fields.length; k++) {
            card.append(" ".repeat(columns[k] - 1 - card.length())).append("_".equals(fields[k]) ? "" : fields[k]);
        }
        return card.toString();
    }
}

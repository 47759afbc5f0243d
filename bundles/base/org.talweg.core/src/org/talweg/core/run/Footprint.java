package org.talweg.core.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.internal.LowMemoryAlternatives;
import org.talweg.core.internal.Wording;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** Whether a run can fit in the JVM's memory, decided before anything is allocated. */
public final class Footprint {
    /** The start, and the best point once the solver has left it. */
    private static final int REFEREE_VECTORS = 2;

    private static final double USABLE_SHARE_OF_HEAP = 0.85;
    /** Java's limit on the length of an array, and so on a dense matrix. */
    private static final double LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Footprint() {}

    /** About how many bytes the solver needs on a problem with n variables and m residuals. */
    public static double bytes(Solver solver, int n, int m) {
        return Double.BYTES * (solver.storage(n, m) + (double) (REFEREE_VECTORS + solver.workVectors()) * n + m);
    }

    /** The bytes that runs may use between them. */
    public static double availableBytes() {
        return USABLE_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    }

    /** Why the solver cannot take on the problem in this JVM, if it cannot. */
    public static Optional<String> refusal(Solver solver, Problem problem) {
        int n = problem.dimension();
        int m = problem.ability(Residuals.class).map(Residuals::residualCount).orElse(0);
        double storage = solver.storage(n, m);
        boolean dense = storage >= (double) n * n;
        String need = "at n = " + n + " this method needs about " + gigabytes(bytes(solver, n, m)) + " of memory";

        if (dense && Math.max((double) n * n, storage >= (double) m * n ? (double) m * n : 0) > LONGEST_ARRAY) {
            return Optional.of(need + ", in a matrix larger than Java allows" + advice(solver, n, m));
        }
        if (bytes(solver, n, m) > availableBytes()) {
            boolean fitsWithoutStorage = bytes(solver, n, m) - Double.BYTES * storage <= availableBytes();
            return Optional.of(need + ", and " + gigabytes(availableBytes()) + " is available"
                    + (fitsWithoutStorage ? advice(solver, n, m) : "; give Java more with -Xmx, in TALWEG_JAVA_OPTS"));
        }
        return Optional.empty();
    }

    /** Names the alternatives that fit, or else all. One that stores more tends to be faster, so it comes first. */
    private static String advice(Solver solver, int n, int m) {
        Map<String, Double> needs = solver instanceof LowMemoryAlternatives known ? known.alternatives(n, m) : Map.of();
        boolean anyFits = needs.values().stream().anyMatch(bytes -> bytes <= availableBytes());
        List<String> ids = needs.entrySet().stream()
                .filter(need -> !anyFits || need.getValue() <= availableBytes())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return "; use a limited-memory method such as " + (ids.isEmpty() ? "conjugate gradients" : Wording.either(ids));
    }

    private static String gigabytes(double bytes) {
        return Numbers.brief(bytes / 1e9) + " GB";
    }
}

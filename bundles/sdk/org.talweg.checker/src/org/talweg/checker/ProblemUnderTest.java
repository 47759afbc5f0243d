package org.talweg.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Sizes;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Footprint;

/** A problem as the subject of checks: new instances of it, at the sizes that are tried. */
final class ProblemUnderTest {
    private static final int SMALL_SIZES = 3;

    private final Catalog catalog;
    private final Spec spec;
    private final OptionalLong size;
    private final ActivityMonitor monitor;
    private final Entry entry;

    ProblemUnderTest(Catalog catalog, Spec spec, OptionalLong size, ActivityMonitor monitor) {
        this.catalog = catalog;
        this.spec = spec;
        this.size = size;
        this.monitor = monitor;
        entry = catalog.get(Kind.PROBLEM, spec.id());
    }

    /** Whether its sizes are declared, and do not come from a file or text. */
    boolean declaresSizes() {
        return entry.declaredSizes().isPresent();
    }

    ProblemInstance standard() {
        return create(size);
    }

    /** The standard size first; then the smallest ones and the next larger, where indices tend to go wrong. */
    List<ProblemInstance> atEachSize() {
        List<ProblemInstance> instances = new ArrayList<>(List.of(standard()));
        if (size.isPresent() || !declaresSizes()) {
            return instances;
        }
        Sizes sizes = entry.sizes().orElseThrow();
        int standard = sizes.standard();
        IntStream smallest = IntStream.range(1, standard).filter(sizes::allows).limit(SMALL_SIZES);
        IntStream larger = IntStream.rangeClosed(standard + 1, 2 * standard)
                .filter(sizes::allows)
                .limit(1);
        IntStream.concat(smallest, larger).forEach(n -> {
            try {
                instances.add(create(OptionalLong.of(n)));
            } catch (InputException e) {
                // The user's values may well rule out a size.
                if (spec.settings().isEmpty()) {
                    throw CheckFailure.fault("", "its declaration allows n = " + n + ", but then: " + e.getMessage());
                }
            }
        });
        return instances;
    }

    private ProblemInstance create(OptionalLong n) {
        monitor.recordProgress();
        ProblemSetup setup = catalog.problem(spec, n);
        Problem problem = setup.create();
        Footprint.refusal(run -> {}, problem).ifPresent(cause -> {
            throw new InputException(spec.id() + " cannot be checked: " + cause);
        });
        return new ProblemInstance(problem, setup.dimension(), monitor);
    }
}

package org.talweg.runner;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunRecord;

/**
 * Keeps the JIT compiler out of the recorded times. A run gives the same numbers each time, so while its solver or
 * problem is new to this process it is repeated, and the last repeat counts.
 */
final class JitWarmUp {
    private static final double SECONDS_PER_SOLVER = 0.2;
    private static final double SECONDS_PER_PROBLEM = 0.03;

    /** The warm-up time for the code that all runs share. */
    private static final double SECONDS_IN_ALL = 1;

    /** A run of more seconds is not repeated, since compiling is a small share of it. */
    private static final double LONGEST_REPEATED = 3;

    private final Catalog catalog;
    private final boolean wanted;
    private final Map<String, Double> spent = new ConcurrentHashMap<>();

    JitWarmUp(Catalog catalog, boolean wanted) {
        this.catalog = catalog;
        this.wanted = wanted;
    }

    /** The record of one execution, or of the last of several. */
    RunRecord timed(RunRequest request, Supplier<RunRecord> execution) {
        if (!wanted) {
            return execution.get();
        }
        Map<String, Double> needs = Map.of(
                "",
                SECONDS_IN_ALL,
                "solver " + request.solver().id() + " "
                        + request.lineSearch().map(Spec::id).orElse(""),
                SECONDS_PER_SOLVER,
                "problem " + problemCode(request.problem()),
                SECONDS_PER_PROBLEM);
        while (true) {
            boolean warm = needs.entrySet().stream()
                    .allMatch(need -> spent.getOrDefault(need.getKey(), 0.0) >= need.getValue());
            long began = System.nanoTime();
            RunRecord run = execution.get();
            double seconds = (System.nanoTime() - began) / 1e9;
            if (warm || !isRepeatable(request, run.outcome())) {
                return run;
            }
            needs.keySet().forEach(name -> spent.merge(name, seconds, Double::sum));
            if (seconds > LONGEST_REPEATED) {
                return run;
            }
        }
    }

    /** Each formula or file is compiled into classes of its own. */
    private String problemCode(ProblemCase problem) {
        String id = problem.spec().id();
        return catalog.find(Kind.PROBLEM, id)
                .flatMap(Entry::content)
                .map(content -> id + " " + problem.identity().settings().get(content.name()))
                .orElse(id);
    }

    /** A user's program is never repeated, since it may be costly or count its calls. */
    private boolean isRepeatable(RunRequest request, Outcome outcome) {
        return outcome.reason() != Reason.ERROR
                && outcome.reason() != Reason.REFUSED
                && outcome.reason() != Reason.CANCELLED
                && catalog.get(Kind.SOLVER, request.solver().id())
                        .programFiles()
                        .isEmpty()
                && catalog.get(Kind.PROBLEM, request.problem().spec().id())
                        .programFiles()
                        .isEmpty();
    }
}

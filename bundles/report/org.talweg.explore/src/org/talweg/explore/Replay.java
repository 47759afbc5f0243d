package org.talweg.explore;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Iterate;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunRecord;
import org.talweg.runner.RerunCheck;
import org.talweg.runner.RunExecutor;

/** Runs a stored run again, to see what was not stored. A replay has no time limit. */
public final class Replay {
    private final Catalog catalog;
    private final RunRequest request;
    private final RunRecord stored;

    /** The replay of a record, which that request gave. */
    public Replay(Catalog catalog, RunRequest request, RunRecord stored) {
        this.catalog = catalog;
        this.request = request;
        this.stored = stored;
    }

    /** A new instance of the run's problem, outside any count. */
    Problem problem() {
        return request.problem().create(catalog);
    }

    /** The whole run. One that the clock or the user ended goes as far as its last iterate. */
    Outcome run(Consumer<Iterate> observer, UnaryOperator<LineSearch> wrapper, BooleanSupplier cancelled) {
        RunRecord again = execute(new RerunCheck(stored).requestFor(request), observer, wrapper, cancelled);
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (again.trace().isEmpty()) {
            throw new InputException(again.outcome().message());
        }
        return again.outcome();
    }

    /** The run with no budget of evaluations, for a wrapper that spends some of its own and then ends the run. */
    Outcome runUntil(Consumer<Iterate> observer, UnaryOperator<LineSearch> wrapper, BooleanSupplier over) {
        StoppingRules rules =
                request.rules().withMaxEvaluations(StoppingRules.UNLIMITED).withTimeLimit(Double.MAX_VALUE);
        return execute(request.withRules(rules), observer, wrapper, over).outcome();
    }

    /** The best point, from the record if it holds one. */
    double[] bestPoint(BooleanSupplier cancelled) {
        double[] x = stored.outcome().best().x();
        return x.length > 0
                ? x
                : run(iterate -> {}, search -> search, cancelled).best().x();
    }

    /** How the outcome of {@link #run} differs from the stored one, if it does. */
    Optional<String> mismatch(Outcome again) {
        List<String> differences = new RerunCheck(stored).differences(again);
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(differences.stream().limit(2).collect(Collectors.joining("; ")));
    }

    private RunRecord execute(
            RunRequest untimed,
            Consumer<Iterate> observer,
            UnaryOperator<LineSearch> wrapper,
            BooleanSupplier cancelled) {
        return new RunExecutor(catalog, cancelled).execute(stored.position(), untimed, observer, wrapper);
    }
}

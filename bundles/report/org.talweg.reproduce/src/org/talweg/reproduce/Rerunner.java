package org.talweg.reproduce;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.catalog.Catalog;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.runner.RunExecutor;

/** Carries out a paper's runs on several threads, and reports on them. */
public final class Rerunner {
    private final Catalog catalog;
    private final int threads;
    private final BooleanSupplier cancelled;

    /** A rerunner that stops once {@code cancelled} holds. */
    public Rerunner(Catalog catalog, int threads, BooleanSupplier cancelled) {
        this.catalog = catalog;
        this.threads = threads;
        this.cancelled = cancelled;
    }

    /**
     * Runs the schedule and judges the claims.
     *
     * @param ended told of each run as it ends, from any thread
     * @return nothing if cancelled, since a part of the runs decides no claim
     */
    public Optional<RerunReport> run(Schedule schedule, Consumer<Rerun> ended) {
        RunExecutor executor = new RunExecutor(catalog, cancelled);
        Study study = schedule.paper().study();
        List<Rerun> runs;
        try (ExecutorService workers = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().name("Talweg rerun ", 1).factory())) {
            List<CompletableFuture<Optional<Rerun>>> pending = schedule.slots().stream()
                    .map(slot -> CompletableFuture.supplyAsync(() -> execute(executor, study, slot, ended), workers))
                    .toList();
            runs = pending.stream().flatMap(run -> run.join().stream()).toList();
        }
        return cancelled.getAsBoolean()
                ? Optional.empty()
                : Optional.of(RerunReport.of(schedule, new Runs(catalog, schedule.labels(), runs)));
    }

    private Optional<Rerun> execute(RunExecutor executor, Study study, Schedule.Slot slot, Consumer<Rerun> ended) {
        if (cancelled.getAsBoolean()) {
            return Optional.empty();
        }
        Outcome outcome = executor.execute(0, slot.request()).compact().outcome();
        boolean solved = outcome.converged()
                || outcome.reason() == Reason.SOLVER_STOPPED
                        && study.acceptsOwnStop(
                                slot.request().problem().create(catalog),
                                outcome.best().value());
        Rerun run = new Rerun(slot.experiment(), slot.request(), outcome, solved);
        ended.accept(run);
        return Optional.of(run);
    }
}

package org.talweg.runner;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.core.InputException;
import org.talweg.core.run.Referee;
import org.talweg.experiment.Plan;
import org.talweg.experiment.SolverCase;
import org.talweg.results.Header;
import org.talweg.results.Results;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunRecord;

/** Runs what a results file lacks of a plan, and stores each run as it ends. */
public final class ExperimentRunner {
    private final Catalog catalog;
    private final Plan plan;
    private final Results header;

    /**
     * A runner for a plan that has no errors.
     *
     * @param experimentText the experiment that the plan was made from, to be kept with the results
     */
    public ExperimentRunner(Catalog catalog, Plan plan, String experimentText) {
        if (!plan.isRunnable()) {
            throw new IllegalArgumentException("the plan has errors");
        }
        this.catalog = catalog;
        this.plan = plan;
        this.header = new Results(
                experimentText,
                versions(catalog),
                plan.solvers().stream().map(SolverCase::label).toList(),
                plan.size(),
                List.of());
    }

    /** The results before any run has ended. */
    public Results header() {
        return header;
    }

    /** Digests of the code and files behind the runs, as they are now. Files can be merged only if theirs are equal. */
    public Map<String, String> fingerprints() {
        return new Fingerprints(catalog, plan).entries();
    }

    /** Runs all that the file lacks, with the usual options. */
    public void run(Path file, int threads, BooleanSupplier cancelled, RunListener listener) {
        run(file, ResumeOptions.FINISHED, position -> true, RunOptions.on(threads), cancelled, listener);
    }

    /**
     * Runs the selected positions that the file lacks, or until cancelled. Runs that the cancellation cuts short are
     * not stored.
     *
     * @throws InputException if the file cannot be written, or no worker can be started
     */
    public void run(
            Path file,
            ResumeOptions resumeOptions,
            IntPredicate selection,
            RunOptions options,
            BooleanSupplier cancelled,
            RunListener listener) {
        Fingerprints fingerprints = new Fingerprints(catalog, plan);
        ResumePolicy policy = new ResumePolicy(plan, fingerprints, resumeOptions);
        try (ResultsWriter writer = open(file, resumeOptions, fingerprints, policy)) {
            BitSet missing = new BitSet();
            IntStream.range(0, plan.size()).filter(selection).forEach(missing::set);
            missing.andNot(writer.reused().positions());
            listener.began(new ResumeReport(writer.reused(), policy.changed()), missing.cardinality());
            new Dispatcher(catalog, fingerprints, options, cancelled)
                    .dispatch(missing, position -> Task.of(position, plan.request(position)), run -> {
                        writer.add(run);
                        listener.stored(run);
                    });
        }
    }

    /** The same with no file: each run at those positions is handed over as it ends, one at a time. */
    public void run(BitSet positions, RunOptions options, BooleanSupplier cancelled, Consumer<RunRecord> ended) {
        if (!positions.isEmpty()) {
            new Dispatcher(catalog, new Fingerprints(catalog, plan), options, cancelled)
                    .dispatch(positions, position -> Task.of(position, plan.request(position)), ended);
        }
    }

    /**
     * Makes the file ready as {@link #run} would, and runs nothing.
     *
     * @throws InputException if the file cannot be written
     */
    public ResumeReport prepare(Path file, ResumeOptions resumeOptions) {
        Fingerprints fingerprints = new Fingerprints(catalog, plan);
        ResumePolicy policy = new ResumePolicy(plan, fingerprints, resumeOptions);
        try (ResultsWriter writer = open(file, resumeOptions, fingerprints, policy)) {
            return new ResumeReport(writer.reused(), policy.changed());
        }
    }

    private ResultsWriter open(Path file, ResumeOptions resumeOptions, Fingerprints fingerprints, ResumePolicy policy) {
        Header whole = new Header(header, fingerprints.entries());
        return resumeOptions.any() ? ResultsWriter.resume(file, whole, policy) : ResultsWriter.create(file, whole);
    }

    private static Map<String, String> versions(Catalog catalog) {
        Map<String, String> versions = new TreeMap<>();
        versions.put("java", System.getProperty("java.vendor") + " " + Runtime.version());
        versions.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        Stream<Bundle> contributors = Arrays.stream(Kind.values())
                .flatMap(kind -> catalog.entries(kind).stream())
                .map(entry -> Platform.getBundle(entry.bundle()));
        Stream<Bundle> engine = Stream.of(Referee.class, Catalog.class, Plan.class, ExperimentRunner.class)
                .map(FrameworkUtil::getBundle);
        Stream.concat(engine, contributors)
                .filter(Objects::nonNull)
                .forEach(bundle -> versions.put(
                        bundle.getSymbolicName(), bundle.getVersion().toString()));
        return versions;
    }
}

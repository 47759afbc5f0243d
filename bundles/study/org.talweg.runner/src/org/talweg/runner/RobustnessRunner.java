package org.talweg.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.catalog.Catalog;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.Variation;
import org.talweg.model.Experiment;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunRecord;

/** Repeats an experiment as it is given and under some variations, each into a results file of its own. */
public final class RobustnessRunner {
    private final List<Repeat> repeats = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private record Repeat(String label, Path file, ExperimentRunner runner) {}

    /**
     * Makes the folder and plans the runs.
     *
     * @throws InputException if the experiment has an error, no variation applies, or the folder cannot be made
     */
    public RobustnessRunner(Catalog catalog, Experiment experiment, List<Variation> variations, Path folder) {
        Plan given = new Plan(experiment, catalog);
        given.firstError().ifPresent(error -> {
            throw new InputException("the experiment cannot be repeated: " + error);
        });
        if (given.solvers().size() < 2) {
            throw new InputException("a ranking needs two solvers, and the experiment has one");
        }
        if (variations.isEmpty()) {
            throw new InputException("there is nothing to vary");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileAccess.failure("write", folder, e);
        }
        plan(catalog, experiment, Variation.AS_GIVEN, folder);
        if (!repeats.isEmpty()) {
            variations.forEach(variation -> plan(catalog, experiment, variation, folder));
        }
        if (repeats.size() < 2) {
            throw new InputException("there is nothing to vary. " + String.join(" ", skipped));
        }
    }

    /** Where the repeats of an experiment, or of its results, go unless the user says otherwise. */
    public static Path folderBeside(Path file) {
        String name = file.getFileName().toString().replaceFirst("(?i)\\.(experiment|results)$", "");
        return file.resolveSibling(name + ".robustness");
    }

    private void plan(Catalog catalog, Experiment original, Variation variation, Path folder) {
        Path file = folder.resolve(variation.id() + Results.EXTENSION);
        Experiment varied = variation.applyTo(original, catalog, file);
        String text = ExperimentFiles.text(varied);
        Plan plan = new Plan(varied, catalog);
        Optional<String> obstacle = plan.firstError();
        if (!repeats.isEmpty()
                && text.equals(repeats.getFirst().runner().header().experiment())) {
            obstacle = Optional.of("it changes nothing in this experiment");
        }
        obstacle.ifPresentOrElse(
                why -> skipped.add("'" + variation.label() + "' is skipped: " + why + "."),
                () -> repeats.add(new Repeat(variation.label(), file, new ExperimentRunner(catalog, plan, text))));
    }

    /** A sentence on each variation that cannot be made. */
    public List<String> skipped() {
        return List.copyOf(skipped);
    }

    /** The number of runs in all. */
    public long plannedRuns() {
        return repeats.stream()
                .mapToLong(repeat -> repeat.runner().header().plannedRuns())
                .sum();
    }

    /**
     * Runs everything, or until cancelled.
     *
     * @param progress told the variation's label after each run: from any thread, but one call at a time
     * @return the results of the repeats that are complete, by label, the one as given first
     * @throws InputException if a file cannot be written
     */
    public SequencedMap<String, Results> run(int threads, BooleanSupplier cancelled, Consumer<String> progress) {
        SequencedMap<String, Results> complete = new LinkedHashMap<>();
        for (Repeat repeat : repeats) {
            if (cancelled.getAsBoolean()) {
                break;
            }
            repeat.runner().run(repeat.file(), threads, cancelled, new RunListener() {
                @Override
                public void began(ResumeReport resumeReport, int remaining) {
                    resumeReport.reused().positions().stream().forEach(position -> progress.accept(repeat.label()));
                }

                @Override
                public void stored(RunRecord run) {
                    progress.accept(repeat.label());
                }
            });
            Results results = ResultsReader.read(repeat.file());
            if (results.runs().size() < results.plannedRuns()) {
                break;
            }
            complete.put(repeat.label(), results);
        }
        return complete;
    }
}

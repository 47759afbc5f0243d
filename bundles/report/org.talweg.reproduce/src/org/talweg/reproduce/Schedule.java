package org.talweg.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.RunRequest;
import org.talweg.model.Experiment;
import org.talweg.model.ProblemSelection;

/** The runs of a paper's experiments that can be carried out here, and the problems that are left out. */
public final class Schedule {
    static final String CUTEST = "cutest:";

    private final Catalog catalog;
    private final Paper paper;
    private final int largestSize;
    private final Map<String, Experiment> experiments = new LinkedHashMap<>();
    private final Set<String> labels = new LinkedHashSet<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Set<Omission> omissions = new LinkedHashSet<>();

    /**
     * A run that is yet to be carried out.
     *
     * @param experiment the name of its experiment
     * @param request the run
     */
    public record Slot(String experiment, RunRequest request) {}

    /**
     * Reads and expands the paper's experiments.
     *
     * @param full whether to run the largest sizes too
     * @throws InputException if an experiment has an error
     */
    public Schedule(Catalog catalog, Paper paper, boolean full) {
        this.catalog = catalog;
        this.paper = paper;
        this.largestSize = full ? Integer.MAX_VALUE : paper.study().largestQuickSize();
        paper.study().experiments().forEach(this::add);
    }

    /** The paper. */
    public Paper paper() {
        return paper;
    }

    /** The runs, in the order of the experiments. */
    public List<Slot> slots() {
        return List.copyOf(slots);
    }

    /** What is left out. */
    public List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    /** The labels of the solvers, also of those that have no run. */
    public Set<String> labels() {
        return Collections.unmodifiableSet(labels);
    }

    /**
     * Saves the experiments that have runs as {@code PAPER-NAME.experiment}, without what is left out. A file that is
     * there already may hold the user's changes, and is kept.
     *
     * @return the files
     */
    public List<Path> saveExperiments(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileAccess.failure("create", folder, e);
        }
        List<Path> files = new ArrayList<>();
        experiments.forEach((name, experiment) -> {
            String text = ExperimentFiles.text(experiment);
            String stem = paper.id() + "-" + name;
            Path file = folder.resolve(stem + ExperimentFiles.EXTENSION);
            for (int copy = 2; Files.exists(file) && !holds(file, text); copy++) {
                file = folder.resolve(stem + " (" + copy + ")" + ExperimentFiles.EXTENSION);
            }
            FileAccess.replace(file, text);
            files.add(file);
        });
        return files;
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.readString(file).equals(text);
        } catch (IOException e) {
            return false;
        }
    }

    private void add(String name) {
        Experiment experiment = paper.experiment(name);
        experiment.getProblems().removeIf(selection -> !keepWhatCanRun(selection));
        Plan plan = new Plan(experiment, catalog);
        plan.solvers().forEach(solverCase -> labels.add(solverCase.label()));
        if (experiment.getProblems().isEmpty()) {
            return;
        }
        plan.requireRunnable(Path.of(paper.id(), name + ExperimentFiles.EXTENSION));
        experiments.put(name, experiment);
        for (int i = 0; i < plan.size(); i++) {
            slots.add(new Slot(name, plan.request(i)));
        }
    }

    /** Strikes out the sizes that cannot run; returns whether anything is left. */
    private boolean keepWhatCanRun(ProblemSelection selection) {
        String id = Objects.requireNonNullElse(selection.getId(), "*");
        double[] sizes = Numbers.parseList(Objects.requireNonNullElse(selection.getSizes(), ""));
        if (sizes.length == 0) {
            return canRun(id, OptionalInt.empty());
        }
        selection.setSizes(Arrays.stream(sizes)
                .filter(n -> canRun(id, OptionalInt.of((int) n)))
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(" ")));
        return !selection.getSizes().isEmpty();
    }

    private boolean canRun(String id, OptionalInt n) {
        Optional<String> obstacle = id.startsWith(CUTEST) ? missingFile(id, n) : Optional.empty();
        if (obstacle.isEmpty() && n.orElse(0) <= largestSize) {
            return true;
        }
        String reason = obstacle.orElse("sizes above " + largestSize + " run only in a full rerun");
        omissions.add(new Omission(id, n, reason, obstacle.isEmpty()));
        return false;
    }

    private Optional<String> missingFile(String id, OptionalInt n) {
        String file = id.substring(CUTEST.length()) + ".SIF";
        if (catalog.find(Kind.PROBLEM, id).isEmpty()) {
            return Optional.of("needs the CUTEst file " + file);
        }
        try {
            catalog.problem(Spec.parse(id), n.isPresent() ? OptionalLong.of(n.getAsInt()) : OptionalLong.empty());
            return Optional.empty();
        } catch (InputException e) {
            // Without the folder, so that a report is the same wherever the files are.
            return Optional.of(String.valueOf(e.getMessage())
                    .replaceFirst("(?is)^.*?" + Pattern.quote(file), Matcher.quoteReplacement(file)));
        }
    }
}

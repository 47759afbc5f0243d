package org.talweg.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.talweg.core.InputException;
import org.talweg.figure.Figure;
import org.talweg.results.RunRecord;

/** The histories of a subject's runs, as far as they have been recomputed. Immutable. */
public final class Exploration {
    private final ExploredRuns subject;
    private final Optional<Plane> plane;
    private final List<History> histories;
    private final List<String> faults;

    private Exploration(ExploredRuns subject, Optional<Plane> plane, List<History> histories, List<String> faults) {
        this.subject = subject;
        this.plane = plane;
        this.histories = histories.stream()
                .sorted(Comparator.comparingInt(history -> history.run().position()))
                .toList();
        this.faults = List.copyOf(faults);
    }

    /**
     * Reruns the subject's runs one after another, the one in focus first.
     *
     * @param progress is shown the exploration after each run
     * @throws CancellationException once {@code cancelled} holds
     */
    public static Exploration of(
            ExploredRuns subject, PlaneChoice choice, BooleanSupplier cancelled, Consumer<Exploration> progress) {
        List<History> histories = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Optional<Plane> plane = Optional.empty();
        for (RunRecord run : subject.runs().stream()
                .sorted(Comparator.comparing(one -> !one.equals(subject.focus())))
                .toList()) {
            try {
                if (run.trace().isEmpty()) {
                    faults.add(subject.label(run) + " has no iterate: "
                            + run.outcome().message() + ".");
                } else {
                    Replay replay = subject.replays().apply(run);
                    boolean inPlane = subject.sharesFunction(run);
                    if (inPlane && plane.isEmpty()) {
                        plane = Optional.of(Plane.of(choice, replay, cancelled));
                    }
                    histories.add(HistoryRecorder.record(run, replay, inPlane ? plane : Optional.empty(), cancelled));
                }
            } catch (InputException e) {
                faults.add(subject.label(run) + " cannot be rerun: " + e.getMessage() + ".");
            }
            progress.accept(new Exploration(subject, plane, histories, faults));
        }
        return new Exploration(subject, plane, histories, faults);
    }

    /** The runs that are looked at. */
    public ExploredRuns subject() {
        return subject;
    }

    /** Those that have been rerun, in the legend's order. */
    public List<History> histories() {
        return histories;
    }

    /** The history of one run, if it has been rerun. */
    public Optional<History> historyOf(RunRecord run) {
        return histories.stream()
                .filter(history -> history.run().position() == run.position())
                .findFirst();
    }

    /** The last iteration at which there is something to see. */
    public long lastIteration() {
        return histories.stream()
                .mapToLong(history -> Math.max(history.iterations(), history.lastSearch()))
                .max()
                .orElse(0);
    }

    /** A sentence for each run that cannot be shown, or whose rerun is no longer the stored run. */
    public List<String> warnings() {
        return Stream.concat(
                        histories.stream()
                                .flatMap(history -> history
                                        .mismatch()
                                        .map(how -> "The rerun of " + subject.label(history.run())
                                                + " no longer matches the stored run (" + how + ").")
                                        .stream()),
                        faults.stream())
                .toList();
    }

    /** A history's entry in a legend. It carries the warning, since a figure may be seen alone. */
    String label(History history) {
        return subject.label(history.run()) + (history.mismatch().isPresent() ? " (differs)" : "");
    }

    Optional<Plane> plane() {
        return plane;
    }

    List<History> inPlane() {
        return histories.stream()
                .filter(history -> subject.sharesFunction(history.run()))
                .toList();
    }

    Figure nothingToShow() {
        return Figure.empty(faults.isEmpty() ? "No run has an iterate." : faults.getFirst());
    }
}

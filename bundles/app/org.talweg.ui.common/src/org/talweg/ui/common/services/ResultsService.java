package org.talweg.ui.common.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;

/** The results that the window shows, and their file. UI thread only. */
public final class ResultsService extends ObservableService {
    private final RunSelection selection;
    private Results results = Results.NONE;
    private Optional<Path> file = Optional.empty();

    public ResultsService(RunSelection selection) {
        this.selection = selection;
    }

    public Results results() {
        return results;
    }

    /** Empty until results have been opened or an experiment has been run. */
    public Optional<Path> file() {
        return file;
    }

    /** Shows other results, with no run selected. */
    public void replace(Path source, Results shown) {
        set(source, shown, List.of());
    }

    /** Shows what the file holds now. Selected runs that it still holds stay selected. */
    public void update(Path source, Results shown) {
        Set<RunIdentity> selected =
                selection.runs().stream().map(RunRecord::identity).collect(Collectors.toSet());
        set(
                source,
                shown,
                selected.isEmpty()
                        ? List.of()
                        : shown.runs().stream()
                                .filter(run -> selected.contains(run.identity()))
                                .toList());
    }

    /** Changes everything before any listener is called, so that none sees runs selected from other results. */
    private void set(Path source, Results shown, List<RunRecord> selected) {
        file = Optional.of(source);
        results = shown;
        selection.select(selected);
        notifyListeners();
    }
}

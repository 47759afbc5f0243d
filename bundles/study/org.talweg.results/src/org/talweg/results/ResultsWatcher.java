package org.talweg.results;

import java.nio.file.Path;
import org.talweg.core.InputException;

/**
 * Follows a results file that another process may fill, replace or delete. Nothing stays open between calls, and a file
 * that has not changed is not opened. For one thread at a time.
 */
public final class ResultsWatcher {
    private final Path file;
    private Results results;
    /** Of the file that {@link #results} came from. */
    private FileStamp stamp;

    private boolean confirmed;

    /** A watcher whose first {@link #poll} reads the whole file. */
    public ResultsWatcher(Path file) {
        this(file, Results.NONE, FileStamp.MISSING);
    }

    /** For a file that holds these results now, which need not be read again. */
    public ResultsWatcher(Path file, Results held) {
        this(file, held, FileStamp.of(file));
    }

    private ResultsWatcher(Path file, Results results, FileStamp stamp) {
        this.file = file;
        this.results = results;
        this.stamp = stamp;
    }

    /**
     * What the file holds now: the same object as before if nothing has changed, and the same records while it only
     * grows.
     *
     * @throws InputException if it cannot be read; a later call may succeed
     */
    public Results poll() {
        FileStamp now = FileStamp.of(file);
        boolean unchanged = now.equals(stamp) && !now.equals(FileStamp.MISSING);
        if (unchanged && confirmed) {
            return results;
        }
        // While a writer has a log open it only adds runs. After any other change the file is read in full.
        boolean grown = unchanged || now.isOfSameFile(stamp) && now.hasLog();
        results = ResultsReader.read(file, grown ? results : Results.NONE, Database.MIGRATIONS);
        stamp = now;
        // A write within the same tick of the file system's clock leaves the stamp as it was, so look once more.
        confirmed = unchanged;
        return results;
    }
}

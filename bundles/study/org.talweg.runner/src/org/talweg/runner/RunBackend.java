package org.talweg.runner;

import org.talweg.results.RunRecord;

/** Carries out runs, in this process or in workers. Each slot is used by one thread, for one run at a time. */
interface RunBackend extends AutoCloseable {
    /** Carries out a run. Whatever goes wrong with the run itself is in its record. */
    RunRecord execute(int slot, Task task);

    @Override
    default void close() {}
}

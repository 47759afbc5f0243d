package org.talweg.runner;

import org.talweg.results.RunRecord;

/** Where runs are carried out. Each lane is used by one thread, for one run at a time. */
interface Lanes extends AutoCloseable {
    /** Carries out a run. Whatever goes wrong with the run itself is in its record. */
    RunRecord execute(int lane, Task task);

    @Override
    default void close() {}
}

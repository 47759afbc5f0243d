package org.talweg.slurm;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.talweg.core.InputException;

/** The machine from which jobs are submitted: its commands and its clock. */
public interface Host {
    /**
     * What a command did.
     *
     * @param status its exit status
     * @param output its standard output
     * @param errors its standard error
     */
    record Reply(int status, String output, String errors) {}

    /** The variables of this process. */
    Map<String, String> environment();

    /**
     * Runs a command with those variables and no others. No shell reads the words.
     *
     * @throws InputException if there is no such command
     */
    Reply run(List<String> words, Map<String, String> environment);

    /** The time since some fixed moment. */
    Duration now();

    /** Lets that time pass. */
    void sleep(Duration time);
}

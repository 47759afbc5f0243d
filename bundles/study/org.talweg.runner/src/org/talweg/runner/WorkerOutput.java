package org.talweg.runner;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Passes on what a worker prints, and picks out of it why the worker ended. */
final class WorkerOutput {
    /** HotSpot's words under -XX:+ExitOnOutOfMemoryError, and the first line of its report of a crash. */
    private static final String OUT_OF_MEMORY = "Terminating due to java.lang.OutOfMemoryError: ";

    private static final Pattern CRASH = Pattern.compile("#\\s+((?:SIG|EXCEPTION_)[A-Z_]+|Internal Error) .*");
    private static final String ERROR_PREFIX = "talweg: ";
    private static final int MOST_LINES_KEPT = 60;
    private static final int LONGEST_LINE_KEPT = 1000;
    private static final long MILLISECONDS_TO_DRAIN = 1000;

    /** A shell's status for a process that a signal ended is this plus the signal. */
    private static final int SIGNALLED = 128;

    private final Deque<String> lastLines = new ConcurrentLinkedDeque<>();
    private final Thread reader;

    WorkerOutput(Process process) {
        reader = Thread.ofPlatform().name("Talweg worker's output").daemon().start(() -> read(process));
    }

    /** Waits for the rest, once the process has ended. A child that outlives it may hold the pipe for ever. */
    void drain() {
        try {
            reader.join(MILLISECONDS_TO_DRAIN);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Why the worker ended with this status, as the run's error message. */
    String cause(int status) {
        return lineAfter(OUT_OF_MEMORY)
                .map(kind -> "the run exhausted memory (OutOfMemoryError: " + kind
                        + "); TALWEG_JAVA_OPTS=-Xmx… gives it more")
                .or(() -> lastLines.stream()
                        .map(CRASH::matcher)
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(crash -> "the run crashed the JVM (" + crash.group(1)
                                + "); its report is a file hs_err_pid….log"))
                .orElse(
                        status > SIGNALLED && status < SIGNALLED + Long.SIZE
                                ? "the run's process was killed by signal " + (status - SIGNALLED)
                                        + ", perhaps for lack of memory"
                                : "the run ended the JVM with exit status " + status);
    }

    /** The method that a run was in when its worker was asked to exit. */
    Optional<String> place() {
        return lineAfter(Worker.STACK_FRAME_PREFIX);
    }

    /** Why a worker did not start. */
    String errorMessage() {
        return lineAfter(ERROR_PREFIX).orElse(lastLines.isEmpty() ? "it printed nothing" : lastLines.getLast());
    }

    private Optional<String> lineAfter(String beginning) {
        return lastLines.reversed().stream()
                .filter(line -> line.startsWith(beginning))
                .findFirst()
                .map(line -> line.substring(beginning.length()));
    }

    private void read(Process process) {
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                lastLines.add(line.substring(0, Math.min(line.length(), LONGEST_LINE_KEPT)));
                if (lastLines.size() > MOST_LINES_KEPT) {
                    lastLines.removeFirst();
                }
                if (Stream.of(Worker.STACK_FRAME_PREFIX, OUT_OF_MEMORY, ERROR_PREFIX)
                        .noneMatch(line::startsWith)) {
                    System.err.println(line);
                }
            }
        } catch (IOException e) {
            // The process has been ended.
        }
    }
}

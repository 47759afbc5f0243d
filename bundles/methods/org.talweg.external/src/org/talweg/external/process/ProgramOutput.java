package org.talweg.external.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Collectors;

/** What a program prints beside the protocol. It is passed on to standard error, and its end is kept for messages. */
final class ProgramOutput {
    private static final int CHARACTERS_KEPT = 600;
    private static final int MOST_PASSED_ON = 1 << 20;
    private static final Duration WAIT_FOR_OUTPUT = Duration.ofSeconds(1);

    private final StringBuilder tail = new StringBuilder();
    private final Thread reader;
    private long room;

    ProgramOutput(InputStream errors, boolean passOn) {
        room = passOn ? MOST_PASSED_ON : 0;
        reader = Thread.ofPlatform().daemon().name("Talweg external output").unstarted(() -> drain(errors));
        reader.start();
    }

    private void drain(InputStream errors) {
        char[] buffer = new char[8192];
        try (Reader text = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                add(new String(buffer, 0, count));
            }
        } catch (IOException e) {
            // The process has gone, and so has its output.
        }
    }

    synchronized void add(String text) {
        tail.append(text).delete(0, Math.max(0, tail.length() - CHARACTERS_KEPT));
        if (room > 0) {
            room -= text.length();
            System.err.print(room > 0 ? text : "\ntalweg: warning: this program's further output is not shown\n");
        }
    }

    /** Forgets what an earlier run printed. */
    synchronized void clear() {
        tail.setLength(0);
    }

    /** The end of what an ended process printed, as one line. */
    String last() {
        try {
            reader.join(WAIT_FOR_OUTPUT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            return (tail.length() == CHARACTERS_KEPT ? "…" : "") + oneLine(tail.toString());
        }
    }

    /** Fit for a table's cell or a terminal. */
    static String oneLine(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.matches("[\\^~]*"))
                .collect(Collectors.joining(" | "))
                .replaceAll("\\p{Cc}", "?");
    }
}

package org.talweg.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lines of the form {@code SUBJECT: FACT}. They are worded so that a harmless change only adds lines. The exception is
 * a duty, which begins with "must": it may go, but a subject that is known may not gain one.
 */
final class Facts {
    private final Set<String> lines = new TreeSet<>();

    void add(String subject, String fact) {
        lines.add(subject + ": " + fact);
    }

    void addDuty(String subject, String duty) {
        add(subject, "must " + duty);
    }

    void write(Path file) throws IOException {
        Files.write(file, lines);
    }
}

package org.talweg.experiment.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.testing.BuiltIns;

/** Experiments written inline. */
final class SampleExperiments {
    static final String ROOT = "<talweg:Experiment xmlns:talweg=\"urn:talweg:experiment:1\">";

    private SampleExperiments() {}

    /** A file whose body begins on line 2. */
    static Path file(Path folder, String body) throws IOException {
        return Files.writeString(folder.resolve("a.experiment"), ROOT + "\n" + body + "\n</talweg:Experiment>\n");
    }

    static Plan plan(Path folder, String body) throws IOException {
        return new Plan(ExperimentFiles.load(file(folder, body)), BuiltIns.CATALOG);
    }
}

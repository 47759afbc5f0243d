package org.talweg.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Migrations;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentPackage;

/** The chain of migrations for experiments, with made-up formats. */
class ExperimentMigrationTest {
    private static final Migrations.Step<String> RENAME_ELEMENT = text -> text.replace("<method ", "<solver ");
    private static final Migrations.Step<String> RENAME_ATTRIBUTE =
            text -> text.replace("<solver name=", "<solver id=");
    private static final Migrations<String> CHAIN = new Migrations<>(3, Map.of(1, RENAME_ELEMENT, 2, RENAME_ATTRIBUTE));

    @TempDir
    Path folder;

    private static String text(int format, String body) {
        return "<t:Experiment xmlns:t='urn:talweg:experiment:" + format + "'>\n" + body + "\n</t:Experiment>";
    }

    private static Experiment read(int format, String body, Migrations<String> chain) {
        return ExperimentFiles.read("a.experiment", text(format, body).getBytes(StandardCharsets.UTF_8), chain);
    }

    private static String refusal(int format, String body, Migrations<String> chain) {
        return assertThrows(InputException.class, () -> read(format, body, chain))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource({"1, <method name=\"bfgs\"/>", "2, <solver name=\"bfgs\"/>", "3, <solver id=\"bfgs\"/>"})
    void everyEarlierFormatIsMigratedInOrderAndKeepsItsComments(int format, String body) {
        String written = ExperimentFiles.text(read(format, "<!-- why -->" + body, CHAIN));
        assertTrue(written.contains("<!-- why -->") && written.contains("<solver id=\"bfgs\"/>"), written);
        assertTrue(written.contains("urn:talweg:experiment:1"), written);
    }

    @Test
    void stepsBeforeTheFilesFormatAreNotApplied() {
        assertTrue(refusal(2, "<method name='bfgs'/>", CHAIN)
                .startsWith("a.experiment, line 2: unknown element 'method'"));
    }

    @Test
    void aFailingStepAGapAndANewerFormatAreNamed() {
        Migrations.Step<String> failing = text -> {
            throw new IOException("no such method");
        };
        assertEquals(
                "cannot migrate a.experiment from format 2 to 3: no such method; the file is unchanged",
                refusal(1, "", new Migrations<>(3, Map.of(1, RENAME_ELEMENT, 2, failing))));
        assertEquals(
                "a.experiment has format 1, and this Talweg has no migration from format 2 to 3",
                refusal(1, "", new Migrations<>(3, Map.of(1, failing))));
        assertEquals("a.experiment, line 1: the file has format 4, which needs a newer Talweg", refusal(4, "", CHAIN));
    }

    @Test
    void theTextInAResultsFileGoesThroughTheSameChain() {
        assertEquals(
                "the experiment in a.results has format 0, and this Talweg has no migration from format 0 to 1",
                assertThrows(InputException.class, () -> ExperimentFiles.readStored(text(0, ""), Path.of("a.results")))
                        .getMessage());
    }

    @Test
    void savingKeepsAFileOfAnEarlierFormatAndNoOther() throws IOException {
        String former = text(0, "<method id='bfgs'/>");
        Path file = Files.writeString(folder.resolve("a.experiment"), former);
        Experiment experiment = ExperimentFiles.read(
                "a.experiment", Files.readAllBytes(file), new Migrations<>(1, Map.of(0, RENAME_ELEMENT)));
        ExperimentFiles.save(experiment, file);
        ExperimentFiles.save(experiment, file);
        assertEquals("bfgs", ExperimentFiles.load(file).getSolvers().getFirst().getId());
        assertEquals(former, Files.readString(folder.resolve("a.format-0.experiment.bak")));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void theCurrentFormatIsThatOfTheModel() {
        assertEquals("urn:talweg:experiment:" + ExperimentFiles.MIGRATIONS.current(), ExperimentPackage.eNS_URI);
    }
}

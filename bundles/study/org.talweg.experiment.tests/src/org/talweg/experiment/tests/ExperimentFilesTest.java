package org.talweg.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.model.Experiment;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;

class ExperimentFilesTest {
    private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/classics.experiment");

    @TempDir
    Path folder;

    private String failure(Path file) {
        return assertThrows(InputException.class, () -> ExperimentFiles.load(file))
                .getMessage()
                .replace(file.toString(), "FILE");
    }

    @Test
    void savingTheExampleChangesNothing() throws IOException {
        assertEquals(Files.readString(EXAMPLE), ExperimentFiles.text(ExperimentFiles.load(EXAMPLE)));
    }

    @Test
    void textAndCommentsSurviveSaving() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.experiment"),
                "<!-- head -->\n" + SampleExperiments.ROOT
                        + "<!-- a < b & c --><solver id='bfgs'><!-- inner --><parameter "
                        + "name='a' value='b'/></solver><!-- tail --></talweg:Experiment>");
        Experiment experiment = ExperimentFiles.load(file);
        String label = "<β> & \"😀\"\n\t'x' ]]>";
        experiment.getSolvers().get(0).setLabel(label);
        ExperimentFiles.save(experiment, file);
        String saved = Files.readString(file);
        assertTrue(
                saved.matches("(?s)<\\?xml.*<!-- head -->.*<talweg.*<!-- a < b & c -->"
                        + ".*<solver.*<!-- inner -->.*<parameter.*<!-- tail -->\n"),
                saved);
        assertEquals(label, ExperimentFiles.load(file).getSolvers().get(0).getLabel());
        assertEquals(saved, ExperimentFiles.text(ExperimentFiles.load(file)));
    }

    @Test
    void aSaveThatFailsLeavesTheFile() throws IOException {
        Path file = Files.copy(EXAMPLE, folder.resolve("a.experiment"));
        Experiment experiment = ExperimentFiles.load(file);
        experiment.setName("bell \u0007");
        assertThrows(InputException.class, () -> ExperimentFiles.save(experiment, file));
        assertEquals(Files.readString(EXAMPLE), Files.readString(file));
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() throws IOException {
        String clean = Files.readString(EXAMPLE);
        for (byte[] bytes : List.of(
                ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_16LE),
                clean.getBytes(StandardCharsets.UTF_16),
                clean.getBytes(StandardCharsets.UTF_16LE),
                clean.replace("UTF-8", "windows-1252").getBytes("windows-1252"),
                ("\r\n" + clean.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                clean.replace("20000", " 2e4 ").getBytes(StandardCharsets.UTF_8))) {
            assertEquals(
                    clean,
                    ExperimentFiles.text(ExperimentFiles.load(Files.write(folder.resolve("a.experiment"), bytes))));
        }
        assertTrue(failure(Files.write(folder.resolve("a.experiment"), clean.getBytes("windows-1252")))
                .startsWith("FILE, line 3: the text is not UTF-8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <solver id='bfgs'> | line 3: the XML is damaged
            <solver id=bfgs/> | line 2: the XML is damaged
            <slover id='bfgs'/> | line 2: unknown element 'slover'; did you mean solver?
            <solver id='bfgs' lable='x'/> | line 2: unknown attribute 'lable'; did you mean label?
            <solver>bfgs</solver> | line 2: the text 'bfgs' stands outside any attribute
            <stopping gradientTolerance='0,1'/> | line 2: gradientTolerance: '0,1' is not a number
            <stopping maxIterations='1.5'/> | line 2: maxIterations: '1.5' is not a whole number
            <stopping norm='euclid'/> | line 2: norm: unknown value 'euclid'; did you mean euclidean?
            <stopping/><stopping/> | line 2: there is already a <stopping> here
            <solver href='other.experiment#/0'/> | line 2: an experiment cannot refer to another file
            """)
    void damageIsReportedWithLineAndCause(String body, String expected) throws IOException {
        String message = failure(SampleExperiments.file(folder, body));
        assertTrue(message.startsWith("FILE, " + expected), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | the file is empty
            <html/> | this is not a Talweg experiment
            <Experiment/> | xmlns:talweg=
            <t:Experiment xmlns:t='urn:talweg:experiment:2'/> | format 2, which needs a newer Talweg
            <t:Experiment xmlns:t='file:other.ecore'/> | this is not a Talweg experiment
            <!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a> | cannot have a DOCTYPE
            """)
    void foreignFilesAreRefused(String text, String expected) throws IOException {
        String message = failure(Files.writeString(folder.resolve("a.experiment"), text));
        assertTrue(message.startsWith("FILE, line 1: ") && message.contains(expected), message);
    }

    @Test
    void mutatedFilesEndInAPlanOrAClearError() throws IOException {
        byte[] clean = Files.readAllBytes(EXAMPLE);
        Random random = new Random(8);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] bytes = Arrays.copyOf(clean, i % 10 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
            bytes[random.nextInt(bytes.length)] =
                    (byte) (i % 2 == 0 ? random.nextInt(256) : "<>\"/:= x1".charAt(random.nextInt(9)));
            Path file = Files.write(folder.resolve("a.experiment"), bytes);
            try {
                new Plan(ExperimentFiles.load(file), BuiltIns.CATALOG);
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s).*, line \\d+: .+"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 500 && refused < 1500, refused + " refused");
    }
}

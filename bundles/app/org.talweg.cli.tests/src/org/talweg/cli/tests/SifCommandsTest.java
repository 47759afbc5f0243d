package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.testing.SifSamples;

class SifCommandsTest {
    @TempDir
    Path home;

    private Path folder;
    private Path bowl;
    private Optional<String> earlierHome;

    @BeforeEach
    void writeAFolder() throws IOException {
        earlierHome = Optional.ofNullable(System.setProperty("talweg.home", home.toString()));
        folder = Files.createDirectory(home.resolve("my files é"));
        bowl = Files.writeString(folder.resolve("BOWL.SIF"), SifSamples.BOWL);
        Files.writeString(
                folder.resolve("FIXED.sif"),
                SifSamples.BOWL.replace("$-PARAMETER", "").replace("SUR2-AN-V", "QUR2-AN-4"));
        Files.writeString(
                folder.resolve("TIED.SIF"),
                SifSamples.BOWL.replace(" XN ", " XE ").replace("SUR2", "NLR2"));
        Files.writeString(folder.resolve("LICENSE"), "Not a problem.");
    }

    @AfterEach
    void restoreTheHome() {
        earlierHome.ifPresentOrElse(
                value -> System.setProperty("talweg.home", value), () -> System.clearProperty("talweg.home"));
    }

    private static void assertSays(String expected, String actual) {
        assertTrue(actual.contains(expected), actual);
    }

    @Test
    void settingsAndSizesBelongToTheFileBeforeThem() {
        Reply reply = talweg(
                "evaluate --json --sif",
                bowl,
                "--set",
                "SIDE=3",
                "--set",
                "CENTRE=2",
                "--sif",
                bowl,
                "--sif",
                bowl,
                "--n",
                25,
                "--sif",
                bowl,
                "--set",
                "SIDE=1;CENTRE=3");
        assertEquals(List.of("9", "4", "25", "1"), reply.column("n"));
        assertEquals(
                List.of(36.0, 4.0, 25.0, 9.0),
                reply.column("f").stream().map(Double::valueOf).toList());
        assertSays("did you mean SIDE", talweg("solve --set side=3 --sif", bowl).err());
        assertSays(
                "SIDE must be a whole number",
                talweg("solve --set SIDE=2.5 --sif", bowl).err());
        assertSays("--set takes NAME=VALUE", talweg("solve --set 3 --sif", bowl).err());
        assertEquals(2, talweg("solve --sif", folder.resolve("TIED.SIF")).status());
    }

    @Test
    void describeListsTheSizesThatAFileOffers() {
        assertSays(
                "SIDE=2 (n = 4), SIDE=10 (n = 100)",
                talweg("describe --sif", bowl).out());
        assertSays("A bowl.", talweg("describe cutest:BOWL --sif-dir", folder).out());
        assertSays(
                "has constraints",
                talweg("describe cutest:TIED --sif-dir", folder).out());
    }

    @Test
    void theFolderIsSetOnceAndCanBeOverridden() throws IOException {
        assertSays(
                "talweg config sif-dir", talweg("solve --problem cutest:BOWL").err());
        assertSays("there is no .SIF file in", talweg("config sif-dir", home).err());
        assertEquals(0, talweg("config sif-dir", folder).status());
        assertEquals("sif-dir = " + folder, talweg("config sif-dir").out().strip());
        assertEquals(
                List.of("9"),
                talweg("solve --json --problem 'cutest:BOWL SIDE=3'").column("n"));
        Files.copy(bowl, home.resolve("OTHER.SIF"));
        assertEquals(0, talweg("solve --problem cutest:OTHER --sif-dir", home).status());
        assertSays(
                "there is no BOWL.SIF in " + home,
                talweg("solve --problem cutest:BOWL --sif-dir", home).err());
        Files.move(folder, home.resolve("gone"));
        Reply reply = talweg("solve --problem rosenbrock");
        assertEquals(0, reply.status());
        assertSays("the setting sif-dir is passed over", reply.err());
        assertEquals(
                "sif-dir is not set", talweg("config sif-dir --unset").out().strip());
    }

    @Test
    void aFolderSkipsWhatItCannotUseWithANote() {
        Reply solved = talweg("solve --json --n 9 --sif", folder);
        assertEquals(List.of("cutest:BOWL", "cutest:FIXED"), solved.column("problem"));
        assertEquals(List.of("9", "4"), solved.column("n"));
        assertEquals(0, solved.status());
        assertSays("cutest:TIED is skipped", solved.err());
        assertSays(
                "cutest:TIED is skipped",
                talweg("list problems --sif-dir", folder).err());
    }

    @ParameterizedTest
    @CsvSource({"SUR2-AN-V-0, BOWL", "q, FIXED", ".U, BOWL FIXED", "*-4, FIXED", "[NQ]|S?R2-..-V*, BOWL FIXED", "O, ''"
    })
    void aClassificationSelects(String pattern, String names) {
        assertEquals(
                names,
                String.join(
                        " ",
                        talweg("list problems --json --classification", pattern, "--sif-dir", folder)
                                .column("name")));
    }

    private Path experiment(String problems) throws IOException {
        return Files.writeString(
                home.resolve("a.experiment"),
                "<talweg:Experiment xmlns:talweg='urn:talweg:experiment:1'><solver id='levenberg-marquardt'/>"
                        + problems + "</talweg:Experiment>");
    }

    @Test
    void anExperimentNamesItsFolder() throws IOException {
        Reply reply = talweg("run", experiment("""
                <problem collection="cutest" folder="my files é" sizes="9 10"/>
                <problem collection="cutest" folder="my files é" sizes="16" classification="S"/>
                <problem id="cutest:BOWL" folder="my files é"><parameter name="SIDE" value="5 | 6"/></problem>
                <problem id="sif" sizes="49"><parameter name="file" value="my files é/BOWL.SIF"/></problem>
                """));
        assertEquals(0, reply.status(), reply.err());
        assertSays("cutest:TIED is skipped", reply.err());
        assertSays("cutest:BOWL is left out at n = 10", reply.err());
        assertEquals(
                List.of(
                        "cutest:BOWL,9",
                        "cutest:FIXED,4",
                        "cutest:BOWL,16",
                        "cutest:BOWL SIDE=5,25",
                        "cutest:BOWL SIDE=6,36",
                        "BOWL.SIF,49"),
                talweg("export --format csv", home.resolve("a.results"))
                        .out()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceFirst("^([^,]*,[^,]*),.*,true,.*", "$1"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id='cutest:TIED' | has constraints",
                "id='cutest:BOWL' sizes='10' | no value of SIDE gives n = 10; SIDE=3 gives 9; SIDE=4 gives 16",
                "collection='cutest' classification='N' | has no problem that can be used with the classification N",
                "collection='cutest' classification='S(' | is not a pattern",
                "collection='cutest' classification='S' sizes='10' | every problem is left out",
                "collection='cutest' folder='none' | there is no such file or folder",
                "collection='mgh' folder='.' | a folder goes with a collection of files"
            })
    void faultsOfAnExperimentAreNamed(String attributes, String message) throws IOException {
        Reply reply = talweg("run --sif-dir", folder, experiment("<problem " + attributes + "/>"));
        assertEquals(2, reply.status());
        assertSays(message, reply.err());
    }
}

package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.internal.SettingsFile;
import org.talweg.testing.Checkout;
import org.talweg.testing.OwnHome;

@ExtendWith(OwnHome.class)
class ExternalCommandsTest {
    @TempDir
    Path folder;

    private static void assertRefused(String part, Reply reply) {
        assertEquals(2, reply.status(), reply.out());
        assertTrue(reply.err().contains(part), reply.err());
    }

    private Path experiment(String solver) throws IOException {
        String example = Files.readString(Checkout.ROOT.resolve("examples/classics.experiment"));
        return Files.writeString(
                folder.resolve("a.experiment"),
                example.substring(0, example.indexOf("<solver")) + solver + "<problem id=\"wood\"/>"
                        + example.substring(example.lastIndexOf("</")));
    }

    /** Adds the solver mine, which leaves a mark when it is started. */
    private Path addMarkingSolver() throws IOException {
        Path mark = folder.resolve("started");
        String script = "touch \"$0\"; echo 'talweg 1 {\"kind\": \"solver\"}'; read -r task; echo done";
        assertEquals(0, talweg("external add mine sh -c", script, mark).status());
        Files.delete(mark);
        return mark;
    }

    @Test
    void aProgramIsAddedListedRunAndRemoved() throws IOException {
        Path mark = addMarkingSolver();
        assertEquals(List.of("mine"), talweg("external list --json").column("id"));
        assertEquals(List.of("External"), talweg("describe mine --json").column("family"));
        assertRefused("gtol", talweg("solve --problem wood --solver mine --gtol -1"));
        assertFalse(Files.exists(mark), "only a run starts it");
        assertEquals(0, talweg("run", experiment("<solver id=\"mine\"/>")).status());
        assertTrue(Files.exists(mark));
        assertRefused("did you mean mine", talweg("external remove mien"));
        assertEquals(0, talweg("external remove mine").status());
        assertRefused("unknown solver", talweg("solve --problem wood --solver mine"));
    }

    @Test
    void anExperimentCannotChooseWhatIsStarted() throws IOException {
        Path mark = addMarkingSolver();
        String setting = SettingsFile.get("external.mine").orElseThrow();
        Files.copy(SettingsFile.file(), folder.resolve("settings.properties"));
        for (String id : List.of("mine", "scipy-bfgs")) {
            for (String name : List.of("command", "python", "method", "org.talweg.program")) {
                String value = ("mine " + setting).replace("\"", "&quot;");
                assertRefused(
                        "unknown parameter",
                        talweg(
                                "run",
                                experiment("<solver id=\"%s\"><parameter name=\"%s\" value=\"%s\"/></solver>"
                                        .formatted(id, name, value))));
            }
        }
        talweg("external remove mine");
        for (String id : List.of("mine", "external", "touch " + mark)) {
            assertRefused("unknown solver", talweg("run", experiment("<solver id=\"" + id + "\"/>")));
        }
        assertFalse(Files.exists(mark));
    }

    @Test
    void withoutSciPyItsSolversAreUnavailableAndNoOtherCommandLooksForIt() throws IOException {
        Path mark = folder.resolve("started");
        Path python = Files.writeString(
                folder.resolve("python"), "#!/bin/sh\ntouch '" + mark + "'\nexec /usr/bin/python3 -S \"$@\"\n");
        assertTrue(python.toFile().setExecutable(true));
        assertEquals("python = " + python, talweg("config python", python).out().strip());
        for (String command : List.of("solve --problem wood", "describe bfgs", "list problems", "config")) {
            assertEquals(0, talweg(command).status());
        }
        assertFalse(Files.exists(mark));

        String reason = python + ": No module named";
        assertEquals(
                4,
                talweg("list solvers")
                        .out()
                        .lines()
                        .filter(line -> line.contains(reason))
                        .count());
        assertTrue(talweg("describe scipy-cg --json")
                .column("unavailable")
                .getFirst()
                .contains(reason));
        assertTrue(talweg("describe scipy-cg").out().contains("Unavailable"));
        assertRefused(reason, talweg("solve --problem wood --solver scipy-bfgs"));
        assertRefused(reason, talweg("run", experiment("<solver id=\"scipy-bfgs\"/>")));
    }

    @Test
    void settingsAreChecked() {
        assertRefused("there is no program", talweg("config python", folder.resolve("absent")));
        assertRefused("above 0", talweg("config external-timeout 0"));
        assertEquals(
                "external-timeout = 600",
                talweg("config external-timeout 600").out().strip());
    }

    @Test
    void theAdapterIsWrittenOut() throws IOException {
        assertEquals(0, talweg("external adapter --output", folder).status());
        String text = Files.readString(folder.resolve("talweg.py"));
        assertTrue(text.contains("def solver("));
        assertEquals(text, talweg("external adapter").out());
    }
}

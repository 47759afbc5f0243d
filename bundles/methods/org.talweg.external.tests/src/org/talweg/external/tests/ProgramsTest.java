package org.talweg.external.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.core.internal.SettingsFile;
import org.talweg.external.Programs;

class ProgramsTest extends WithPrograms {
    private static final String SOLVER = "{\"kind\": \"solver\"}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo Hello | ended with status 0 before its greeting; its last output: Hello
            yes | prints much, but no greeting
            echo 'talweg 2 {}' | speaks version 2
            echo 'talweg 1 {"kind":' | the greeting is not JSON
            echo 'talweg 1 {"kind": "slover"}' | did you mean solver
            echo 'talweg 1 {"kind": "objective"}' | must give n
            echo 'talweg 1 {"kind": "objective", "n": 0}' | a size must be
            echo 'talweg 1 {"kind": "solver", "parameters": 3}' | must be a list
            echo 'talweg 1 {"kind": "solver", "parameters": [{"name": "org.talweg.program"}]}' | cannot be called
            echo 'talweg 1 {"kind": "solver", "parameters": [{"name": "a", "type": "file"}]}' | parameter a
            echo 'talweg 1 {"kind": "solver", "parameters": [{"name": "a", "type": "real", "default": "x"}]}' | a must
            no-such-program | there is no program 'no-such-program'
            absent.py | absent.py
            """)
    void whatIsNoProgramIsNotAdded(String command, String message) {
        assertRefused(message, () -> Programs.add("mine", Programs.words(command), folder));
        assertEquals(List.of(), Programs.all());
    }

    @Test
    void noSettingTakesOverAnIdOrHarmsTheRest() throws IOException {
        assertRefused("there already is a solver bfgs", () -> addShell("bfgs", SOLVER, ""));
        addShell("mine", SOLVER, "");
        SettingsFile.set("external.bfgs", SettingsFile.get("external.mine"));
        SettingsFile.set("external.torn", Optional.of("{\"command\": ["));
        Catalog catalog = Catalog.load();
        assertEquals(2, catalog.faults().size(), catalog.faults().toString());
        assertEquals(
                "org.talweg.solvers.quasinewton",
                catalog.get(Kind.SOLVER, "bfgs").bundle());
        assertEquals("External", catalog.get(Kind.SOLVER, "mine").family());
        List.of("bfgs", "torn", "mine").forEach(Programs::remove);
        assertEquals(List.of(), Catalog.load().faults());
        assertEquals(Optional.empty(), Catalog.load().find(Kind.SOLVER, "mine"));
    }

    @Test
    void aProgramWhoseFileHasGoneIsUnavailable() throws IOException {
        Path file = write("mine", "#!/bin/sh\necho 'talweg 1 " + SOLVER + "'");
        assertTrue(file.toFile().setExecutable(true));
        Programs.add("mine", List.of("./mine"), folder);
        Files.delete(file);
        assertEquals(
                Optional.of("there is no program " + file),
                Catalog.load().get(Kind.SOLVER, "mine").obstacle());
    }

    @Test
    void aCommandLineSplitsBackIntoItsWords() {
        List<String> words = List.of("/my programs/a", "", "it's", "\"$HOME\"", "a\\b", "--x=1;2");
        assertEquals(words, Programs.words(Programs.commandLine(words)));
        assertRefused("not closed", () -> Programs.words("a 'b"));
    }
}

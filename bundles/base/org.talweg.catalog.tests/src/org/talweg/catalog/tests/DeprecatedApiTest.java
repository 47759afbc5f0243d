package org.talweg.catalog.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.UserSettings;
import org.talweg.core.internal.SettingsFile;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.OwnHome;

/** Plug-ins may still call what is deprecated. */
@ExtendWith(OwnHome.class)
@SuppressWarnings("deprecation")
class DeprecatedApiTest {
    @Test
    void userSettingsAreTalwegsOwn() {
        UserSettings.set("mine.colour", Optional.of("red"));
        assertEquals(Optional.of("red"), SettingsFile.get("mine.colour"));
        assertEquals(Optional.of("red"), UserSettings.get("mine.colour"));
        assertEquals(Map.of("colour", "red"), UserSettings.withPrefix("mine."));
        assertEquals(SettingsFile.file(), UserSettings.file());
    }

    @Test
    void anEntryWithAMissingFileHasASkipNote() {
        Entry entry = BuiltIns.CATALOG
                .get(Kind.PROBLEM, "sif")
                .withFile(SettingsFile.file().resolveSibling("NONE.SIF"));
        assertEquals(Optional.of("sif is skipped: " + entry.refusal().orElseThrow()), entry.skipNote());
        assertEquals(Optional.empty(), entry.asSurveyed().refusal(), "the copy reads no file");
    }
}

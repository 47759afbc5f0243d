package org.talweg.testing;

import java.nio.file.Path;
import java.util.Objects;

/** Gives each test a user folder of its own, so that its settings reach no other. */
public final class OwnSettings implements AutoCloseable {
    private static final String HOME = "talweg.home";

    private final String before = System.getProperty(HOME, "");

    public OwnSettings(Path home) {
        // The catalogue that all tests share must be read before there are settings to get into it.
        Objects.requireNonNull(BuiltIns.CATALOG);
        System.setProperty(HOME, home.toString());
    }

    @Override
    public void close() {
        System.setProperty(HOME, before);
    }
}

package org.talweg.launcher;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What the start scripts run. The arguments are a command line, or files to open if the property {@code talweg.window}
 * is true.
 */
public final class Main {
    private static final int CANNOT_START = 2;

    private Main() {}

    /** Ends the process with the application's status. */
    public static void main(String[] arguments) {
        int status;
        try {
            status = start(arguments);
        } catch (IOException e) {
            System.err.println("talweg: " + e.getMessage());
            status = CANNOT_START;
        }
        System.exit(status);
    }

    private static int start(String[] arguments) throws IOException {
        Product product = Product.aroundLauncher();
        Path home = home();
        Equinox.requireUsable(product.folder());
        Equinox.requireUsable(home);
        Path cache = home.resolve("cache");
        try (ProcessFolder own = ownFolder(cache)) {
            Equinox equinox = new Equinox(product, new StartCache(product, cache).configuration(own.path()));
            return Boolean.getBoolean("talweg.window")
                    ? equinox.openWorkbench(home.resolve("workspace"), arguments)
                    : equinox.execute(arguments);
        }
    }

    private static ProcessFolder ownFolder(Path cache) throws IOException {
        try {
            return ProcessFolder.create(cache);
        } catch (IOException e) {
            throw new IOException(
                    "cannot write to " + cache.getParent() + "; set TALWEG_HOME to a folder that can be written", e);
        }
    }

    /** The user's folder, by the rule of the catalogue's settings. */
    private static Path home() {
        for (String folder : new String[] {System.getProperty("talweg.home"), System.getenv("TALWEG_HOME")}) {
            if (folder != null && !folder.isBlank()) {
                return Path.of(folder).toAbsolutePath();
            }
        }
        return Path.of(System.getProperty("user.home"), ".talweg");
    }
}

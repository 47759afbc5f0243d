package org.talweg.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * An installed product, which is only ever read.
 *
 * @param folder the installation
 * @param launcher the jar of this class
 * @param bundles the jar of each bundle, by its symbolic name
 */
record Product(Path folder, Path launcher, Map<String, Path> bundles) {
    /** The build writes it, with the columns name, version, path, start level and whether to start. */
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    private static final int COLUMNS = 5;

    static Product aroundLauncher() throws IOException {
        Path launcher = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        Path folder = launcher.resolve("../..").normalize();
        Map<String, Path> bundles = new LinkedHashMap<>();
        for (String line : Files.readAllLines(existing(folder.resolve(BUNDLE_LIST)))) {
            String[] row = line.split(",");
            if (row.length == COLUMNS) {
                bundles.put(row[0], folder.resolve(row[2]));
            }
        }
        return new Product(folder, launcher, bundles);
    }

    Path file(String id) throws IOException {
        if (!bundles.containsKey(id)) {
            throw damaged("the bundle " + id);
        }
        return bundles.get(id);
    }

    /** Changes when any bundle does. */
    String fingerprint() throws IOException {
        CRC32 sum = new CRC32();
        for (Path bundle : bundles.values()) {
            File file = existing(bundle).toFile();
            String facts =
                    String.join(" ", file.getPath(), Long.toString(file.length()), Long.toString(file.lastModified()));
            sum.update(facts.getBytes(StandardCharsets.UTF_8));
        }
        return Long.toHexString(sum.getValue());
    }

    private static Path existing(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw damaged(file.toString());
        }
        return file;
    }

    private static IOException damaged(String missing) {
        return new IOException(missing + " is missing; install Talweg again");
    }
}

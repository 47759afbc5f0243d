package org.talweg.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/**
 * An installed product, which is only ever read.
 *
 * @param launcher the jar of this class
 */
record Product(Path launcher, List<Product.Bundle> bundles) {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final int COLUMNS = 5;

    /** A row of the list that the build writes. */
    record Bundle(String id, Path file, String startLevel, boolean started) {}

    static Product aroundLauncher() throws IOException {
        Path launcher = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        Path folder = launcher.resolve("../..").normalize();
        List<Bundle> bundles = new ArrayList<>();
        for (String line : Files.readAllLines(existing(folder.resolve(BUNDLE_LIST)))) {
            String[] row = line.split(",");
            if (row.length == COLUMNS) {
                bundles.add(new Bundle(row[0], folder.resolve(row[2]), row[3], Boolean.parseBoolean(row[4])));
            }
        }
        return new Product(launcher, bundles);
    }

    Path plugins() {
        return launcher.resolve("..").normalize();
    }

    Path file(String id) throws IOException {
        for (Bundle bundle : bundles) {
            if (bundle.id().equals(id)) {
                return bundle.file();
            }
        }
        throw damaged("the bundle " + id);
    }

    /** Changes when any bundle does. */
    String fingerprint() throws IOException {
        CRC32 sum = new CRC32();
        for (Bundle bundle : bundles) {
            File file = existing(bundle.file()).toFile();
            String[] facts = {
                file.getPath(), bundle.startLevel(), Long.toString(file.length()), Long.toString(file.lastModified())
            };
            sum.update(String.join(" ", facts).getBytes(StandardCharsets.UTF_8));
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

package org.talweg.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.WholeFile;

/**
 * What a jar says of itself, read without loading it.
 *
 * @param file the jar
 * @param id its symbolic name
 * @param name its name for people
 * @param version its version
 * @param flaw why it cannot be a plug-in, if that shows already
 */
public record PluginJar(Path file, String id, String name, String version, Optional<String> flaw) {
    /** What a symbolic name looks like. Such a name is safe as that of a file. */
    public static final String ID_PATTERN = "[\\w-]+(\\.[\\w-]+)*";

    static final String EXTENSION = ".jar";

    private static final int LARGEST_MEBIBYTES = 512;
    private static final long MOST_UNPACKED = 4L << 30;
    private static final int LARGEST_MANIFEST = 8 << 20;

    /**
     * Reads the manifest and plugin.xml.
     *
     * @throws InputException if the file is no bundle
     */
    public static PluginJar read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; 'talweg plugin build' makes a jar of a project");
        }
        WholeFile.requireAtMost(file, LARGEST_MEBIBYTES, "a plug-in");
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            requireModest(file, jar);
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            ManifestElement[] names = ManifestElement.parseHeader(
                    Constants.BUNDLE_SYMBOLICNAME, headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
            if (names == null || !names[0].getValue().matches(ID_PATTERN)) {
                throw new InputException(file + " is no OSGi bundle: its manifest has no valid Bundle-SymbolicName");
            }
            String id = names[0].getValue();
            return new PluginJar(
                    file,
                    id,
                    Optional.ofNullable(headers.getValue(Constants.BUNDLE_NAME))
                            .filter(name -> !name.startsWith("%"))
                            .orElse(id),
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString(),
                    flaw(jar, headers, "true".equals(names[0].getDirective(Constants.SINGLETON_DIRECTIVE))));
        } catch (ZipException e) {
            throw new InputException(file + " is no jar, or is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        } catch (BundleException | IllegalArgumentException e) {
            throw new InputException(file + " has a faulty manifest: " + e.getMessage(), e);
        }
    }

    /**
     * The bytes of a jar, or of a file that is to go into one.
     *
     * @throws InputException if it is too large for that, or cannot be read
     */
    public static byte[] contentsOf(Path file) {
        return WholeFile.read(file, LARGEST_MEBIBYTES, "a plug-in");
    }

    private static void requireModest(Path file, JarFile jar) {
        if (jar.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED) {
            throw new InputException("unpacked, " + file + " is larger than 4 GiB, the limit for a plug-in");
        }
        ZipEntry manifest = jar.getEntry(JarFile.MANIFEST_NAME);
        if (manifest != null && manifest.getSize() > LARGEST_MANIFEST) {
            throw new InputException(file + " has a manifest of more than 8 MiB");
        }
    }

    /** The same, but a file that is no bundle goes by its name and has that as its flaw. */
    static PluginJar readAny(Path file) {
        try {
            return read(file);
        } catch (InputException e) {
            String stem = file.getFileName().toString().replaceFirst("\\.jar$", "");
            return new PluginJar(file, stem, stem, "", Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private static Optional<String> flaw(JarFile jar, Attributes headers, boolean singleton) throws IOException {
        if (headers.getValue(Constants.FRAGMENT_HOST) != null) {
            return Optional.of("it is a fragment, which would become part of another bundle");
        }
        ZipEntry declarations = jar.getEntry("plugin.xml");
        if (declarations == null) {
            return headers.getValue(Constants.EXPORT_PACKAGE) == null
                    ? Optional.of("it has no plugin.xml and exports no package; is plugin.xml in bin.includes?")
                    : Optional.empty();
        }
        if (!singleton) {
            return Optional.of("its Bundle-SymbolicName must end in ;singleton:=true, or plugin.xml is not read");
        }
        try (InputStream xml = jar.getInputStream(declarations)) {
            return PluginXml.flaw(xml);
        }
    }
}

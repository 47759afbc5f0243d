package org.talweg.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Runs a typical command in another JVM, in a folder of its own and without the user's settings, to make the files of
 * the {@link StartCache}.
 */
final class TrainingRun {
    private static final String CONFIGURATION = "configuration";
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final Product product;
    private final Path folder;

    TrainingRun(Product product, Path folder) {
        this.product = product;
        this.folder = folder;
    }

    /** The other JVM, whose working directory is the folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of("").toAbsolutePath();
        System.setProperty("talweg.home", folder.toString());
        System.exit(new Equinox(Product.aroundLauncher(), folder.resolve(CONFIGURATION))
                .execute("solve", "--problem=rosenbrock", "--formula=(x - 1)^2"));
    }

    /** Returns whether the run succeeded. */
    boolean run() throws IOException {
        return java(folder, TrainingRun.class.getName());
    }

    /** Equinox's configuration, which a run leaves with the product's bundles resolved. */
    Path configuration() {
        return folder.resolve(CONFIGURATION);
    }

    /**
     * Runs with an empty plug-in, and returns the archive of the classes that were loaded. The file does not exist if
     * the runtime cannot make archives.
     */
    Path archiveClasses() throws IOException {
        Path plugin = Files.createDirectories(folder.resolve("plugins")).resolve("empty.jar");
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(plugin))) {
            jar.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
            jar.write("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: empty;singleton:=true\n"
                    .getBytes(UTF_8));
            jar.putNextEntry(new ZipEntry("plugin.xml"));
            jar.write("<plugin><extension point='org.talweg.catalog.solvers'/></plugin>".getBytes(UTF_8));
        }
        Path list = folder.resolve("classes.txt");
        Path archive = folder.resolve("classes.jsa");
        if (!java(folder, "-XX:DumpLoadedClassList=" + list.getFileName(), TrainingRun.class.getName())) {
            return archive;
        }
        // The list cannot hold a path with spaces, so its jars are named from their own folder.
        Files.writeString(list, Files.readString(list, ISO_8859_1).replaceAll(" source: .*/", " source: "), ISO_8859_1);
        // -XX:ArchiveClassesAtExit would be simpler, but leaves out the old class files of picocli.
        if (!java(
                product.folder().resolve("plugins"),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + archive)) {
            Files.deleteIfExists(archive);
        }
        return archive;
    }

    /** Returns whether the other JVM succeeded. */
    private boolean java(Path directory, String... arguments) throws IOException {
        // The heap's size is the start script's, since it decides the form of pointers in the archive.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=50",
                "-XX:TieredStopAtLevel=1",
                "-XX:ErrorFile=" + folder.resolve("crash.log"),
                "-cp",
                product.launcher().toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            return process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.destroyForcibly();
        }
    }
}

package org.talweg.launcher;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A typical command in another JVM, without the user's settings and plug-ins, for what it leaves behind: a
 * configuration, and the list of the classes that a start needs.
 */
final class Rehearsal {
    private static final String CONFIGURATION = "configuration";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** The statuses after SIGHUP, SIGINT, SIGKILL and SIGTERM, which say nothing of the runtime. */
    private static final Set<Integer> STOPPED = Set.of(129, 130, 137, 143);

    private static final Pattern SOURCE = Pattern.compile(" source: .*/");

    private final Product product;
    private final Path folder;
    private final Path classList;

    /** All that it writes goes into the folder. */
    Rehearsal(Product product, Path folder) {
        this.product = product;
        this.folder = folder;
        classList = folder.resolve("classes.txt");
    }

    /** The other JVM, whose working directory is the folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of("").toAbsolutePath();
        System.setProperty("talweg.home", folder.toString());
        System.exit(new Equinox(Product.aroundLauncher(), folder.resolve(CONFIGURATION)).rehearse(arguments));
    }

    /** Returns the configuration. */
    Path run() throws IOException {
        java(
                folder,
                "-XX:DumpLoadedClassList=" + classList.getFileName(),
                Rehearsal.class.getName(),
                "solve",
                "--problem=rosenbrock",
                "--formula=(x - 1)^2");
        return folder.resolve(CONFIGURATION);
    }

    /** Returns the archive of the classes that {@link #run} listed, which is empty if the runtime can make none. */
    Path archiveClasses() throws IOException {
        Path archive = folder.resolve("classes.jsa");
        try {
            // The list cannot hold a path with spaces, so its jars are named from their own folder.
            String listed = Files.readString(classList, StandardCharsets.ISO_8859_1);
            Files.writeString(classList, SOURCE.matcher(listed).replaceAll(" source: "), StandardCharsets.ISO_8859_1);
            java(
                    product.plugins(),
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + classList,
                    "-XX:SharedArchiveFile=" + archive);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            Files.deleteIfExists(archive);
            Files.createFile(archive);
        }
        return archive;
    }

    private void java(Path directory, String... arguments) throws IOException {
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
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || STOPPED.contains(process.exitValue())) {
                throw new InterruptedIOException("the JVM was stopped");
            }
            if (process.exitValue() != 0) {
                throw new IOException("the JVM ended with the status " + process.exitValue());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.destroyForcibly();
        }
    }
}

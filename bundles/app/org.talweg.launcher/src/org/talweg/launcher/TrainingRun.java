package org.talweg.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a typical command in another JVM, without the user's settings and plug-ins. That JVM leaves Equinox's
 * configuration and an archive of its classes in a folder, for the {@link StartCache}.
 */
final class TrainingRun {
    static final String CONFIGURATION = "configuration";
    static final String CLASSES = "classes.jsa";

    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private TrainingRun() {}

    /** The other JVM, whose working directory is the folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of("").toAbsolutePath();
        System.setProperty("talweg.home", folder.toString());
        System.exit(new Equinox(Product.aroundLauncher(), folder.resolve(CONFIGURATION))
                .execute("solve", "--problem=rosenbrock", "--formula=(x - 1)^2"));
    }

    /** Returns whether the run succeeded. Even then there is no archive if the runtime cannot make one. */
    static boolean fill(Path folder, Product product, boolean withClasses) throws IOException {
        // The heap's size is the start script's, since it decides the form of pointers in the archive.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=50",
                "-XX:TieredStopAtLevel=1"));
        if (withClasses) {
            command.add("-XX:ArchiveClassesAtExit=" + CLASSES);
        }
        command.addAll(List.of("-cp", product.launcher().toString(), TrainingRun.class.getName()));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            return process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            process.destroyForcibly();
        }
    }
}

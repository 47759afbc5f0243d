package org.talweg.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.talweg.core.InputException;

/** The machine of this process. */
public final class LocalHost implements Host {
    /** When the controller's queue is full, sbatch itself keeps trying for two minutes. */
    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    @Override
    public Map<String, String> environment() {
        return System.getenv();
    }

    @Override
    public Reply run(List<String> words, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(words);
        // Variables that stay are not set again, which would lose bytes that are not text.
        builder.environment().keySet().retainAll(environment.keySet());
        environment.forEach((name, value) -> {
            if (!value.equals(System.getenv(name))) {
                builder.environment().put(name, value);
            }
        });
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new InputException(
                    "Slurm's command " + words.getFirst() + " is not on the PATH, or cannot be started."
                            + " Work on the cluster's login node, with Slurm's module loaded if it has one",
                    e);
        }
        try {
            process.getOutputStream().close();
            Future<String> output = drain(process.getInputStream());
            Future<String> errors = drain(process.getErrorStream());
            return process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                    ? new Reply(process.exitValue(), output.get(), errors.get())
                    : new Reply(1, "", words.getFirst() + " timed out");
        } catch (IOException | ExecutionException e) {
            return new Reply(1, "", String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(words.getFirst() + " was interrupted");
        } finally {
            process.destroyForcibly();
        }
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(System.nanoTime());
    }

    @Override
    public void sleep(Duration time) {
        try {
            Thread.sleep(time);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("waiting for Slurm was interrupted");
        }
    }

    private static Future<String> drain(InputStream stream) {
        FutureTask<String> text = new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        Thread.ofPlatform().daemon().name("Talweg Slurm output").start(text);
        return text;
    }
}

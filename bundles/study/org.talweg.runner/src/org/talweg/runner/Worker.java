package org.talweg.runner;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;

/** The main loop of a worker process. It carries out the runs that it is sent, until its standard input ends. */
public final class Worker {
    /** Begins the line in which an exiting worker prints the top stack frame of an unfinished run. */
    static final String STACK_FRAME_PREFIX = "talweg worker stands at ";

    private static final long MILLISECONDS_TO_EXIT = 3000;

    private Worker() {}

    /**
     * Serves the runner at the other end of standard input, until that has gone. The JVM then has 3 s to end.
     *
     * @throws InputException if there is no runner, or it planned with other code
     */
    public static void serve(Catalog catalog) {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        List<Thread> threads = new ArrayList<>();
        try {
            WorkerSettings.StartMessage message = Optional.ofNullable(
                            new Gson().fromJson(input.readLine(), WorkerSettings.StartMessage.class))
                    .orElseThrow(EOFException::new);
            requireSameCode(message.settings().bundles());
            JitWarmUp warmUp = new JitWarmUp(catalog, message.settings().warmUp());
            for (int i = 0; i < message.slots(); i++) {
                WorkerConnection connection =
                        new WorkerConnection(SocketChannel.open(UnixDomainSocketAddress.of(message.socket())));
                connection.sendText(message.password());
                threads.add(Thread.ofPlatform()
                        .name("Talweg run " + (i + 1))
                        .daemon()
                        .start(new WorkerThread(
                                catalog, connection, message.settings().negligibleBytes(), warmUp)::serve));
            }
            input.transferTo(Writer.nullWriter());
        } catch (IOException | JsonParseException e) {
            throw new InputException("a worker is started by 'talweg run', and has found none (" + e + ")", e);
        }
        exit(threads);
    }

    private static void requireSameCode(Map<String, String> bundles) {
        Fingerprints own = new Fingerprints();
        bundles.forEach((name, digest) -> {
            if (!own.ofBundle(name).equals(digest)) {
                throw new InputException(
                        name + " has changed or gone since Talweg was started; start it again to resume");
            }
        });
    }

    /** Shutdown hooks end the users' programs, but one that hangs must not keep the process. */
    private static void exit(List<Thread> threads) {
        threads.stream()
                .flatMap(thread -> Arrays.stream(thread.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .limit(1))
                .forEach(frame ->
                        System.err.println(STACK_FRAME_PREFIX + frame.getClassName() + "." + frame.getMethodName()
                                + (frame.getLineNumber() > 0 ? ", line " + frame.getLineNumber() : "")));
        Thread.ofPlatform().daemon().start(() -> {
            try {
                Thread.sleep(MILLISECONDS_TO_EXIT);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(0);
        });
    }
}

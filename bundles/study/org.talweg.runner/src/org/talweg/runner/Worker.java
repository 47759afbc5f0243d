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

/** The inside of a worker process: it carries out the runs that it is sent, until its standard input ends. */
public final class Worker {
    /** Begins the line in which a worker that is told to go says where a run still stands. */
    static final String STANDING_AT = "talweg worker stands at ";

    private static final long MILLISECONDS_TO_LEAVE = 3000;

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
            WorkerSettings.Summons summons = Optional.ofNullable(
                            new Gson().fromJson(input.readLine(), WorkerSettings.Summons.class))
                    .orElseThrow(EOFException::new);
            requireSameCode(summons.terms().bundles());
            JitWarmUp warmUp = new JitWarmUp(catalog, summons.terms().warmUp());
            for (int i = 0; i < summons.lanes(); i++) {
                WorkerConnection link =
                        new WorkerConnection(SocketChannel.open(UnixDomainSocketAddress.of(summons.socket())));
                link.sendText(summons.password());
                threads.add(Thread.ofPlatform()
                        .name("Talweg run " + (i + 1))
                        .daemon()
                        .start(new WorkerLane(catalog, link, summons.terms().negligibleBytes(), warmUp)::serve));
            }
            input.transferTo(Writer.nullWriter());
        } catch (IOException | JsonParseException e) {
            throw new InputException("a worker is started by 'talweg run', and has found none (" + e + ")", e);
        }
        leave(threads);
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
    private static void leave(List<Thread> threads) {
        threads.stream()
                .flatMap(thread -> Arrays.stream(thread.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .limit(1))
                .forEach(frame -> System.err.println(STANDING_AT + frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getLineNumber() > 0 ? ", line " + frame.getLineNumber() : "")));
        Thread.ofPlatform().daemon().start(() -> {
            try {
                Thread.sleep(MILLISECONDS_TO_LEAVE);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(0);
        });
    }
}

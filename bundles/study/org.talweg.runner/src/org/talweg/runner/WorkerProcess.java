package org.talweg.runner;

import com.google.gson.Gson;
import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.talweg.core.InputException;

/** The runner's hold on one {@link Worker}. The worker leaves by itself if the runner dies. */
final class WorkerProcess {
    private static final int MOST_STARTS = 4;
    private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

    /** Five minutes, since many tasks of a cluster may start from one network disk at once. */
    private static final int MOST_LOOKS = 3000;

    private static final long SECONDS_TO_LEAVE = 4;

    private final Process process;
    private final WorkerOutput output;
    private final List<WorkerConnection> links = new ArrayList<>();

    private WorkerProcess(Process process) {
        this.process = process;
        output = new WorkerOutput(process);
    }

    /** The product's start script, if this process was started by one. */
    static Optional<String> launcher() {
        return Optional.ofNullable(System.getProperty("talweg.launcher"));
    }

    /**
     * A worker that is ready, with that many lanes.
     *
     * @throws InputException if none can be started
     * @throws CancellationException if the work is stopped meanwhile
     */
    static WorkerProcess start(WorkerSettings terms, int lanes, BooleanSupplier stopped) {
        String complaint = "";
        for (int attempt = 0; attempt < MOST_STARTS && !stopped.getAsBoolean(); attempt++) {
            try {
                WorkerProcess worker = new WorkerProcess(command().start());
                try {
                    worker.connect(terms, lanes, stopped);
                    return worker;
                } catch (IOException e) {
                    boolean alive = worker.process.isAlive();
                    worker.end();
                    complaint = alive ? String.valueOf(e.getMessage()) : worker.output.complaint();
                }
            } catch (IOException e) {
                complaint = String.valueOf(e.getMessage());
            }
        }
        if (stopped.getAsBoolean()) {
            throw new CancellationException("the run was cancelled");
        }
        throw new InputException("a worker process cannot be started: " + complaint);
    }

    WorkerConnection link(int index) {
        return links.get(index);
    }

    int lanes() {
        return links.size();
    }

    WorkerOutput output() {
        return output;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Tells the worker to go, and does not wait. */
    void dismiss() {
        close(process.getOutputStream());
    }

    /** Tells the worker to go, kills it and its children if it does not, and returns its exit status. */
    synchronized int end() {
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        dismiss();
        try {
            if (!process.waitFor(SECONDS_TO_LEAVE, TimeUnit.SECONDS)) {
                process.toHandle().destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            process.toHandle().destroyForcibly();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        int status = process.onExit().join().exitValue();
        links.forEach(WorkerProcess::close);
        output.drain();
        return status;
    }

    private static ProcessBuilder command() {
        ProcessBuilder builder = new ProcessBuilder(launcher().orElseThrow(), "worker").redirectErrorStream(true);
        // After an OutOfMemoryError nothing in a JVM can be trusted, and any thread may be the one that gets it.
        builder.environment()
                .put(
                        "TALWEG_JAVA_OPTS",
                        System.getenv().getOrDefault("TALWEG_JAVA_OPTS", "") + " -XX:+ExitOnOutOfMemoryError");
        return builder;
    }

    /** By a socket, since the JVM and native code write to standard output as they please. */
    private void connect(WorkerSettings terms, int lanes, BooleanSupplier stopped) throws IOException {
        String password = UUID.randomUUID().toString();
        try (ServerSocketChannel server =
                        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null, lanes);
                Selector selector = Selector.open()) {
            Path socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
            try {
                server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
                String summons =
                        new Gson().toJson(new WorkerSettings.Summons(terms, socket.toString(), password, lanes));
                process.getOutputStream().write((summons + "\n").getBytes(StandardCharsets.UTF_8));
                process.getOutputStream().flush();
                for (int looks = 0; links.size() < lanes; looks++) {
                    if (looks > MOST_LOOKS + lanes || !process.isAlive() || stopped.getAsBoolean()) {
                        throw new IOException("it does not answer");
                    }
                    selector.select(key -> {}, MILLISECONDS_BETWEEN_LOOKS);
                    accept(server, password);
                }
            } finally {
                Files.deleteIfExists(socket);
            }
        }
    }

    private void accept(ServerSocketChannel server, String password) throws IOException {
        SocketChannel channel = server.accept();
        if (channel != null) {
            links.add(new WorkerConnection(channel));
            if (!password.equals(links.getLast().receiveText())) {
                throw new IOException("another process has answered in its place");
            }
        }
    }

    private static void close(Closeable pipe) {
        try {
            pipe.close();
        } catch (IOException e) {
            // Its other end has gone.
        }
    }
}

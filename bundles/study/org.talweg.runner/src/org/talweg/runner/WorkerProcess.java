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

/** The runner's handle on one {@link Worker} process. The worker exits by itself if the runner dies. */
final class WorkerProcess {
    private static final int MOST_STARTS = 4;
    private static final long MILLISECONDS_BETWEEN_POLLS = 100;

    /** Five minutes, since many tasks of a cluster may start from one network disk at once. */
    private static final int MOST_POLLS = 3000;

    private static final long SECONDS_TO_EXIT = 4;

    private final Process process;
    private final WorkerOutput output;
    private final List<WorkerConnection> connections = new ArrayList<>();

    private WorkerProcess(Process process) {
        this.process = process;
        output = new WorkerOutput(process);
    }

    /** The product's start script, if this process was started by one. */
    static Optional<String> launcher() {
        return Optional.ofNullable(System.getProperty("talweg.launcher"));
    }

    /**
     * A worker that is ready, with that many slots.
     *
     * @throws InputException if none can be started
     * @throws CancellationException if the work is stopped meanwhile
     */
    static WorkerProcess start(WorkerSettings settings, int slots, BooleanSupplier stopped) {
        String errorMessage = "";
        for (int attempt = 0; attempt < MOST_STARTS && !stopped.getAsBoolean(); attempt++) {
            try {
                WorkerProcess worker = new WorkerProcess(command().start());
                try {
                    worker.connect(settings, slots, stopped);
                    return worker;
                } catch (IOException e) {
                    boolean alive = worker.process.isAlive();
                    worker.end();
                    errorMessage = alive ? String.valueOf(e.getMessage()) : worker.output.errorMessage();
                }
            } catch (IOException e) {
                errorMessage = String.valueOf(e.getMessage());
            }
        }
        if (stopped.getAsBoolean()) {
            throw new CancellationException("the run was cancelled");
        }
        throw new InputException("a worker process cannot be started: " + errorMessage);
    }

    WorkerConnection connection(int index) {
        return connections.get(index);
    }

    int slots() {
        return connections.size();
    }

    WorkerOutput output() {
        return output;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Asks the worker to exit, and does not wait. */
    void requestExit() {
        close(process.getOutputStream());
    }

    /** Asks the worker to exit, kills it and its children if it does not, and returns its exit status. */
    synchronized int end() {
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        requestExit();
        try {
            if (!process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS)) {
                process.toHandle().destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            process.toHandle().destroyForcibly();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        int status = process.onExit().join().exitValue();
        connections.forEach(WorkerProcess::close);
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

    /** Connects through a socket, since the JVM and native code may write to standard output. */
    private void connect(WorkerSettings settings, int slots, BooleanSupplier stopped) throws IOException {
        String password = UUID.randomUUID().toString();
        try (ServerSocketChannel server =
                        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null, slots);
                Selector selector = Selector.open()) {
            Path socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
            try {
                server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
                String message = new Gson()
                        .toJson(new WorkerSettings.StartMessage(settings, socket.toString(), password, slots));
                process.getOutputStream().write((message + "\n").getBytes(StandardCharsets.UTF_8));
                process.getOutputStream().flush();
                for (int polls = 0; connections.size() < slots; polls++) {
                    if (polls > MOST_POLLS + slots || !process.isAlive() || stopped.getAsBoolean()) {
                        throw new IOException("it does not answer");
                    }
                    selector.select(key -> {}, MILLISECONDS_BETWEEN_POLLS);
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
            connections.add(new WorkerConnection(channel));
            if (!password.equals(connections.getLast().receiveText())) {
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

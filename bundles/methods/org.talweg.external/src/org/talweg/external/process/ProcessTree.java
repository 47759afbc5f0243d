package org.talweg.external.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process with all that it starts. It gets a session of its own where the system has setsid, so that its children
 * are found even once it has died, and so that Ctrl+C reaches Talweg alone. None outlives the JVM.
 *
 * <p>The shutdown hook may run when this bundle can load no more classes, so this class uses only the JDK for it.
 */
final class ProcessTree {
    private static final List<String> NEW_SESSION =
            Launch.onPath("setsid").stream().limit(1).map(Path::toString).toList();
    private static final Set<ProcessTree> RUNNING = new HashSet<>();
    private static final long MILLISECONDS_TO_DIE = 2000;
    private static final long MILLISECONDS_TO_LEAVE = 500;
    private static volatile boolean shuttingDown;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::endAll, "Talweg external programs"));
        } catch (IllegalStateException e) {
            shuttingDown = true;
        }
    }

    private final Process process;
    private volatile boolean idle;

    private ProcessTree(Process process) {
        this.process = process;
    }

    static ProcessTree start(Launch command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(NEW_SESSION.stream(), command.words().stream())
                        .toList())
                .directory(command.folder().toFile());
        builder.environment().putAll(command.environment());
        builder.environment().put("PWD", command.folder().toString());
        synchronized (RUNNING) {
            if (shuttingDown) {
                throw new IOException("Talweg is shutting down");
            }
            ProcessTree tree = new ProcessTree(builder.start());
            RUNNING.add(tree);
            return tree;
        }
    }

    static boolean isShuttingDown() {
        return shuttingDown;
    }

    private static void endAll() {
        List<ProcessTree> all;
        synchronized (RUNNING) {
            shuttingDown = true;
            all = List.copyOf(RUNNING);
        }
        all.forEach(ProcessTree::end);
    }

    Process process() {
        return process;
    }

    /** Whether it waits for a message, and so would take the end of its input as a request to leave. */
    void setIdle(boolean waits) {
        idle = waits;
    }

    /** Kills whatever is left, after an idle process has had a moment to close its files. */
    synchronized void end() {
        Set<ProcessHandle> members = new LinkedHashSet<>();
        if (idle && process.isAlive()) {
            members.addAll(process.descendants().toList());
            try {
                process.getOutputStream().close();
                awaitExit(MILLISECONDS_TO_LEAVE);
            } catch (IOException e) {
                // It has left already.
            }
        }
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MILLISECONDS_TO_DIE);
        members.addAll(members());
        // Again and again, since one may have started another meanwhile.
        while (!members.isEmpty() && System.nanoTime() - deadline < 0) {
            members.forEach(ProcessHandle::destroyForcibly);
            awaitExit(MILLISECONDS_TO_DIE);
            members = members();
        }
        synchronized (RUNNING) {
            RUNNING.remove(this);
        }
    }

    boolean awaitExit(long milliseconds) {
        try {
            return process.waitFor(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Set<ProcessHandle> members() {
        Set<ProcessHandle> members = new LinkedHashSet<>();
        if (process.isAlive()) {
            members.add(process.toHandle());
            members.addAll(process.descendants().toList());
        } else if (ProcessHandle.of(process.pid()).isPresent()) {
            // Another process has this id now. Ids are not reused while their session has members, so none is left.
            return members;
        }
        if (!NEW_SESSION.isEmpty()) {
            ProcessHandle.allProcesses().filter(this::isInSession).forEach(members::add);
        }
        return members;
    }

    /** After the name in brackets, Linux gives the state, the parent, the group and the session; see proc(5). */
    private boolean isInSession(ProcessHandle other) {
        try {
            String stat = Files.readString(Path.of("/proc/" + other.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length == 5 && !"Z".equals(fields[0]) && fields[3].equals(Long.toString(process.pid()));
        } catch (IOException e) {
            return false;
        }
    }
}

package org.talweg.external.process;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.run.Checkpoint;

/**
 * A running program. Messages pass on a thread of its own, so that the run's thread can watch for cancellation, the
 * time limit, silence and death. After any of those the program has been killed. For one thread at a time.
 */
public final class ChildProcess {
    /** The version of the protocol. */
    public static final String PROTOCOL = "1";

    private static final long MILLISECONDS_BETWEEN_CHECKS = 20;
    private static final long MILLISECONDS_TO_EXIT = 500;
    private static final int MOST_BEFORE_GREETING = 1 << 16;

    /** Some writing and reading. */
    public interface Exchange<T> {
        /** Throws a {@link ProtocolException} whose message completes "the program", if it does not like an answer. */
        T over(Wire wire) throws IOException;
    }

    private final ProcessTree tree;
    private final Wire wire;
    private final ProgramOutput output;
    private final ExecutorService messenger = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("Talweg external messages").factory());
    private String greeting = "";
    private String state = "";

    private ChildProcess(ProcessTree tree, boolean showOutput) {
        this.tree = tree;
        wire = new Wire(tree.process().getInputStream(), tree.process().getOutputStream());
        output = new ProgramOutput(tree.process().getErrorStream(), showOutput);
    }

    /**
     * Starts the program, and waits for its greeting.
     *
     * @param timeout for how many seconds it may be silent
     * @throws InputException here and in {@link #exchange}, if the program fails
     */
    public static ChildProcess start(Launch command, boolean showOutput, double timeout) {
        ChildProcess child;
        try {
            child = new ChildProcess(ProcessTree.start(command), showOutput);
        } catch (IOException e) {
            throw new InputException("the program cannot be started: " + e.getMessage(), e);
        }
        child.greeting = child.exchange(timeout, child::readGreeting);
        return child;
    }

    /** Skips any lines before the greeting: a banner, or output from before the adapter redirected it. */
    private String readGreeting(Wire from) throws IOException {
        int skipped = 0;
        while (skipped < MOST_BEFORE_GREETING) {
            String line = from.readLine();
            if (line.matches("(?s)talweg \\d+ .*")) {
                Message versioned = Message.parse(Message.parse(line).rest());
                if (!PROTOCOL.equals(versioned.word())) {
                    throw new ProtocolException("speaks version " + versioned.word()
                            + " of the protocol, and this Talweg version " + PROTOCOL);
                }
                return versioned.rest();
            }
            if (line.startsWith("error ")) {
                throw Message.parse(line).unexpected("a greeting");
            }
            output.add(line.isEmpty() ? "" : line + "\n");
            skipped += line.length() + 1;
        }
        throw new ProtocolException("prints much, but no greeting");
    }

    /** The JSON with which it declared itself. */
    public String greeting() {
        return greeting;
    }

    /** What it has last been set up for. */
    public String state() {
        return state;
    }

    /** Notes what it is being set up for, and forgets what it has printed so far. */
    public void begin(String newState) {
        if (!state.isEmpty()) {
            output.clear();
        }
        state = newState;
    }

    /** Whether it can take another message. */
    public boolean isAlive() {
        return !messenger.isShutdown() && tree.process().isAlive();
    }

    /** Carries out the exchange, which may take so many seconds. */
    public <T> T exchange(double timeout, Exchange<T> exchange) {
        tree.setIdle(false);
        boolean answered = false;
        try {
            T answer = await(messenger.submit(() -> exchange.over(wire)), timeout);
            answered = true;
            tree.setIdle(true);
            return answer;
        } catch (ExecutionException e) {
            throw failure(
                    e.getCause() instanceof ProtocolException violation ? "" + violation.getMessage() : howItEnded());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted");
        } finally {
            if (!answered) {
                end();
            }
        }
    }

    private <T> T await(Future<T> answer, double timeout) throws ExecutionException, InterruptedException {
        long start = System.nanoTime();
        boolean dead = false;
        while (true) {
            try {
                return answer.get(MILLISECONDS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                Checkpoint.pass();
                if ((System.nanoTime() - start) * 1e-9 > timeout) {
                    throw failure("gave no answer for " + Numbers.exact(timeout)
                            + " s ('talweg config external-timeout SECONDS' allows more)");
                }
                if (!dead && !tree.process().isAlive()) {
                    // Its children may hold the pipe open.
                    dead = true;
                    tree.end();
                }
            }
        }
    }

    private String howItEnded() {
        return (tree.awaitExit(MILLISECONDS_TO_EXIT)
                        ? "ended with status " + tree.process().exitValue()
                        : "closed its input or output")
                + (greeting.isEmpty() ? " before its greeting" : "");
    }

    private InputException failure(String what) {
        end();
        if (ProcessTree.isShuttingDown()) {
            // It was killed for Ctrl+C, and the run is about to be cancelled: that is no fault to record.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLISECONDS_TO_EXIT));
            Checkpoint.pass();
        }
        String last = output.last();
        return new InputException("the program " + what + (last.isEmpty() ? "" : "; its last output: " + last));
    }

    /** Ends it and all that it has started. */
    public void end() {
        if (!messenger.isShutdown()) {
            messenger.shutdown();
            tree.end();
        }
    }
}

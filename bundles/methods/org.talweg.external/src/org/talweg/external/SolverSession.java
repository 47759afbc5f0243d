package org.talweg.external;

import com.google.gson.JsonObject;
import org.talweg.core.InputException;
import org.talweg.core.run.Checkpoint;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Message;
import org.talweg.external.process.Pool;
import org.talweg.external.process.Wire;

/** One run of an external solver, in which the program asks and the referee counts. */
final class SolverSession {
    /** For how many seconds a solver may tidy up once it is told to stop. */
    private static final double GRACE = 2;

    private final Run run;
    private final ChildProcess child;
    private final double timeout;
    private final double[] x;
    private double region;
    private boolean awaitsAnswer;

    private SolverSession(Run run, ChildProcess child, double timeout) {
        this.run = run;
        this.child = child;
        this.timeout = timeout;
        x = new double[run.dimension()];
    }

    /** Lets a program from the pool minimise. However the run ends, the program is back in the pool or has ended. */
    static void minimise(Run run, Pool pool, JsonObject parameters, double timeout) {
        ChildProcess child = run.offTheClock(() -> pool.take(""));
        try {
            new SolverSession(run, child, timeout).serve(parameters);
        } finally {
            if (child.isAlive() && Handshake.parse(child.greeting()).isReusable()) {
                pool.give(child);
            } else {
                child.end();
            }
        }
    }

    private void serve(JsonObject parameters) {
        SolverPoints points = new SolverPoints(run);
        String task = task(parameters);
        child.begin(task);
        try {
            Message request = ask(wire -> wire.send(task).send(points.iterate()));
            while (awaitsAnswer) {
                run.checkpoint();
                request = answer(request, points);
            }
            throw run.giveUp(
                    "stalled".equals(request.word()) ? Reason.STALLED : Reason.SOLVER_STOPPED,
                    request.text().isEmpty() ? "the solver returned with no stopping rule met" : request.text());
        } finally {
            if (awaitsAnswer) {
                stop();
            }
        }
    }

    private String task(JsonObject parameters) {
        JsonObject task = new JsonObject();
        task.addProperty("n", x.length);
        task.add("parameters", parameters);
        task.add("gradient_tolerance", Json.real(run.rules().gradientTolerance()));
        task.add("region_tolerance", Json.real(run.rules().regionTolerance()));
        return "solve " + task;
    }

    private Message answer(Message request, SolverPoints points) {
        if (request.is("accept")) {
            points.accept(x, region);
            return ask(wire -> wire.send("ok"));
        }
        boolean withGradient = request.is("gradient");
        Point point = points.evaluate(x, withGradient);
        double value = point.value();
        double[] gradient = withGradient ? point.gradient() : new double[0];
        return ask(wire -> wire.send("ok").send(value).send(gradient));
    }

    /** Sends a message, and reads the next request with its numbers. */
    private Message ask(ChildProcess.Exchange<Wire> message) {
        awaitsAnswer = false;
        Message request = child.exchange(timeout, wire -> {
            Message next = message.over(wire).receive();
            if (next.is("accept")) {
                region = wire.number();
            }
            if (next.is("value") || next.is("gradient") || next.is("accept")) {
                wire.fill(x);
            } else if (!isLast(next)) {
                throw next.unexpected("value, gradient, accept, done or stalled");
            }
            return next;
        });
        awaitsAnswer = !isLast(request);
        return request;
    }

    private static boolean isLast(Message message) {
        return "done".equals(message.word()) || "stalled".equals(message.word());
    }

    private void stop() {
        try {
            // The run is over, so its checkpoint would throw.
            Checkpoint.during(
                    () -> {},
                    () -> child.exchange(GRACE, wire -> {
                        Message last = wire.send("stop").receive();
                        if (!isLast(last)) {
                            throw last.unexpected("done");
                        }
                        return last;
                    }));
        } catch (InputException e) {
            // It has been killed, and the run's ending stands.
        }
    }
}

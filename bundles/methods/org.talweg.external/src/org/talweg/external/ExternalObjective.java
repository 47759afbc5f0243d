package org.talweg.external;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Message;
import org.talweg.external.process.Pool;
import org.talweg.external.process.Wire;

/**
 * A problem that is one of the user's programs. Since a problem has no close method, each call borrows a process from a
 * pool. No process is started until the start or a value is asked for.
 */
public final class ExternalObjective implements Problem, Gradient {
    private final Program program;
    private final int dimension;
    private final String task;
    private final double timeout = TimeoutSetting.seconds();
    private final Pool pool;

    /** Creates the problem of an entry that {@link ProgramSource} has declared. */
    public ExternalObjective(Parameters parameters) {
        program = Program.of(parameters);
        dimension = parameters.integer("n");
        JsonObject json = new JsonObject();
        json.addProperty("n", dimension);
        json.add("parameters", program.greeting().values(parameters));
        task = "problem " + json;
        pool = program.pool(timeout);
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double[] start() {
        ChildProcess child = pool.take(task);
        double[] start = setUp(child);
        pool.give(child);
        return start;
    }

    @Override
    public double value(double[] x) {
        return evaluate("value", x, new double[0]);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return evaluate("gradient", x, gradient);
    }

    @Override
    public OptionalDouble knownMinimum() {
        return program.greeting().minimum();
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return type == Gradient.class && !program.greeting().hasGradient()
                ? Optional.empty()
                : Problem.super.ability(type);
    }

    /** A process whose exchange fails has ended, and is not given back. */
    private double evaluate(String request, double[] x, double[] gradient) {
        ChildProcess child = pool.take(task);
        if (!child.state().equals(task)) {
            setUp(child);
        }
        double value = child.exchange(timeout, wire -> {
            double answer = confirmed(wire.send(request).send(x)).number();
            wire.fill(gradient);
            return answer;
        });
        pool.give(child);
        return value;
    }

    private double[] setUp(ChildProcess child) {
        double[] start = new double[dimension];
        child.begin(task);
        return child.exchange(timeout, wire -> {
            confirmed(wire.send(task)).fill(start);
            return start;
        });
    }

    private static Wire confirmed(Wire wire) throws IOException {
        Message answer = wire.receive();
        if (!answer.is("ok")) {
            throw answer.unexpected("ok");
        }
        return wire;
    }
}

package org.talweg.problems.sif;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;

/** {@code sif}: the problem of a file in the Standard Input Format of CUTEst. */
public final class SifProblem implements Problem {
    private final Structure structure;
    private Optional<Objective> objective = Optional.empty();
    private Optional<Optional<GroupResiduals>> squares = Optional.empty();

    /** Decodes the file, unless that has been done with these settings. */
    public SifProblem(Parameters parameters) {
        SifFile file = SifFile.of(parameters.file("file"));
        Map<String, Double> settings = new TreeMap<>();
        file.settable().stream()
                .map(Card::second)
                .filter(parameters::has)
                .forEach(name -> settings.put(name, parameters.real(name)));
        structure = file.structure(
                parameters.has("n") ? file.sized(settings, parameters.integer("n")) : settings,
                "automatic".equals(parameters.text("derivatives")));
    }

    @Override
    public int dimension() {
        return structure.start().length;
    }

    @Override
    public double[] start() {
        return structure.start().clone();
    }

    @Override
    public double value(double[] x) {
        return objective().value(x);
    }

    /** The work arrays are made on first use, since most instances are only made to check settings. */
    @Override
    public <T> Optional<T> ability(Class<T> type) {
        if (type.isAssignableFrom(Objective.class)) {
            return Optional.of(type.cast(objective()));
        }
        if (!type.isAssignableFrom(GroupResiduals.class)) {
            return Optional.empty();
        }
        if (squares.isEmpty()) {
            squares = Optional.of(GroupResiduals.of(structure));
        }
        return squares.get().map(type::cast);
    }

    private Objective objective() {
        if (objective.isEmpty()) {
            objective = Optional.of(new Objective(structure));
        }
        return objective.get();
    }
}

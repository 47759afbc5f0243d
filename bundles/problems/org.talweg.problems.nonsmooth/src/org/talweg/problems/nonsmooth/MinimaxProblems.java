package org.talweg.problems.nonsmooth;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.talweg.core.Parameters;

/** The envelopes of four classical maxima of convex quadratics. */
public final class MinimaxProblems {
    private MinimaxProblems() {}

    private static double[] of(double... numbers) {
        return numbers;
    }

    /** objective + weight · max(0, constraints…), the exact penalty function of a constrained problem. */
    private static MaxOfQuadratics penalised(Piece objective, double weight, Piece... constraints) {
        return new MaxOfQuadratics(Stream.concat(
                        Stream.of(objective), Arrays.stream(constraints).map(piece -> objective.plus(weight, piece)))
                .toList());
    }

    /** {@code max-dem}. */
    public static final class Dem extends InexactEnvelope {
        /** Creates the problem from its declared parameters. */
        public Dem(Parameters parameters) {
            super(
                    new MaxOfQuadratics(List.of(
                            new Piece(of(0, 0), of(5, 1), 0),
                            new Piece(of(0, 0), of(-5, 1), 0),
                            new Piece(of(1, 1), of(0, 4), 0))),
                    parameters.real("lambda"),
                    of(1, 1),
                    OptionalDouble.of(-3));
        }
    }

    /** {@code max-ql}. */
    public static final class Ql extends InexactEnvelope {
        /** Creates the problem from its declared parameters. */
        public Ql(Parameters parameters) {
            super(
                    penalised(
                            new Piece(of(1, 1), of(0, 0), 0),
                            10,
                            new Piece(of(0, 0), of(-4, -1), 4),
                            new Piece(of(0, 0), of(-1, -2), 6)),
                    parameters.real("lambda"),
                    of(-1, 5),
                    OptionalDouble.of(7.2));
        }
    }

    /** {@code max-lq}. */
    public static final class Lq extends InexactEnvelope {
        /** Creates the problem from its declared parameters. */
        public Lq(Parameters parameters) {
            super(
                    penalised(new Piece(of(0, 0), of(-1, -1), 0), 1, new Piece(of(1, 1), of(0, 0), -1)),
                    parameters.real("lambda"),
                    of(-0.5, -0.5),
                    OptionalDouble.of(-Math.sqrt(2)));
        }
    }

    /** {@code max-rosen-suzuki}. */
    public static final class RosenSuzuki extends InexactEnvelope {
        /** Creates the problem from its declared parameters. */
        public RosenSuzuki(Parameters parameters) {
            super(
                    penalised(
                            new Piece(of(1, 1, 2, 1), of(-5, -5, -21, 7), 0),
                            10,
                            new Piece(of(1, 1, 1, 1), of(1, -1, 1, -1), -8),
                            new Piece(of(1, 2, 1, 2), of(-1, 0, 0, -1), -10),
                            new Piece(of(2, 1, 1, 0), of(2, -1, 0, -1), -5)),
                    parameters.real("lambda"),
                    of(0, 0, 0, 0),
                    OptionalDouble.of(-44));
        }
    }
}

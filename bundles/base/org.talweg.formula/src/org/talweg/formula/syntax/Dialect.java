package org.talweg.formula.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The built-in functions and constants of a language. Functions are known in any letter case. */
enum Dialect {
    FORMULA(Map.of(
            "pi",
            Math.PI,
            "Pi",
            Math.PI,
            "PI",
            Math.PI,
            "π",
            Math.PI,
            "inf",
            Double.POSITIVE_INFINITY,
            "Inf",
            Double.POSITIVE_INFINITY,
            "nan",
            Double.NaN,
            "NaN",
            Double.NaN)),
    FORTRAN(Map.of());

    private final Map<String, Double> constants;

    Dialect(Map<String, Double> constants) {
        this.constants = constants;
    }

    Optional<Double> constant(String name) {
        return Optional.ofNullable(constants.get(name));
    }

    /** The operations by their names in lower case. */
    Map<String, Op> functions() {
        return this == FORMULA ? Tables.FORMULA_FUNCTIONS : Tables.FORTRAN_FUNCTIONS;
    }

    private static final class Tables {
        static final Map<String, Op> FORMULA_FUNCTIONS = formula();
        static final Map<String, Op> FORTRAN_FUNCTIONS = fortran();

        private static Map<String, Op> formula() {
            Map<String, Op> table = new TreeMap<>();
            Stream.concat(
                            EnumSet.range(Op.SQRT, Op.ATANH).stream(),
                            Stream.of(Op.POW, Op.ABS, Op.MIN, Op.MAX, Op.FLOOR, Op.CEIL, Op.ROUND, Op.MOD))
                    .forEach(op -> table.put(lowerCase(op), op));
            for (Op op : List.of(Op.ASIN, Op.ACOS, Op.ATAN, Op.ATAN2, Op.ASINH, Op.ACOSH, Op.ATANH)) {
                table.put("arc" + lowerCase(op).substring(1), op);
            }
            table.putAll(Map.of("ln", Op.LOG, "sign", Op.SIGNUM, "sgn", Op.SIGNUM, "if", Op.SELECT));
            return table;
        }

        private static Map<String, Op> fortran() {
            Map<String, Op> table = new TreeMap<>();
            for (Op op : List.of(
                    Op.ABS, Op.SQRT, Op.EXP, Op.LOG, Op.LOG10, Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN,
                    Op.ATAN2, Op.SINH, Op.COSH, Op.TANH)) {
                table.put(lowerCase(op), op);
                table.put("d" + lowerCase(op), op);
            }
            Map.of(
                            Op.ABS,
                            "iabs",
                            Op.LOG,
                            "alog",
                            Op.LOG10,
                            "alog10",
                            Op.MAX,
                            "max max0 amax1 dmax1",
                            Op.MIN,
                            "min min0 amin1 dmin1",
                            Op.REMAINDER,
                            "mod amod dmod",
                            Op.WITH_SIGN,
                            "sign isign dsign")
                    .forEach((op, names) -> List.of(names.split(" ")).forEach(name -> table.put(name, op)));
            return table;
        }

        private static String lowerCase(Op op) {
            return op.name().toLowerCase(Locale.ROOT);
        }
    }
}

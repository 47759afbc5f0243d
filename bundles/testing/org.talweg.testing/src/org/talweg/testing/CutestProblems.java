package org.talweg.testing;

import java.util.OptionalLong;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Spec;
import org.talweg.core.problem.Problem;

/** CUTEst's problems and their reference values, for tests that declare {@link DataSet#CUTEST}. */
public final class CutestProblems {
    private CutestProblems() {}

    /** The size, value and gradient norm of each problem. */
    public static ReferenceTable reference() {
        return ReferenceTable.read(DataSet.CUTEST.file("reference.csv"));
    }

    /** The evaluations that SciPy's methods need. */
    public static ReferenceTable sciPyBaseline() {
        return ReferenceTable.read(DataSet.CUTEST.file("scipy-baseline.csv"));
    }

    /** The built-in catalogue with the SIF files. */
    public static Catalog catalog() {
        return BuiltIns.CATALOG.withFolder("cutest", DataSet.CUTEST.folder());
    }

    /** The problem of a spec such as {@code ARWHEAD N=20}. */
    public static Problem problem(String spec) {
        return catalog()
                .problem(Spec.parse("cutest:" + spec), OptionalLong.empty())
                .create();
    }

    public static Problem problem(String spec, int n) {
        return catalog()
                .problem(Spec.parse("cutest:" + spec), OptionalLong.of(n))
                .create();
    }

    /** The spec that gives the problem the parameters for which both tables were made. */
    public static String referenceSpec(String name) {
        return name + " " + reference().row("problem", name).text("parameters").replace(';', ' ');
    }
}

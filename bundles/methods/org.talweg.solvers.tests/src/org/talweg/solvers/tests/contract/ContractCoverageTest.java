package org.talweg.solvers.tests.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.testing.BuiltIns;

/** A new bundle of solvers must bring its subclass of {@link SolverContract}. */
class ContractCoverageTest {
    @Test
    void everySolverInheritsTheContract() throws ClassNotFoundException {
        for (Entry entry : BuiltIns.CATALOG.entries(Kind.SOLVER)) {
            String family = entry.bundle().substring(entry.bundle().lastIndexOf('.') + 1);
            String name = Character.toUpperCase(family.charAt(0)) + family.substring(1) + "ContractTest";
            assertEquals(
                    SolverContract.class,
                    Class.forName(getClass().getPackageName() + "." + name).getSuperclass());
        }
    }
}

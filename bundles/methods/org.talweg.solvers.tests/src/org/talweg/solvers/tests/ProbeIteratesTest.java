package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;

/** Checks each formula for a direction against an independent implementation, by five steps of fixed length. */
class ProbeIteratesTest {
    static List<ReferenceRow> checkValues() {
        List<ReferenceRow> rows = ReferenceTable.read(ProbeIteratesTest.class, "probe-iterates.csv")
                .rows();
        assertEquals(115, rows.size());
        return rows;
    }

    @ParameterizedTest
    @MethodSource("checkValues")
    void theFifthIterateIsTheCheckValue(ReferenceRow row) {
        String method = row.text("solver") + " / fixed step=" + row.text("step");
        assertArrayEquals(
                row.vector("x5"),
                Methods.iterates(method, BuiltIns.problem("probe"), 5).get(5),
                1e-9,
                method);
    }
}

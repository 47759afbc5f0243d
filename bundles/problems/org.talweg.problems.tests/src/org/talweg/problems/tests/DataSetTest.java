package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;

/** A test that forgets to declare its data must fail for its author, and not only in a clone that lacks the data. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DataSetTest {
    private static void assertRefused(DataSet data) {
        String message = assertThrows(IllegalStateException.class, data::folder).getMessage();
        assertTrue(message.contains("@NeedsData(DataSet." + data + ")"), message);
    }

    @Test
    @Order(1)
    @NeedsData(DataSet.CUTEST)
    void onlyTheDeclaredDataCanBeRead() {
        assertTrue(Files.exists(DataSet.CUTEST.file("ROSENBR.SIF")));
        assertRefused(DataSet.NIST);
    }

    @Test
    @Order(2)
    void theDeclarationOfAnEarlierTestDoesNotCount() {
        assertRefused(DataSet.CUTEST);
    }
}

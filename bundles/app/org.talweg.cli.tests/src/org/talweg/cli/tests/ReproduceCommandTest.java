package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.SharedData;

class ReproduceCommandTest {
    @Test
    @NeedsData(DataSet.CHECK_VALUES)
    void everyPaperIsListed() {
        List<JsonObject> papers = Reply.talweg("list", "papers", "--json").json();
        assertEquals(23, papers.size());
        papers.forEach(paper ->
                assertFalse(SharedData.lines("methods/" + paper.get("id").getAsString() + ".md")
                        .isEmpty()));
    }

    @Test
    void eachClaimGetsALine() {
        List<JsonObject> claims =
                Reply.talweg("reproduce", "nocedal-1993", "--json").json();
        assertTrue(claims.size() > 1);
        for (JsonObject claim : claims) {
            assertEquals("nocedal-1993", claim.get("paper").getAsString());
            assertTrue(claim.get("verdict").getAsString().matches("holds|does-not-hold|mixed|untestable"));
            assertFalse(claim.get("claim").getAsString().isEmpty()
                    || claim.get("evidence").getAsString().isEmpty());
        }
    }

    @Test
    void aMistypedPaperGetsTheNearestName() {
        Reply reply = Reply.talweg("reproduce", "buckley-1987");
        assertEquals(2, reply.status());
        assertTrue(reply.err().contains("buckley-1978"), reply.err());
    }
}

package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReproduceCommandTest {
    @Test
    void everyPaperIsListed() {
        String ids = """
                al-bayati-2004 al-bayati-ali-undated al-bayati-hassen-2001 al-bayati-qasim-2007
                al-bayati-sharif-2012 al-issa-2024 al-naemi-2022 aljarjary-2024 buckley-1978 dehghani-2018
                hassan-2013 ismael-2013 lee-1992 moghrabi-2002 moghrabi-2018 nocedal-1993 oren-1973 phua-1971
                qin-2007 shanno-1978 wu-2021 younis-2008 zhou-2015
                """;
        assertEquals(
                List.of(ids.split("\\s+")),
                Reply.talweg("list", "papers", "--json").column("id").stream()
                        .sorted()
                        .toList());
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

package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @Test
    void aPropertyThatIsLackingIsNoFault() {
        Reply reply = talweg("plugin check 'cg-formula beta=\"dot(g,y)/dot(d,y)/2\"'");
        assertEquals(0, reply.status(), reply.toString());
        assertTrue(reply.out().lines().findFirst().orElseThrow().endsWith(": no fault"), reply.out());
        assertTrue(reply.out().matches("(?s).*need not have.*\n +no +It minimises a quadratic.*"), reply.out());
    }

    @Test
    void aFaultGivesStatus1AndIsNamedInJson() {
        Reply reply = talweg("plugin check 'fixed step=100' --json");
        assertEquals(1, reply.status(), reply.toString());
        JsonObject progress = reply.json().get(reply.column("check").indexOf("progress"));
        assertEquals(
                List.of("kind", "subject", "check", "required", "statement", "result", "message"),
                List.copyOf(progress.keySet()));
        assertEquals("line search", progress.get("kind").getAsString());
        assertEquals("fault", progress.get("result").getAsString());
    }

    @Test
    void theSearchAndTheSizeCanBeChosen() {
        assertTrue(
                talweg("plugin check lbfgs --line-search armijo").out().startsWith("solver lbfgs / armijo: no fault"));
        assertTrue(talweg("plugin check 'formula f=sqrt(-1-x^2)'").out().contains("f is NaN at the start"));
        assertEquals(0, talweg("plugin check extended-rosenbrock --n 6").status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            lbgfs; lbfgs
            'lbfgs memory=0'; memory must be
            'cg-formula beta=dot(g,q)'; 'q'
            bfgs --line-search armjio; armijo
            extended-rosenbrock --n 3; n must be
            bfgs --timeout 0; --timeout must be
            absent.jar; absent.jar
            """)
    void badInputGivesStatus2(String arguments, String words) {
        Reply reply = talweg("plugin check " + arguments);
        assertEquals(2, reply.status(), reply.toString());
        assertTrue(reply.err().contains(words), reply.err());
    }

    @Test
    void aFolderIsNotTakenForAnId() {
        // A name without a slash, for a folder that is there wherever the tests run.
        Reply reply = talweg("plugin check ..");
        assertEquals(2, reply.status());
        assertTrue(reply.err().contains("'talweg plugin build' makes a jar"), reply.err());
    }
}

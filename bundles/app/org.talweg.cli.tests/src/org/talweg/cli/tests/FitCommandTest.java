package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.testing.Checkout;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;

class FitCommandTest {
    @TempDir
    Path folder;

    @Test
    @NeedsData(DataSet.NIST)
    void aNistFileBringsItsModelAndStarts() {
        JsonObject fit = Reply.talweg("fit", DataSet.NIST.file("Nelson.dat").toString(), "--start", "2", "--json")
                .json()
                .getFirst();
        assertTrue(fit.get("converged").getAsBoolean());
        assertEquals(
                5.6177717026E-09, fit.getAsJsonObject("parameters").get("b2").getAsDouble(), 1e-17);
        assertEquals(
                3.9572366543E-03,
                fit.getAsJsonObject("standard_errors").get("b3").getAsDouble(),
                1e-11);
        assertEquals(3.7976833176, fit.get("residual_sum_of_squares").getAsDouble(), 1e-9);
        assertEquals(128, fit.get("observations").getAsInt());
        assertEquals(0, fit.getAsJsonArray("warnings").size());
    }

    @Test
    void standardErrorsSurviveZerosScalesAndProducts() throws IOException {
        String file = Files.writeString(folder.resolve("a b.csv"), "x,y\n-1,1\n0,0\n1,1\n0,1\n")
                .toString();
        JsonObject scaled = Reply.talweg("fit", file, "--model", "y = 1e9*a + 1e-9*b*x", "--json")
                .json()
                .getFirst();
        assertEquals(
                Math.sqrt(0.375 / 4),
                1e9 * scaled.getAsJsonObject("standard_errors").get("a").getAsDouble(),
                1e-12);
        assertEquals(
                Math.sqrt(0.375 / 2),
                1e-9 * scaled.getAsJsonObject("standard_errors").get("b").getAsDouble(),
                1e-12);
        JsonObject product = Reply.talweg("fit", file, "--model", "y = p*q + b*x", "--json")
                .json()
                .getFirst();
        assertTrue(product.getAsJsonArray("warnings").get(0).getAsString().startsWith("p and q cannot be told apart"));
        assertTrue(product.getAsJsonObject("standard_errors").get("p").isJsonNull());
    }

    @Test
    void aMinimumThatIsNotAttainedIsNoSuccess() throws IOException {
        Path residuals = folder.resolve("r.csv");
        Reply reply = Reply.talweg(
                "fit",
                Checkout.ROOT.resolve("examples/douglas-fir.csv").toString(),
                "--model",
                "richards",
                "--x",
                "t",
                "--y",
                "spacing_2",
                "--residuals",
                residuals.toString());
        assertEquals(1, reply.status());
        assertTrue(reply.err().contains("The minimum is not attained"), reply.err());
        assertEquals(22, Files.readAllLines(residuals).size());
    }

    @Test
    void theDataAreNeverReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "1,2\n2,3\n3,5\n");
        assertEquals(
                2,
                Reply.talweg("fit", file.toString(), "--model", "line", "--residuals", file.toString())
                        .status());
        assertEquals("1,2\n2,3\n3,5\n", Files.readString(file));
    }
}

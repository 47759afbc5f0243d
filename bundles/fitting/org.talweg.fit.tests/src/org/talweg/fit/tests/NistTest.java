package org.talweg.fit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Estimate;
import org.talweg.fit.search.Fit;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;

/** The accuracy that docs/fitting.md and the README claim on NIST's nonlinear regression sets. */
@NeedsData(DataSet.NIST)
class NistTest {
    private static final int CERTIFIED_DIGITS = 11;

    private record CertifiedParameter(double value, double standardError) {}

    /** The number of correct digits: −log₁₀ of the relative error. */
    private static double digits(double value, double certified) {
        return Math.min(CERTIFIED_DIGITS, -StrictMath.log10(Math.abs(value / certified - 1)));
    }

    /** From the lines "b1 = first start, second start, value, standard error". */
    private static List<CertifiedParameter> certified(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("\\s*b\\d+ =.*"))
                .map(line -> line.strip().split("\\s+"))
                .map(words -> new CertifiedParameter(Double.parseDouble(words[4]), Double.parseDouble(words[5])))
                .toList();
    }

    /** Checks one fit, and returns the correct digits of its worst parameter. */
    private static double checkFit(Path file, int start) throws IOException {
        Settings settings = Fitting.settings("start: " + start);
        Fit fit = Fitting.fit(settings.read(file), settings);
        String run = file.getFileName() + " from start " + start;
        List<CertifiedParameter> certified = certified(file);
        assertTrue(fit.converged(), run);
        assertEquals(List.of(), fit.warnings(), run);
        assertEquals(certified.size(), fit.estimates().size(), run);
        double worst = CERTIFIED_DIGITS;
        for (int j = 0; j < certified.size(); j++) {
            Estimate estimate = fit.estimates().get(j);
            worst = Math.min(worst, digits(estimate.value(), certified.get(j).value()));
            // The residuals of Lanczos1 are rounding errors, so its standard errors cannot be reproduced.
            if (!file.endsWith("Lanczos1.dat")) {
                double errorDigits =
                        digits(estimate.standardError(), certified.get(j).standardError());
                assertTrue(errorDigits >= 10, run + ": a standard error has " + errorDigits + " digits");
            }
        }
        assertTrue(worst >= 10.3, run + ": a parameter has " + worst + " digits");
        return worst;
    }

    @Test
    void bothStartsOfEveryFileGiveTheCertifiedValues() throws IOException {
        List<Path> files;
        try (Stream<Path> listing = Files.list(DataSet.NIST.folder())) {
            files = listing.filter(file -> file.toString().endsWith(".dat"))
                    .sorted()
                    .toList();
        }
        assertEquals(19, files.size());
        DoubleSummaryStatistics worstDigits = new DoubleSummaryStatistics();
        for (Path file : files) {
            worstDigits.accept(checkFit(file, 1));
            worstDigits.accept(checkFit(file, 2));
        }
        assertTrue(worstDigits.getAverage() >= 10.7, worstDigits.toString());
    }
}

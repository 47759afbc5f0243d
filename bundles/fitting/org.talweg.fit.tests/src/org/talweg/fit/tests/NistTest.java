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

class NistTest {
    private static double digits(double value, String certified) {
        return Math.min(11, -StrictMath.log10(Math.abs(value / Double.parseDouble(certified) - 1)));
    }

    @Test
    @NeedsData(DataSet.NIST)
    void bothStartsOfEveryFileGiveTheCertifiedValues() throws IOException {
        DoubleSummaryStatistics worstDigits = new DoubleSummaryStatistics();
        List<Path> files;
        try (Stream<Path> listing = Files.list(DataSet.NIST.folder())) {
            files = listing.filter(file -> file.toString().endsWith(".dat"))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            List<String[]> certified = Files.readAllLines(file).stream()
                    .filter(line -> line.matches("\\s*b\\d+ =.*"))
                    .map(line -> line.strip().split("\\s+"))
                    .toList();
            for (String start : List.of("1", "2")) {
                Settings settings = Fitting.settings("start: " + start);
                Fit fit = Fitting.fit(settings.read(file), settings);
                String run = file.getFileName() + " from start " + start;
                assertTrue(fit.converged(), run);
                assertEquals(List.of(), fit.warnings(), run);
                double worst = 11;
                for (int j = 0; j < certified.size(); j++) {
                    Estimate estimate = fit.estimates().get(j);
                    worst = Math.min(worst, digits(estimate.value(), certified.get(j)[4]));
                    // Lanczos1's residuals are rounding.
                    assertTrue(
                            file.endsWith("Lanczos1.dat")
                                    || digits(
                                                    estimate.standardError(),
                                                    certified.get(j)[5])
                                            >= 4,
                            run);
                }
                assertTrue(worst > 6, run + ": " + worst);
                worstDigits.accept(worst);
            }
        }
        assertTrue(worstDigits.getCount() >= 38 && worstDigits.getAverage() >= 10, worstDigits.toString());
    }
}

package org.talweg.runner.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunRecord;
import org.talweg.runner.ExperimentRunner;
import org.talweg.testing.BuiltIns;

/** Experiments written in a line, and their numbers. */
final class Experiments {
    private Experiments() {}

    static ExperimentRunner runner(Path folder, String body) throws IOException {
        String text = "<t:Experiment xmlns:t='urn:talweg:experiment:1'>" + body + "</t:Experiment>";
        Path file = Files.writeString(folder.resolve("a.experiment"), text);
        return new ExperimentRunner(BuiltIns.CATALOG, new Plan(ExperimentFiles.load(file), BuiltIns.CATALOG), text);
    }

    static void sql(Path file, String statement) throws SQLException {
        try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
                Statement change = connection.createStatement()) {
            change.execute(statement);
        }
    }

    /** The first column of a query's rows, as text. */
    static List<String> query(Path file, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(String.valueOf(rows.getString(1)));
            }
        }
        return values;
    }

    static List<String> numbers(Path file) {
        return numbers(ResultsReader.read(file).runs());
    }

    /** Everything but times and positions. */
    static String numbers(RunRecord run) {
        Outcome outcome = run.outcome();
        return List.of(
                        run.identity(),
                        run.knownMinimum(),
                        outcome.reason(),
                        outcome.message(),
                        outcome.counts(),
                        outcome.counts().tallies(),
                        outcome.best().value(),
                        outcome.best().gradientNorm(),
                        outcome.lastIterate().gradientNorm(),
                        Arrays.toString(outcome.best().x()),
                        Arrays.toString(outcome.lastIterate().x()),
                        run.trace().stream()
                                .map(point -> List.of(point.evaluations(), point.value(), point.gradientNorm()))
                                .toList())
                .toString();
    }

    static List<String> numbers(List<RunRecord> runs) {
        return runs.stream().map(Experiments::numbers).toList();
    }
}

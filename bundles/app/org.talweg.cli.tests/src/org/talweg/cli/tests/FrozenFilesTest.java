package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputFile;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;
import org.talweg.results.Field;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunRecord;
import org.talweg.testing.Checkout;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The files of earlier releases open whole, export and run. The frozen plug-in is in releng/test-compatibility. */
class FrozenFilesTest {
    private static final Path FIXTURES = Checkout.ROOT.resolve("compatibility/fixtures");

    /** A copy, since opening or running a file may write beside it. */
    @TempDir
    Path folder;

    private static List<Path> filesIn(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(Files::isRegularFile).map(top::relativize).toList();
        }
    }

    @BeforeEach
    void copy() throws IOException {
        for (Path file : filesIn(FIXTURES.resolve("0.1"))) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(FIXTURES.resolve("0.1").resolve(file), folder.resolve(file));
        }
    }

    @Test
    void noFixtureHasChanged() throws IOException {
        Path sums = FIXTURES.resolve("SHA256SUMS");
        Set<String> found = new TreeSet<>();
        for (Path file : filesIn(FIXTURES)) {
            if (!sums.endsWith(file)) {
                found.add(InputFile.of(FIXTURES.resolve(file)).digest() + "  " + file);
            }
        }
        assertEquals(new TreeSet<>(Files.readAllLines(sums)), found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "minimal", "endings", "plugin"})
    void anExperimentOpensWithEveryValueAndKeepsThemWhenSaved(String name) throws Exception {
        Path file = folder.resolve(name + ".experiment");
        Element written = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        Experiment experiment = ExperimentFiles.load(file);
        assertHolds(written, experiment);
        ExperimentFiles.save(experiment, file);
        assertHolds(written, ExperimentFiles.load(file));
    }

    private static void assertHolds(Element written, EObject read) {
        for (int i = 0; i < written.getAttributes().getLength(); i++) {
            Node attribute = written.getAttributes().item(i);
            if (!attribute.getNodeName().contains(":")) {
                Object value = read.eGet(read.eClass().getEStructuralFeature(attribute.getNodeName()));
                if (value instanceof Number number) {
                    assertEquals(
                            Double.parseDouble(attribute.getNodeValue()),
                            number.doubleValue(),
                            attribute.getNodeName());
                } else {
                    assertEquals(attribute.getNodeValue(), String.valueOf(value), attribute.getNodeName());
                }
            }
        }
        List<Element> children = IntStream.range(0, written.getChildNodes().getLength())
                .mapToObj(written.getChildNodes()::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
        assertEquals(
                children.stream().map(Element::getTagName).toList(),
                read.eContents().stream()
                        .map(child -> ExtendedMetaData.INSTANCE.getName(child.eContainingFeature()))
                        .toList());
        for (int i = 0; i < children.size(); i++) {
            assertHolds(children.get(i), read.eContents().get(i));
        }
    }

    /** The value at each start shows that sizes, scales, seeds and files mean what they meant. */
    @Test
    void theCompleteExperimentStillMeansTheSameRuns() throws IOException {
        List<RunRecord> frozen =
                ResultsReader.read(folder.resolve("complete.results")).runs();
        Path again = folder.resolve("again.results");
        Reply reply = talweg("run --threads 1", folder.resolve("complete.experiment"), "--results", again);
        assertEquals(0, reply.status(), reply.err());
        List<RunRecord> runs = ResultsReader.read(again).runs();
        assertEquals(36, frozen.size());
        assertEquals(labels(frozen), labels(runs));
        for (int i = 0; i < runs.size(); i++) {
            String label = labels(runs).get(i);
            double start = frozen.get(i).trace().getFirst().value();
            assertEquals(start, runs.get(i).trace().getFirst().value(), 1e-14 * Math.abs(start), label);
            assertTrue(runs.get(i).outcome().converged(), label);
            // The gradient test is relative to the start.
            assertEquals(
                    frozen.get(i).outcome().best().value(),
                    runs.get(i).outcome().best().value(),
                    1e-6 * (1 + Math.abs(start)),
                    label);
            assertEquals(rules(frozen.get(i)), rules(runs.get(i)), label);
        }
    }

    private static List<String> labels(List<RunRecord> runs) {
        return runs.stream()
                .map(run -> run.identity().solver() + " on " + run.identity().problemCase())
                .toList();
    }

    private static JsonElement rules(RunRecord run) {
        return JsonParser.parseString(run.identity().description().json())
                .getAsJsonObject()
                .get("stopping");
    }

    @ParameterizedTest
    @CsvSource({"complete, 36", "minimal, 2"})
    void anExperimentRunsOverItsOldResults(String name, int size) {
        Reply reply = talweg("run --threads 1", folder.resolve(name + ".experiment"));
        assertEquals(0, reply.status(), reply.err());
        List<RunRecord> runs =
                ResultsReader.read(folder.resolve(name + ".results")).runs();
        assertEquals(
                size, runs.stream().filter(run -> run.outcome().converged()).count());
    }

    /** endings.jsonl is the table of runs as Python's sqlite3 and struct read it. */
    @Test
    void resultsOpenWithEveryValue() throws IOException {
        Results results = ResultsReader.read(folder.resolve("endings.results"));
        List<String> rows = Files.readAllLines(folder.resolve("endings.jsonl"));
        assertEquals(28, results.plannedRuns());
        assertEquals(rows.size(), results.runs().size());
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Object> read = columns(results.runs().get(i));
            JsonParser.parseString(rows.get(i))
                    .getAsJsonObject()
                    .asMap()
                    .forEach((column, value) -> assertEquals(value, json(read.get(column)), column));
        }
        assertEquals(
                14,
                results.runs().stream()
                        .map(run -> run.outcome().reason())
                        .distinct()
                        .count());
        assertEquals(
                results.runs().stream()
                        .map(run -> run.identity().solver())
                        .distinct()
                        .toList(),
                results.solvers());
        assertEquals("1.0.0.26cd374a", results.versions().get("org.example.sample"));
        assertEquals(
                ExperimentFiles.text(ExperimentFiles.load(folder.resolve("endings.experiment"))),
                ExperimentFiles.text(
                        ExperimentFiles.readStored(results.experiment(), folder.resolve("endings.results"))));
    }

    private static Map<String, Object> columns(RunRecord run) {
        Map<String, Object> columns = new HashMap<>();
        Field.ALL.forEach(field -> columns.put(field.key(), field.of(run).orElse(Double.NaN)));
        Outcome outcome = run.outcome();
        columns.put("position", run.position());
        columns.put("key", run.identity().key());
        columns.put("description", run.identity().description().json());
        columns.put("tallies", outcome.counts().tallies());
        columns.put("x", outcome.best().x());
        columns.put("last_iterate", outcome.lastIterate().x());
        columns.put("last_f", outcome.lastIterate().value());
        columns.put("last_gradient_norm", outcome.lastIterate().gradientNorm());
        columns.put(
                "trace",
                run.trace().stream()
                        .map(at -> List.of(
                                at.iteration(),
                                at.evaluations(),
                                at.functionEvaluations(),
                                at.gradientEvaluations(),
                                at.seconds(),
                                at.value(),
                                at.gradientNorm()))
                        .toList());
        return columns;
    }

    private static JsonElement json(Object value) {
        if (value instanceof List<?> list) {
            JsonArray array = new JsonArray();
            list.forEach(element -> array.add(json(element)));
            return array;
        }
        return value instanceof Double real && real.isNaN()
                ? JsonNull.INSTANCE
                : new Gson().toJsonTree(value instanceof Boolean flag ? (Object) (flag ? 1 : 0) : value);
    }

    @Test
    void aSweepKeepsItsSeriesAndItsValuesAsTheyWereWritten() {
        Reply reply = talweg("export --format svg --figure sweep --subject memory", folder.resolve("complete.results"));
        assertEquals(0, reply.status(), reply.err());
        assertTrue(reply.out().contains(">L-BFGS<") && reply.out().contains(">2n<"), reply.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"export", "export --format html", "compare", "verify --in-process --sample 4"})
    void readingChangesNoByte(String command) throws IOException {
        Path file = folder.resolve("complete.results");
        Reply reply = talweg(command, file);
        assertNotEquals(2, reply.status(), reply.err());
        assertEquals(-1, Files.mismatch(FIXTURES.resolve("0.1/complete.results"), file));
    }

    /** Columns may be added at the end. */
    @Test
    void resultsExportToTheSameTable() throws IOException {
        List<String> frozen = Files.readAllLines(folder.resolve("endings.csv"));
        List<String> lines = talweg("export --format csv", folder.resolve("endings.results"))
                .out()
                .lines()
                .toList();
        assertEquals(frozen.size(), lines.size());
        for (int i = 0; i < lines.size(); i++) {
            assertTrue((lines.get(i) + ",").startsWith(frozen.get(i) + ","), lines.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "endings, md, nelder-mead",
        "endings, html, 'Newton, β₁'",
        "complete, tex, L-BFGS memory=2n",
        "complete, svg, L-BFGS memory=3",
        "complete, pdf, %PDF",
        "complete, bib, Fletcher"
    })
    void resultsExportInEveryFormat(String name, String extension, String expected) throws IOException {
        Path output = folder.resolve("export." + extension);
        Reply reply = talweg("export", folder.resolve(name + ".results"), "--output", output);
        assertEquals(0, reply.status(), reply.err());
        assertTrue(new String(Files.readAllBytes(output), StandardCharsets.UTF_8).contains(expected));
    }
}

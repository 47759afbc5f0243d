package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    static Path folder;

    private static Path results;

    @BeforeAll
    static void run() throws IOException {
        Path experiment = Files.writeString(folder.resolve("trial.experiment"), """
                <t:Experiment xmlns:t='urn:talweg:experiment:1'>
                  <stopping gradientTolerance='1e-7'/>
                  <solver id='lbfgs' label='L'><parameter name='memory' value='2 | 5'/></solver>
                  <solver id='cg-hz' label='=&lt;b&gt;_梯'/>
                  <problem id='rosenbrock'/><problem id='wood'/><problem id='extended-rosenbrock' sizes='4 8'/>
                </t:Experiment>
                """);
        assertEquals(0, talweg("run", experiment).status());
        results = folder.resolve("trial.results");
    }

    private static String export(String options) {
        Reply reply = talweg("export " + options, results);
        assertEquals(new Reply(0, reply.out(), ""), reply);
        return reply.out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            csv      | csv  | ,'=<b>_梯,true,
            latex    | tex  | ={\\textless}b{\\textgreater}\\_{[}U+68AF] &
            markdown | md   | =&lt;b&gt;\\_梯
            html     | html | <td>=&lt;b&gt;_梯</td>
            svg      | svg  | >Solved within τ</text>
            bibtex   | bib  | @article{hager-2005,
            """)
    void eachTextFormatIsPrintedOrWrittenToOneFile(String format, String extension, String expected)
            throws IOException {
        String text = export("--format " + format);
        assertTrue(text.contains(expected), text);
        Path file = Files.createDirectory(folder.resolve(format)).resolve("out." + extension);
        assertEquals(new Reply(0, "", ""), talweg("export", results, "--output", file));
        assertEquals(text, Files.readString(file));
        assertArrayEquals(
                new String[] {"out." + extension}, file.getParent().toFile().list());
    }

    @Test
    void runsAreRerunForTheirFigures() {
        assertTrue(export("--format svg --figure heat-map").contains(">wood, n = 4</text>"));
        assertTrue(export("--format svg --figure history --show angle").contains("in degrees</text>"));
        assertTrue(export("--format svg --figure contours --subject wood --show 4,2")
                .contains(">x4</text>"));
        Reply search =
                talweg("export --format svg --figure line-search --iteration 3", results, "--solver", "L memory=5");
        assertTrue(
                search.out().contains("L memory=5, iteration 3") && search.out().contains(">acceptable</text>"),
                search.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --figure heat-map --show path              | only the figures history
            --figure contours --subject wood --show 1,5 | from 1 to 4
            --figure contours --show x                 | two variables such as 1,3
            --figure line-search --iteration 9999       | no line search at iteration 9999
            --figure history --show angel              | angle
            """)
    void anImpossibleRerunIsRefused(String options, String message) {
        Reply reply = talweg("export --format svg " + options, results);
        assertEquals(2, reply.status());
        assertTrue(reply.err().contains(message), reply.err());
    }

    @Test
    void aPdfNamesTheCharactersThatItLacks() throws IOException {
        Path file = folder.resolve("figure");
        Reply reply = talweg("export --format pdf", results, "--output", file);
        assertEquals(0, reply.status());
        assertTrue(reply.err().contains("font lacks 梯"), reply.err());
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    }

    @Test
    void theReportIsCompleteAndSelfContained() {
        String html = export("--format html");
        for (String part : List.of(
                "<h1>trial</h1>",
                "takes at least 6 different functions",
                "<h3>Data profile</h3>",
                "<h3>Sweep: cost</h3>",
                "<figure><svg",
                "lbfgs memory=5",
                "<td>gradient tolerance</td><td>1e-7</td>",
                "<td>java</td>",
                "Testing unconstrained optimization software",
                "E. D. Dolan")) {
            assertTrue(html.contains(part), part);
        }
        assertFalse(Pattern.compile("<script|<link|<img|src=|href=\"[^#]|url\\(|<b>")
                .matcher(html)
                .find());
    }

    @Test
    void bibtexHasTheMethodsThatWereUsedOnce() {
        List<String> entries = export("--format bibtex")
                .lines()
                .filter(line -> line.startsWith("@"))
                .toList();
        assertTrue(entries.containsAll(List.of("@article{liu-1989,", "@article{more-1981,")), entries.toString());
        assertFalse(
                entries.contains("@article{nelder-1965,") || entries.toString().contains("-2,"));
    }

    @Test
    void allThatIsListedCanBeExported() {
        List<String> lines = export("--list").lines().toList();
        assertTrue(lines.size() >= 12, lines.toString());
        for (String line : lines) {
            String[] words = line.split(" +");
            boolean figure = "--figure".equals(words[0]);
            String text = export(words[0] + " " + words[1] + (figure ? " --format svg" : " --format latex"));
            assertTrue(text.contains(figure ? "</svg>" : "\\bottomrule"), line);
        }
        assertEquals(4, export("--list --figure convergence").lines().count());
        assertTrue(export("--format svg --figure convergence --subject wood").contains("<title>wood, n = 4</title>"));
    }

    @Test
    void tablesFollowTheCriteria() {
        String solved = talweg("solve --problem wood --solver 'lbfgs memory=2' --gtol 1e-3 --json")
                .column("iterations")
                .getFirst();
        assertTrue(export("--table costs --cost iterations --gtol 1e-3").contains("\n\"wood, n = 4\"," + solved + ","));
    }

    @Test
    void solversCanBeChosenAndKeepTheirColours() {
        String two = "--solver 'L memory=5' --solver =<b>_梯";
        assertEquals(1 + 2 * 4, export(two).lines().count());
        String svg = export(two + " --format svg");
        assertTrue(svg.contains("#d55e00") && !svg.contains("#0072b2") && !svg.contains("memory=2"), svg);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format latx                                                   | did you mean latex
            --format pdf                                                    | --output
            --format svg --figure data-profil                               | did you mean data-profile
            --format svg --table totals                                     | a table needs the format
            --figure data-profile                                           | a figure needs the format
            --table totals,costs                                            | holds one table
            --format svg --subject wood                                     | needs a figure
            --format svg --figure data-profile --subject wood               | takes no subject
            --format svg --figure convergence --subject extended-rosenbrock | extended-rosenbrock, n = 8
            --solver L                                                      | --solver: unknown solver
            --format svg --iteration 3                                      | have an iteration
            --format svg --width 5                                          | --width: a figure's width
            --output no/such/profile.png                                    | no format goes by the name
            --format svg --output no/such/folder.svg                        | cannot write no/such/folder.svg
            """)
    void badInputSaysWhy(String options, String expected) {
        Reply reply = talweg("export " + options, results);
        assertEquals(new Reply(2, "", reply.err()), reply);
        assertTrue(reply.err().contains(expected), reply.err());
    }

    @Test
    void experimentsAndResultsAreNeverOverwritten() throws IOException {
        byte[] before = Files.readAllBytes(results);
        Path experiment = folder.resolve("trial.experiment");
        Path earlier = Files.writeString(folder.resolve("earlier.svg"), "kept");
        for (Path target : List.of(
                results,
                experiment,
                folder.resolve("trial.results-wal"),
                Files.createLink(folder.resolve("hard.svg"), results),
                Files.createSymbolicLink(folder.resolve("soft.svg"), experiment))) {
            assertEquals(
                    2,
                    talweg("export --format svg", results, "--output", target).status(),
                    target.toString());
        }
        assertEquals(
                2,
                talweg("export --figure convergence --subject none", results, "--output", earlier)
                        .status());
        assertArrayEquals(before, Files.readAllBytes(results));
        assertTrue(Files.readString(experiment).startsWith("<t:Experiment"));
        assertEquals("kept", Files.readString(earlier));
    }

    @Test
    void aFitIsDrawn() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "time,mass\n0,1\n1,3.1\n2,4.9\n3,7\n");
        Path curve = folder.resolve("fit.svg");
        Path residuals = folder.resolve("residuals.pdf");
        String fit = "fit --model 'mass = a + b*time' --figure";
        assertEquals(0, talweg(fit, curve, "--residual-figure", residuals, data).status());
        String svg = Files.readString(curve);
        assertTrue(svg.contains(">mass</text>") && svg.contains(">time</text>"), svg);
        assertEquals(
                4 + 1, svg.lines().filter(line -> line.startsWith("<circle")).count());
        assertTrue(Files.readString(residuals, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
        Reply refused = talweg(fit, folder.resolve("fit.png"), data);
        assertEquals(new Reply(2, "", refused.err()), refused);
    }
}

package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqlite.SQLiteConfig;
import org.talweg.core.internal.SettingsFile;
import org.talweg.plugins.PluginJar;
import org.talweg.testing.Archives;
import org.talweg.testing.Checkout;
import org.talweg.testing.OwnHome;
import org.talweg.testing.SifSamples;

/** Input beyond the limits of docs/limits.md is refused with its cause and place, and most of it would take hours. */
@ExtendWith(OwnHome.class)
class LimitsTest {
    private static final String BFGS = "<solver id='bfgs'/>\n";
    private static final String WOOD = "<problem id='wood'/>\n";
    private static final String BANNER = "%%MatrixMarket matrix coordinate real symmetric\n";
    private static final String MANIFEST = "Manifest-Version: 1.0\nBundle-SymbolicName: a;singleton:=true\n";

    @TempDir
    Path folder;

    private static void assertRefused(String expected, Reply reply) {
        assertEquals(2, reply.status(), reply.err());
        assertTrue(reply.err().contains(expected), reply.err());
        assertTrue(reply.err().lines().allMatch(line -> line.length() < 1000), "a line quotes too much");
    }

    private static String numbers(int last, String between) {
        return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).collect(Collectors.joining(between));
    }

    private static String swept(String name, int count) {
        return "<parameter name='" + name + "' value='" + numbers(count, "|") + "'/>";
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** It takes no room on the disk. */
    private Path hollow(String name, long mebibytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength((mebibytes << 20) + 1);
        }
        return folder.resolve(name);
    }

    /** A zip file whose directory gives each entry that size when unpacked. */
    private Path claiming(String name, Map<String, String> parts, int size) throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(Archives.zip(parts)).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, zip.limit() - 4)
                .filter(at -> zip.getInt(at) == 0x02014B50)
                .forEach(at -> zip.putInt(at + 24, size));
        return Files.write(folder.resolve(name), zip.array());
    }

    private Reply run(String body) throws IOException {
        return talweg(
                "run",
                file("a.experiment", "<t:Experiment xmlns:t='urn:talweg:experiment:1'>\n" + body + "</t:Experiment>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run | a.experiment | 64 | 64 MiB, the limit for an experiment
            fit --model y=a*x | a.csv | 256 | 256 MiB, the limit for a table
            solve --matrix | a.mtx | 16384 | 16 GiB, the limit for a problem's file
            solve --sif | A.SIF | 16384 | 16 GiB, the limit for a problem's file
            plugin install | a.jar | 512 | 512 MiB, the limit for a plug-in
            """)
    void aFileThatIsTooLarge(String command, String name, long mebibytes, String limit) throws IOException {
        assertRefused(name + " is larger than " + limit, talweg(command, hollow(name, mebibytes)));
    }

    @Test
    void settingsThatAreTooLarge() throws IOException {
        Files.move(hollow("settings", 16), SettingsFile.file());
        assertRefused("16 MiB, the limit for settings", talweg("config sif-dir"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no /dev/zero")
    void aDeviceWithoutEnd() {
        assertRefused("/dev/zero is larger than 64 MiB", talweg("run /dev/zero"));
        assertRefused("/dev/zero: it is not an ordinary file", talweg("solve --matrix /dev/zero"));
    }

    static Stream<Arguments> experiments() {
        String sized = "<problem id='diagonal-1' sizes='" + numbers(3000, " ") + "' ";
        String lbfgs = "<solver id='lbfgs'>" + swept("memory", 9000);
        String tooMany = "there are more than 1000000 problems, sizes and starts";
        return Stream.of(
                Arguments.of("line 3: " + tooMany, BFGS + sized + "startScales='" + numbers(3000, " ") + "'/>"),
                Arguments.of("line 3: " + tooMany, BFGS + "<problem collection='mgh' perturbedStarts='1e5'/>"),
                Arguments.of(
                        "line 2: the number of perturbed starts must be",
                        "<problem id='wood' perturbedStarts='2e6'/>" + BFGS),
                Arguments.of(
                        "line 2: there are more than 100000000 runs",
                        lbfgs + "</solver>\n" + sized + "perturbedStarts='3'/>"),
                Arguments.of(
                        "line 2: there are more than 10000 solvers",
                        lbfgs + "<lineSearch>" + swept("max-trials", 9000) + "</lineSearch></solver>" + WOOD),
                Arguments.of(
                        "line 3: solver lbfgs: the sweep has more than 10000",
                        WOOD + "<solver id='lbfgs'>" + swept("memory", 10_001) + "</solver>"),
                Arguments.of(
                        "line 3: problem diagonal-1: n must be from 1 to 1e9",
                        BFGS + "<problem id='diagonal-1' sizes='1e10'/>"),
                Arguments.of(
                        "line 2: the label has more than 1000",
                        "<solver id='bfgs' label='" + "x".repeat(1001) + "'/>" + WOOD),
                Arguments.of(
                        "line 3: the label has more than 1000",
                        BFGS + "<problem id='wood' label='" + "x".repeat(1001) + "'/>"),
                Arguments.of("line 2: unknown element 'solver'", "<solver>".repeat(100_000)),
                Arguments.of(
                        "1x' is not a number", BFGS + "<problem id='wood' start='" + "1".repeat(100_000) + "x'/>"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void experiments(String expected, String body) throws IOException {
        assertRefused(expected, run(body));
    }

    @Test
    void anExperimentIsCheckedUpToItsThousandthError() throws IOException {
        assertEquals(1000, run(WOOD + "<solver/>\n".repeat(5000)).err().lines().count());
    }

    @Test
    void aLabelOfManyLinesBecomesOne() throws IOException {
        assertTrue(run("<solver id='bfgs' label='a" + "&#10;".repeat(50_000) + "b'/>" + WOOD)
                .out()
                .contains("a b "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve --problem diagonal-1 --n 1e10 | n must be from 1 to 1e9
            solve --problem diagonal-1 --n 1e9 --solver bfgs | at n = 1000000000 this method needs
            solve --problem wood --solver 'lbfgs memory=1e10' | memory is too large
            solve --problem wood --threads 4097 | --threads must be from 1 to 4096
            solve --problem wood --max-iterations 1e19 | '1e19' is too large
            solve --problem wood --gtol 1e999 | too large for double precision
            evaluate --formula sum(i=1..n,x[i]^2) --n 1e9 | may take 1e9 operations
            """)
    void numbersOnTheCommandLine(String command, String expected) {
        assertRefused(expected, talweg(command));
    }

    /** The build gives the tests a heap of 2 GB. */
    @Test
    void aProblemThatIsTooLargeToCheck() {
        assertRefused("diagonal-1 cannot be checked: at n = 1000000000", talweg("plugin check diagonal-1 --n 1e9"));
    }

    @Test
    void formulasAndTypedMethods() {
        assertRefused(
                "may have 200 parts",
                talweg("solve --problem wood --solver", "cg-formula beta=a" + numbers(200, "=1;a") + "=1;0"));
        for (String command : List.of("evaluate --formula", "solve --problem wood --solver")) {
            String before = command.startsWith("solve") ? "cg-formula beta=" : "";
            assertRefused("column 102", talweg(command, before + "(".repeat(5000) + "1" + ")".repeat(5000)));
            assertRefused("a formula may have 250000 characters", talweg(command, before + "1+".repeat(125_000) + "1"));
        }
    }

    @Test
    void aModelWithTooManyParameters() throws IOException {
        Path table = file("a.csv", "x,y\n1,2\n2,3\n3,5\n");
        assertRefused("must have from 1 to 200", talweg("fit --model", "y=x+b" + numbers(201, "+b"), table));
    }

    static Stream<Arguments> problemFiles() {
        String loop = " DO I         1                        2\n";
        String continued = "ENDATA; GROUPS; INDIVIDUALS; T L2; F _ _ T;" + " F+ _ _ +T;".repeat(9000) + " ENDATA";
        String type = "VARIABLES; _ X; ELEMENT TYPE; EV E V" + numbers(501, "; EV E V")
                + "; ENDATA; ELEMENTS; INDIVIDUALS; T E; F _ _ V1; ENDATA";
        return Stream.of(
                Arguments.of("the expression has too many continuations", "--sif", SifSamples.file(continued)),
                Arguments.of("the type E has more than 500", "--sif", SifSamples.file(type)),
                Arguments.of("line 2: the line has more than 1048576", "--matrix", BANNER + "1".repeat(1_100_000)),
                Arguments.of("line 2: the line has more than 1048576", "--matrix", BANNER + "\u001A".repeat(1_100_000)),
                Arguments.of(
                        "line 1000002: more than 1000000 lines in a row", "--matrix", BANNER + "%\n".repeat(1_000_001)),
                Arguments.of("line 2: a matrix of 2000000000 rows", "--matrix", BANNER + "2000000000 2000000000 1\n"),
                Arguments.of("line 1000001: more than 1000000 lines are comments", "--sif", "\n".repeat(1_000_001)),
                Arguments.of(
                        "line 19: loops are nested more than 16",
                        "--sif",
                        "NAME\nVARIABLES\n" + loop.repeat(17) + " ND\nENDATA\n"),
                Arguments.of(
                        "line 3: the problem is too large: its loops",
                        "--sif",
                        SifSamples.file("VARIABLES; DO I 1 _ 999999999; X X(I); ND; ENDATA")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void problemFiles(String expected, String option, String text) throws IOException {
        Path file = folder.resolve("a.gz");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        Reply reply = talweg("solve", option, file);
        assertRefused("a.gz, line ", reply);
        assertRefused(expected, reply);
    }

    private static Reply fit(Path file) {
        return talweg("fit --model y=a*x", file);
    }

    @Test
    void tables() throws IOException {
        String head = "x,y\n1,2\n2,3\n3,4\n";
        assertRefused(
                "a.csv, line 5: it has more than 1048576 characters", fit(file("a.csv", head + "1".repeat(1_100_000))));
        assertRefused(
                "a.csv, line 5: it has more than 16384 cells", fit(file("a.csv", head + "1,".repeat(16_384) + "1")));
        assertRefused(
                "a.csv, line 5: it has more than 16384 cells", fit(file("a.csv", head + "1 ".repeat(16_384) + "1")));
        assertRefused("is not a number", fit(file("a.csv", head + "é" + "\u00A0".repeat(1_000_000) + "é,3")));
        Reply tall = fit(file("a.csv", head + "\n".repeat(10_000_000)));
        assertRefused("a.csv, line ", tall);
        assertTrue(tall.err().matches("(?s).*the table (has more than 20000000|does not fit in memory).*"), tall.err());
    }

    private Reply fitRows(String rows) throws IOException {
        return fit(Files.write(folder.resolve("a.xlsx"), Archives.zip(Archives.workbook(List.of(rows)))));
    }

    @Test
    void workbooks() throws IOException {
        String part = "a.xlsx: its part xl/worksheets/sheet1.xml has ";
        assertRefused(part + "elements nested more than 64 deep", fitRows("<a>".repeat(1000)));
        assertRefused(part + "the cell ZZZZZZ1, beyond", fitRows("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"));
        assertRefused("line 1: it has more than 16384 cells", fitRows("<row r='1'><c r='XFE1'><v>1</v></c></row>"));
        assertRefused(part + "a value of more than 65536", fitRows("<row r='1'><c r='A1'><v>" + "1".repeat(70_000)));
        Map<String, String> parts = Archives.workbook(List.of(""));
        assertRefused("a.xlsx: unpacked, it is larger than 1 GiB", fit(claiming("a.xlsx", parts, 1 << 29)));
        assertRefused("a.xlsx: it is damaged", fit(claiming("a.xlsx", parts, 10)));
    }

    private Optional<String> flawOf(String xml) throws IOException {
        byte[] jar = Archives.zip(Map.of("META-INF/MANIFEST.MF", MANIFEST, "plugin.xml", xml));
        return PluginJar.read(Files.write(folder.resolve("a.jar"), jar)).flaw();
    }

    @Test
    void plugins() throws IOException {
        assertEquals(Optional.of("plugin.xml is larger than 16 MiB"), flawOf("<plugin/>" + " ".repeat(16 << 20)));
        assertEquals(
                Optional.of("plugin.xml, line 2: elements are nested more than 32 deep"),
                flawOf("<plugin><extension point='a.b'>\n" + "<a>".repeat(31)));
        Map<String, String> parts = Map.of("META-INF/MANIFEST.MF", MANIFEST, "a", "", "b", "");
        assertRefused(
                "a.jar is larger than 4 GiB", talweg("plugin install", claiming("a.jar", parts, Integer.MAX_VALUE)));
        assertRefused(
                "a.jar has a manifest of more than 8 MiB", talweg("plugin install", claiming("a.jar", parts, 9 << 20)));
    }

    @Test
    void resultsWithRowsWithoutEnd() throws IOException, SQLException {
        Path file = Files.copy(
                Checkout.ROOT.resolve("compatibility/fixtures/0.1/endings.results"), folder.resolve("a.results"));
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
                var statement = database.createStatement()) {
            statement.execute("DROP TABLE solvers");
            statement.execute("CREATE VIEW solvers AS WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c)"
                    + " SELECT i AS position, i AS label FROM c");
        }
        assertRefused("a.results is not a Talweg results file", talweg("export", file));
    }
}

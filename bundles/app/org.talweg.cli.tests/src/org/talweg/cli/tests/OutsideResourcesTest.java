package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.model.Experiment;
import org.talweg.testing.Archives;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ExternalEntities;

/** No XML file makes Talweg open another file or a connection. PluginsTest shows the same of plugin.xml. */
class OutsideResourcesTest {
    private static final String ROOT = "<t:Experiment xmlns:t='urn:talweg:experiment:1' ";
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' ";
    private static final String ROWS = IntStream.rangeClosed(1, 3)
            .mapToObj(i -> "<row r='#'><c r='A#'><v>#</v></c><c r='B#'><v>#</v></c></row>".replace("#", "" + i))
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private ExternalEntities bait;

    @BeforeEach
    void lay() throws IOException {
        bait = new ExternalEntities(folder);
    }

    @AfterEach
    void clear() throws IOException {
        bait.close();
    }

    private static String experiment(String attributes, String body) {
        return ROOT + attributes + ">" + body + "<solver id='bfgs'/><problem id='wood'/></t:Experiment>";
    }

    @Test
    void anUnguardedParserTakesTheBait() throws Exception {
        List<Path> files = new ArrayList<>();
        for (String target : bait.addresses()) {
            files.add(Files.writeString(
                    folder.resolve("a" + files.size()),
                    ExternalEntities.doctypes("a", target).getFirst() + "<a>&e;</a>"));
        }
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        assertThrows(IOException.class, () -> parser.parse(files.getFirst().toFile()));
        assertTrue(bait.visits() > 0);
        assertEquals(
                ExternalEntities.SECRET,
                parser.parse(files.getLast().toFile()).getDocumentElement().getTextContent());
    }

    @Test
    void anExperimentThatRefersElsewhereIsRefused() throws IOException {
        for (String target : bait.addresses()) {
            String other = "xmlns:o='" + target + "' ";
            Map<String, String> causes = new HashMap<>(Map.of(
                    experiment("", ExternalEntities.include(target)),
                    "cannot refer to another file",
                    experiment("", "<solver href='" + target + "#/0'/>"),
                    "cannot refer to another file",
                    experiment("solvers='" + target + "#/0'", ""),
                    "unknown attribute",
                    experiment("stopping='t:Stopping " + target + "#/0'", ""),
                    "unknown attribute",
                    experiment(other, "<o:solver/>"),
                    "unknown element",
                    experiment(other + "o:seed='1'", ""),
                    "unknown attribute",
                    experiment(other + XSI, "<solver xsi:type='o:Other'/>"),
                    "not a Talweg experiment",
                    experiment(other + "xmlns:xmi='http://www.omg.org/XMI'", "<solver xmi:type='o:Other'/>"),
                    "not a Talweg experiment",
                    "<o:Experiment " + other + "/>",
                    "not a Talweg experiment",
                    "<o:Experiment xmlns:o='urn:other' " + ExternalEntities.schemaHints(target) + "/>",
                    "not a Talweg experiment"));
            causes.put(experiment(ExternalEntities.schemaHints(target), ""), "not a Talweg experiment");
            ExternalEntities.doctypes("t:Experiment", target)
                    .forEach(doctype -> causes.put(doctype + experiment("", "&e;"), "DOCTYPE"));
            for (Map.Entry<String, String> cause : causes.entrySet()) {
                Reply reply = talweg("run", Files.writeString(folder.resolve("a.experiment"), cause.getKey()));
                assertEquals(2, reply.status(), cause.getKey() + reply.err());
                assertTrue(
                        reply.err().contains("line 1: ") && reply.err().contains(cause.getValue()),
                        cause.getKey() + reply.err());
                assertFalse(reply.err().contains(ExternalEntities.SECRET), reply.err());
            }
        }
        assertEquals(0, bait.visits());
    }

    @Test
    void hintsInAnExperimentAreNotFollowed() throws IOException {
        for (String target : bait.addresses()) {
            String text = "<?xml-stylesheet href='" + target + "'?>"
                    + experiment(
                            "xmlns:o='" + target + "' " + XSI + "xsi:schemaLocation='urn:talweg:experiment:1 " + target
                                    + "'",
                            "");
            Experiment experiment = ExperimentFiles.load(Files.writeString(folder.resolve("a.experiment"), text));
            assertEquals(1, new Plan(experiment, BuiltIns.CATALOG).size());
            assertTrue(ExperimentFiles.text(experiment).contains("wood"));
        }
        assertEquals(0, bait.visits());
    }

    @Test
    void anAddressIsNoPathInAnExperiment() throws IOException {
        String target = bait.addresses().getFirst();
        String body = "<problem id='matrix'><parameter name='file' value='" + target + "'/></problem>"
                + "<problem collection='cutest' folder='" + target + "'/>";
        Reply reply = talweg("run", Files.writeString(folder.resolve("a.experiment"), experiment("", body)));
        assertEquals(
                2, reply.err().lines().filter(line -> line.contains("a.ecore")).count(), reply.err());
        assertEquals(0, bait.visits());
    }

    private Reply fit(Map<String, String> parts) throws IOException {
        return talweg("fit --model y=a*x --json", Files.write(folder.resolve("a.xlsx"), Archives.zip(parts)));
    }

    @Test
    void aWorkbookOpensNothingElse() throws IOException {
        Map<String, String> sound = Archives.workbook(List.of(ROWS));
        for (String target : bait.addresses()) {
            for (String part : sound.keySet()) {
                for (String doctype : ExternalEntities.doctypes("a", target)) {
                    Map<String, String> parts = new HashMap<>(sound);
                    parts.put(part, doctype + sound.get(part).replace("<v>3", "<v>&e;"));
                    Reply reply = fit(parts);
                    assertTrue(reply.err().contains(part + " has a DOCTYPE"), reply.err());
                }
            }
            String hinted = ROWS.replace("<row ", "<row " + ExternalEntities.schemaHints(target) + " ")
                    + ExternalEntities.include(target);
            assertEquals(List.of("3"), fit(Archives.workbook(List.of(hinted))).column("observations"));
            Map<String, String> linked = new HashMap<>(sound);
            linked.replaceAll(
                    (part, xml) -> xml.replace("'worksheets/sheet1.xml'", "'" + target + "' TargetMode='External'"));
            assertEquals(2, fit(linked).status());
        }
        assertEquals(0, bait.visits());
    }
}

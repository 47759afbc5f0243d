package org.talweg.export.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.export.tests.ExportSamples.LABELS;
import static org.talweg.export.tests.ExportSamples.elements;
import static org.talweg.export.tests.ExportSamples.texts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.Numbers;
import org.talweg.export.drawing.Drawing;
import org.talweg.export.drawing.Sheet;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class DrawingTest {
    private static final Figure.Axis UNIT = new Figure.Axis("", Scale.LINEAR, 0, 1);
    private static final String FIRST_COLOUR = "#0072b2";

    private static Figure.Curve line(String label, int style, double[] x, double[] y) {
        return new Figure.Curve(label, CurveStyle.number(style), x, y, Figure.Mark.PATH);
    }

    private static Figure labelled(List<String> labels) {
        double[] ends = {0, 1};
        return new Figure(
                "",
                UNIT,
                UNIT,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> line(labels.get(i), i, ends, ends))
                        .toList());
    }

    private static Document svg(Figure figure) {
        return ExportSamples.parse(Drawing.of(figure, Sheet.STANDARD).svg());
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute).replace("pt", ""));
    }

    private static List<Element> ticks(Document svg, String anchor) {
        return elements(svg, "text").stream()
                .filter(text -> anchor.equals(text.getAttribute("text-anchor")))
                .toList();
    }

    /** The pieces of the first solver's curve, each as x, y, x, y, …. */
    private static List<double[]> pieces(Document svg) {
        return elements(svg, "path").stream()
                .filter(path -> FIRST_COLOUR.equals(path.getAttribute("stroke")))
                .flatMap(path ->
                        Arrays.stream(path.getAttribute("d").substring(1).split("M")))
                .map(Numbers::parseList)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINEAR  | -1       | 1        | −1 −0.5 0 0.5 1
            LINEAR  | 1.000001 | 1.000002 | 1.000001 1.0000012 1.0000014 1.0000016 1.0000018 1.000002
            LINEAR  | 0        | 1e-7     | 0 2×10^−8 4×10^−8 6×10^−8 8×10^−8 1×10^−7
            LINEAR  | 0        | 0        | −1 −0.5 0 0.5 1
            PERCENT | 0        | 1        | 0% 20% 40% 60% 80% 100%
            LOG10   | 1e-2     | 1e2      | 10^−2 10^−1 10^0 10^1 10^2
            LOG10   | 1e-30    | 1e3      | 10^−30 10^−25 10^−20 10^−15 10^−10 10^−5 10^0
            LOG10   | 11       | 45       | 20 30 40
            LOG2    | 0.2      | 5        | 1/4 1/2 1 2 4
            LOG2    | 1        | 1e9      | 2^0 2^5 2^10 2^15 2^20 2^25
            """)
    void ticksAreRound(Scale scale, double min, double max, String expected) {
        Figure figure = new Figure(
                "",
                UNIT,
                new Figure.Axis("", scale, min, max),
                labelled(List.of("")).curves());
        String labels = ticks(svg(figure), "end").stream()
                .map(tick -> tick.getFirstChild().getTextContent()
                        + (tick.getChildNodes().getLength() > 1
                                ? "^" + tick.getLastChild().getTextContent()
                                : ""))
                .collect(Collectors.joining(" "));
        assertEquals(expected, labels);
    }

    @Test
    void pointsLieOnTheirTicks() {
        Document svg = svg(new Figure(
                "",
                new Figure.Axis("", Scale.LOG2, 1, 8),
                new Figure.Axis("", Scale.LOG10, 1e-3, 1),
                List.of(line("", 0, new double[] {1, 2, 4, 8}, new double[] {1e-3, 1e-2, 1e-1, 1}))));
        double[] points = pieces(svg).getFirst();
        for (int i = 0; i < 4; i++) {
            assertEquals(number(ticks(svg, "middle").get(i), "x"), points[2 * i], 0.011);
            // A label's baseline lies 0.35 of its size below its tick.
            assertEquals(number(ticks(svg, "end").get(i), "y") - 0.35 * 8, points[2 * i + 1], 0.011);
        }
    }

    @Test
    void aLineIsCutAtTheFrameAndBrokenWhereItHasNoValue() {
        double[] x = {0, 0.2, 0.4, Double.NaN, 0.6, 0.8};
        double[] y = {0.5, 1e300, 0.5, 0.5, 0.5, 0.5};
        Document svg = svg(new Figure("", UNIT, UNIT, List.of(line("", 0, x, y))));
        List<double[]> pieces = pieces(svg);
        assertEquals(3, pieces.size());
        double[] x04 = pieces.get(1);
        assertEquals(pieces.get(0)[0], pieces.get(0)[2], 0.011);
        assertEquals(number(ticks(svg, "middle").get(4), "x"), x04[2], 0.011);
        assertEquals(pieces.get(0)[3], x04[1], 0.011);
        assertTrue(x04[1] > 0 && x04[1] < 20, "at the top edge");
    }

    @Test
    void labelsStayText() throws IOException {
        Document svg = svg(labelled(LABELS));
        assertTrue(texts(svg, "text").containsAll(LABELS));
        assertEquals(List.of(), elements(svg, "script"));

        Drawing drawing = Drawing.of(labelled(LABELS), Sheet.STANDARD);
        assertEquals("共轭梯度😀שלום", drawing.missingFromPdf());
        assertArrayEquals(drawing.pdf(), drawing.pdf());
        try (PDDocument pdf = Loader.loadPDF(drawing.pdf())) {
            String text = new PDFTextStripper().getText(pdf);
            LABELS.subList(0, 5).forEach(label -> assertTrue(text.contains(label), label + " in " + text));
            PDResources resources = pdf.getPage(0).getResources();
            assertTrue(resources
                    .getFont(resources.getFontNames().iterator().next())
                    .isEmbedded());
            assertFalse(resources.getXObjectNames().iterator().hasNext(), "no picture");
            assertEquals(150 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
        }
    }

    @Test
    void twentySolversHaveAPlaceEachInTheLegend() {
        List<String> labels =
                IntStream.range(0, 20).mapToObj(i -> "lbfgs memory=" + i).toList();
        Document svg = svg(labelled(labels));
        List<Element> entries = elements(svg, "text").stream()
                .filter(text -> labels.contains(text.getTextContent()))
                .toList();
        Element sheet = svg.getDocumentElement();
        assertEquals(20, entries.size());
        for (Element one : entries) {
            // The longest label is 62 points wide.
            assertTrue(number(one, "x") + 55 < number(sheet, "width") && number(one, "y") < number(sheet, "height"));
            for (Element other : entries) {
                assertTrue(one == other
                        || Math.abs(number(one, "x") - number(other, "x")) > 80
                        || Math.abs(number(one, "y") - number(other, "y")) > 8);
            }
        }
        assertTrue(number(sheet, "height") < number(sheet, "width"), "in columns");
    }

    @Test
    void aHeatMapGrowsToShowEveryName() {
        List<String> rows = IntStream.range(0, 60).mapToObj(i -> "problem " + i).toList();
        List<String> columns =
                IntStream.range(0, 50).mapToObj(i -> "solver " + i).toList();
        Document svg = svg(new Figure(
                "",
                new Figure.Axis("", Scale.LINEAR, -0.5, 49.5, columns),
                new Figure.Axis("", Scale.LINEAR, -0.5, 59.5, rows),
                List.of(),
                List.of(new Shape.Patch("failed", 0x123456, -0.5, 0.5, -0.5, 0.5))));
        assertTrue(texts(svg, "text").containsAll(rows) && texts(svg, "text").containsAll(columns));
        assertTrue(number(svg.getDocumentElement(), "width") > 500 && number(svg.getDocumentElement(), "height") > 600);
        assertEquals(
                2,
                elements(svg, "path").stream()
                        .filter(path -> "#123456".equals(path.getAttribute("fill")))
                        .count());
    }

    @Test
    void anyFigureIsDrawnWithinItsSheet() {
        Random random = new Random(6);
        double[] odd = {0, 1, -1, 1e-320, 1 + 1e-15, 1e-9, 7e5, 1e308, -1e308, Double.NaN, Double.POSITIVE_INFINITY};
        Supplier<double[]> values =
                () -> random.ints(6, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
        Supplier<Figure.Axis> axis = () -> new Figure.Axis(
                ExportSamples.anyText(random, 10), Scale.values()[random.nextInt(4)], values.get()[0], values.get()[0]);
        for (int trial = 0; trial < 150; trial++) {
            double[] at = values.get();
            Figure figure = new Figure(
                    ExportSamples.anyText(random, 80),
                    axis.get(),
                    axis.get(),
                    Arrays.stream(Figure.Mark.values())
                            .map(mark -> new Figure.Curve(
                                    ExportSamples.anyText(random, 8),
                                    CurveStyle.number(0),
                                    values.get(),
                                    values.get(),
                                    mark))
                            .toList(),
                    List.of(
                            new Shape.Hairline(0, values.get(), values.get()),
                            new Shape.Patch("patch", 0, at[0], at[1], at[2], at[3]),
                            new Shape.Note("note", at[4], at[5])));
            Drawing drawing = Drawing.of(figure, new Sheet(60 + random.nextInt(100), 1.5, true));
            Document svg = ExportSamples.parse(drawing.svg());
            double width = number(svg.getDocumentElement(), "width");
            assertTrue(width < 500 && number(svg.getDocumentElement(), "height") < 700);
            for (double[] piece : pieces(svg)) {
                assertTrue(
                        IntStream.range(0, piece.length / 2).allMatch(i -> piece[2 * i] > 0 && piece[2 * i] < width));
            }
            if (trial % 10 == 0) {
                assertTrue(new String(drawing.pdf(), StandardCharsets.ISO_8859_1).startsWith("%PDF-1.4"));
            }
        }
    }
}

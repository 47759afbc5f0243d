package org.talweg.export.drawing;

import static org.talweg.export.markup.Characters.xml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a drawing as SVG, with no ids and no style sheet, so that several can share a page. Text stays text. */
final class SvgWriter {
    /** A tick's power, whose superscript characters few fonts have in one style. */
    private static final Pattern POWER = Pattern.compile("(−?[\\d.]+×)?(2|10)⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");

    private SvgWriter() {}

    static String write(Drawing drawing) {
        String width = number(drawing.width);
        String height = number(drawing.height);
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.append(attribute("width", width + "pt") + attribute("height", height + "pt"));
        svg.append(attribute("viewBox", "0 0 " + width + " " + height));
        svg.append(attribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif"));
        svg.append(attribute("fill", colour(Primitive.BLACK)) + attribute("stroke-linejoin", "round") + ">\n");
        svg.append("<title>" + xml(drawing.title) + "</title>\n");
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
        for (Primitive primitive : drawing.primitives) {
            svg.append(
                    switch (primitive) {
                        case Primitive.Lines lines -> lines(lines);
                        case Primitive.Block block -> block(block);
                        case Primitive.Circles circles -> circles(circles);
                        case Primitive.Text text -> text(text);
                    });
        }
        return svg.append("</svg>\n").toString();
    }

    private static String lines(Primitive.Lines lines) {
        if (lines.pieces().isEmpty()) {
            return "";
        }
        String path = lines.pieces().stream().map(piece -> "M" + numbers(piece)).collect(Collectors.joining());
        return "<path" + stroke(lines.rgb(), lines.width())
                + (lines.dashes().length == 0 ? "" : attribute("stroke-dasharray", numbers(lines.dashes())))
                + attribute("d", path) + "/>\n";
    }

    /** With crisp edges, or the seams between neighbours would show. */
    private static String block(Primitive.Block block) {
        Box box = block.box();
        return "<path shape-rendering=\"crispEdges\"" + attribute("fill", colour(block.rgb()))
                + attribute(
                        "d",
                        "M" + numbers(box.left(), box.top()) + "H" + number(box.right()) + "V" + number(box.bottom())
                                + "H" + number(box.left()) + "Z")
                + "/>\n";
    }

    private static String circles(Primitive.Circles circles) {
        StringBuilder group = new StringBuilder("<g");
        group.append(
                circles.rim() > 0 ? stroke(circles.rgb(), circles.rim()) : attribute("fill", colour(circles.rgb())));
        group.append(">\n");
        double[] centres = circles.centres();
        for (int i = 0; i < centres.length; i += 2) {
            group.append("<circle" + attribute("cx", number(centres[i])) + attribute("cy", number(centres[i + 1]))
                    + attribute("r", number(circles.radius())) + "/>\n");
        }
        return group.append("</g>\n").toString();
    }

    private static String text(Primitive.Text text) {
        String turn = "rotate(" + numbers(-text.degrees(), text.x(), text.y()) + ")";
        return "<text" + attribute("x", number(text.x())) + attribute("y", number(text.y()))
                + attribute("font-size", number(text.size()))
                + (text.anchor() == 0 ? "" : attribute("text-anchor", text.anchor() == 1 ? "end" : "middle"))
                + (text.degrees() == 0 ? "" : attribute("transform", turn))
                + ">" + (POWER.matcher(text.text()).matches() ? power(text) : xml(text.text())) + "</text>\n";
    }

    private static String power(Primitive.Text text) {
        List<Typeface.Run> runs = Typeface.runs(text.text());
        Typeface.Run exponent = runs.getLast();
        return runs.getFirst().glyphs() + "<tspan"
                + attribute("dy", number(-exponent.placement().rise * text.size()))
                + attribute("font-size", number(exponent.placement().scale * text.size())) + ">" + exponent.glyphs()
                + "</tspan>";
    }

    private static String stroke(int rgb, double width) {
        return attribute("fill", "none") + attribute("stroke", colour(rgb)) + attribute("stroke-width", number(width));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(SvgWriter::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}

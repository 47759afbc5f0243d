package org.talweg.export.tests;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Awkward labels, and ways to read exports back. */
final class ExportSamples {
    static final List<String> LABELS = List.of(
            "<script>alert(\"x\")</script> & co",
            "]]> <!-- &amp; </text></svg>",
            "[β₁] 50% $a_b^c$ #1 \\input{x} ~ }{",
            "=1+1 | *b* `c` -- 'q' www.a.b",
            "‖∇f‖² ≤ τ − ε Moré Żółć",
            "共轭梯度 😀 Метод שלום");

    private ExportSamples() {}

    /** Any characters at all: controls, lone surrogates, marks that combine with nothing. */
    static String anyText(Random random, int length) {
        int[] limits = {0x80, 0x400, 0x2400, 0x10000, 0x110000};
        return IntStream.range(0, length)
                .mapToObj(i -> Character.toString(random.nextInt(limits[random.nextInt(limits.length)])))
                .collect(Collectors.joining());
    }

    static Document parse(String xml) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)));
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new AssertionError("not well formed", e);
        }
    }

    static List<Element> elements(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<String> texts(Document document, String tag) {
        return elements(document, tag).stream().map(Element::getTextContent).toList();
    }
}

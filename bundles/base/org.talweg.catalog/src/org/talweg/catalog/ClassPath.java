package org.talweg.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.jar.Manifest;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The declarations in each plugin.xml on a plain class path, in the order of the class path. */
final class ClassPath {
    private static final String FILE = "plugin.xml";

    private final List<Element> extensions = new ArrayList<>();

    /** A file that cannot be read is told to {@code fault}, as its jar's name and a sentence. */
    ClassPath(ClassLoader loader, BiConsumer<String, String> fault) {
        loader.resources(FILE).forEach(file -> {
            Jar jar = new Jar(nameOfJar(file), loader);
            try (InputStream in = file.openStream()) {
                Declaration plugin = copy(parser().parse(in).getDocumentElement());
                extensions.addAll(Element.of(plugin, jar).children("extension"));
            } catch (IOException | SAXException | ParserConfigurationException e) {
                fault.accept(jar.name(), "the " + FILE + " of " + jar.name() + " is left out: " + e.getMessage());
            }
        });
    }

    List<Element> elements(Kind kind) {
        return extensions.stream()
                .filter(extension -> extension.attribute("point").equals(Optional.of(kind.extensionPoint())))
                .flatMap(extension -> extension.children().stream())
                .toList();
    }

    /** Its symbolic name, or else its place. */
    private static String nameOfJar(URL file) {
        String place = file.toString().substring(0, file.toString().length() - FILE.length());
        try (InputStream in = URI.create(place + "META-INF/MANIFEST.MF").toURL().openStream()) {
            String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? place : name.split(";")[0].strip();
        } catch (IOException | IllegalArgumentException e) {
            return place;
        }
    }

    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        // The default handler would also print each error.
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }

    private static Declaration copy(Node source) {
        Map<String, String> attributes = new HashMap<>();
        NamedNodeMap given = source.getAttributes();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(given.item(i).getNodeName(), given.item(i).getNodeValue());
        }
        StringBuilder text = new StringBuilder();
        List<Declaration> children = new ArrayList<>();
        for (Node child = source.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text part) {
                text.append(part.getData());
            } else if (child.getNodeType() == Node.ELEMENT_NODE) {
                children.add(copy(child));
            }
        }
        return new Declaration(source.getNodeName(), attributes, text.toString(), children);
    }

    private record Jar(String name, ClassLoader loader) implements Contributor {
        @Override
        public String name() {
            return name;
        }

        @Override
        public Class<?> loadClass(String className) throws ClassNotFoundException {
            return loader.loadClass(className);
        }
    }
}

package org.talweg.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Suggestions;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the mistakes in a plugin.xml over which the extension registry would drop it without telling the user. */
public final class PluginXml extends DefaultHandler {
    private static final List<String> POINTS =
            Arrays.stream(Kind.values()).map(Kind::extensionPoint).toList();

    private static final int LARGEST_MEBIBYTES = 16;
    private static final int DEEPEST = 32;

    private static final List<String> CLASS_ATTRIBUTES = List.of("class", "survey", "availability");

    private final Function<String, Optional<String>> classFlaw;
    private @Nullable Locator locator;
    private boolean inCatalogPoint;
    private int depth;

    private PluginXml(Function<String, Optional<String>> classFlaw) {
        this.classFlaw = classFlaw;
    }

    static Optional<String> flaw(InputStream xml) throws IOException {
        return flaw(xml, name -> Optional.empty());
    }

    /** The first mistake, where {@code classFlaw} judges each class that a solver, line search or problem names. */
    public static Optional<String> flaw(InputStream xml, Function<String, Optional<String>> classFlaw)
            throws IOException {
        byte[] bytes = xml.readNBytes(LARGEST_MEBIBYTES << 20);
        if (xml.read() >= 0) {
            return Optional.of("plugin.xml is larger than " + LARGEST_MEBIBYTES + " MiB");
        }
        try {
            SAXParserFactory.newDefaultInstance()
                    .newSAXParser()
                    .parse(new ByteArrayInputStream(bytes), new PluginXml(classFlaw));
            return Optional.empty();
        } catch (SAXParseException e) {
            return Optional.of("plugin.xml, line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | ParserConfigurationException e) {
            return Optional.of("plugin.xml: " + e.getMessage());
        }
    }

    @Override
    public void setDocumentLocator(@Nullable Locator given) {
        locator = given;
    }

    /** Nothing outside the jar is read. */
    @Override
    public InputSource resolveEntity(@Nullable String publicId, @Nullable String systemId) throws SAXException {
        throw new SAXParseException("it must not refer to another file, as it does to " + systemId, locator);
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String tag, Attributes attributes) throws SAXException {
        List<String> expected = depth == 0 ? List.of("plugin") : List.of("extension", "extension-point");
        if (depth < 2 && !expected.contains(tag)) {
            throw new SAXParseException(Suggestions.unknown("element", tag, expected), locator);
        }
        if (depth == DEEPEST) {
            throw new SAXParseException("elements are nested more than " + DEEPEST + " deep", locator);
        }
        if (depth == 1) {
            inCatalogPoint = POINTS.contains(String.valueOf(attributes.getValue("point")));
        } else if (depth == 2 && inCatalogPoint) {
            checkClasses(attributes);
        }
        if (depth++ == 1 && "extension".equals(tag)) {
            String point = Objects.requireNonNullElse(attributes.getValue("point"), "");
            // A point in another name space may be that of a plug-in that is not loaded yet.
            boolean ours = point.startsWith("org.talweg.") || !point.contains(".");
            if (ours && Platform.getExtensionRegistry().getExtensionPoint(point) == null) {
                throw new SAXParseException(Suggestions.unknown("extension point", point, POINTS), locator);
            }
        }
    }

    private void checkClasses(Attributes attributes) throws SAXException {
        Optional<String> flaw = CLASS_ATTRIBUTES.stream()
                .flatMap(name -> Stream.ofNullable(attributes.getValue(name)))
                .flatMap(name -> classFlaw.apply(name).stream())
                .findFirst();
        if (flaw.isPresent()) {
            throw new SAXParseException(flaw.get(), locator);
        }
    }

    @Override
    public void endElement(@Nullable String uri, @Nullable String localName, @Nullable String tag) {
        depth--;
    }
}

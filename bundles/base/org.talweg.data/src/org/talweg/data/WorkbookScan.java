package org.talweg.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.talweg.core.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Looks through the parts of a workbook for what is beyond the limits, since the library that reads it has none. */
@NonNullByDefault({})
final class WorkbookScan extends DefaultHandler2 {
    private static final long MOST_UNPACKED = 1L << 30;
    private static final int DEEPEST = 64;
    private static final int COPIES = 4;

    /** Twice what a spreadsheet's cell holds. */
    private static final int LONGEST_VALUE = 1 << 16;

    /** Columns end at XFD. */
    private static final int MOST_COLUMN_LETTERS = 3;

    private final String part;
    private boolean inValue;
    private int depth;
    private int length;

    private WorkbookScan(String part) {
        this.part = part;
    }

    static void check(byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            double unpacked =
                    parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            if (unpacked > MOST_UNPACKED) {
                throw new InputException("unpacked, it is larger than 1 GiB, the limit for a workbook");
            }
            for (ZipArchiveEntry part : parts) {
                if (part.getName().matches("(?is).*\\.(xml|rels)")) {
                    TableSize.requireRoom(part.getSize(), COPIES);
                    try (InputStream stream = zip.getInputStream(part)) {
                        byte[] xml = stream.readNBytes((int) part.getSize());
                        if (stream.read() >= 0) {
                            throw new IOException(part.getName() + " is longer than its entry says");
                        }
                        new WorkbookScan(part.getName()).scan(xml);
                    }
                }
            }
        }
    }

    private void scan(byte[] xml) {
        try {
            XMLReader reader =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            reader.setContentHandler(this);
            reader.setErrorHandler(this);
            reader.parse(new InputSource(new ByteArrayInputStream(xml)));
        } catch (SAXException | IOException e) {
            // Damage matters only in a part that is read, and is reported then.
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every JDK has this parser", e);
        }
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw refusal("a DOCTYPE, which no workbook needs");
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (++depth > DEEPEST) {
            throw refusal("elements nested more than " + DEEPEST + " deep");
        }
        String cell = "c".equals(localName) ? attributes.getValue("r") : null;
        if (cell != null && cell.chars().filter(Character::isLetter).count() > MOST_COLUMN_LETTERS) {
            throw refusal("the cell " + cell + ", beyond column " + TableSize.MOST_COLUMNS);
        }
        inValue = "v".equals(localName) || "t".equals(localName);
        length = 0;
    }

    @Override
    public void characters(char[] characters, int start, int count) {
        length += count;
        if (inValue && length > LONGEST_VALUE) {
            throw refusal("a value of more than " + LONGEST_VALUE + " characters");
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        inValue = false;
        depth--;
    }

    private InputException refusal(String what) {
        return new InputException("its part " + part + " has " + what);
    }
}

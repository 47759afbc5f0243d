package org.talweg.experiment;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.model.ExperimentPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXParseException;

/**
 * Reads the XML into the model, and stops at the first thing that it does not understand. It knows one namespace and
 * follows no reference, so a file can make it open nothing else.
 */
final class ExperimentHandler extends SAXXMIHandler {
    private static final String NAMESPACE_STEM = "urn:talweg:experiment:";

    private final List<String> comments = new ArrayList<>();
    private final int linesSkipped;
    private final int format;

    /** A mistake in the file; the message begins with its line. */
    static final class Damage extends InputException {
        private static final long serialVersionUID = 1L;

        Damage(int line, String cause) {
            super("line " + line + ": " + cause);
        }
    }

    /** The file has an earlier format than the expected one, and must be migrated before it is read. */
    static final class OlderFormat extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int format;

        OlderFormat(int format) {
            this.format = format;
        }

        int format() {
            return format;
        }
    }

    /** A handler for a text whose namespace names that format. */
    ExperimentHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, int linesSkipped, int format) {
        super(resource, helper, options);
        this.linesSkipped = linesSkipped;
        this.format = format;
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String name, Attributes attributes)
            throws org.xml.sax.SAXException {
        if (attributes.getIndex("href") >= 0) {
            throw damage("an experiment cannot refer to another file");
        }
        EObject parent = objects.peekEObject();
        if (parent != null) {
            requireChild(parent, name);
        } else if (!name.endsWith(":Experiment") && !"Experiment".equals(name)
                || !xmlResource.getContents().isEmpty()) {
            throw damage("this is not a Talweg experiment: its root is <" + name + ">, not <talweg:Experiment>");
        }
        super.startElement(uri, localName, name, attributes);
        EObject created = objects.peekEObject();
        if (created == null) {
            throw damage(
                    "<" + name + "> cannot be read; the root needs xmlns:talweg=\"" + ExperimentPackage.eNS_URI + "\"");
        }
        created.eAdapters().add(new SourceNote(line(), comments));
        comments.clear();
    }

    private void requireChild(EObject parent, String name) {
        Map<String, EReference> children = new LinkedHashMap<>();
        parent.eClass()
                .getEAllContainments()
                .forEach(child -> children.put(ExtendedMetaData.INSTANCE.getName(child), child));
        EReference reference = children.get(name);
        if (reference == null) {
            throw damage(Suggestions.unknown("element", name, children.keySet()));
        }
        if (!reference.isMany() && parent.eIsSet(reference)) {
            throw damage("there is already a <" + name + "> here");
        }
    }

    @Override
    @NonNullByDefault({})
    protected void setAttribValue(EObject object, String name, String value) {
        List<EAttribute> attributes = object.eClass().getEAllAttributes();
        EAttribute attribute = attributes.stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> damage(Suggestions.unknown(
                        "attribute",
                        name,
                        attributes.stream().map(EAttribute::getName).toList())));
        try {
            object.eSet(attribute, valueOf(attribute.getEAttributeType(), value));
        } catch (InputException e) {
            throw damage(name + ": " + e.getMessage());
        }
    }

    private static Object valueOf(EDataType type, String text) {
        if (NumberText.isNumeric(type)) {
            return NumberText.parse(type, text);
        }
        if (type.getInstanceClass() == String.class) {
            return text;
        }
        List<String> words = type instanceof EEnum choices
                ? choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of("true", "false");
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw new InputException(Suggestions.unknown("value", text, words));
        }
        return EcoreUtil.createFromString(type, word);
    }

    @Override
    @NonNullByDefault({})
    protected EPackage getPackageForURI(String namespace) {
        if ((NAMESPACE_STEM + format).equals(namespace)) {
            return ExperimentPackage.eINSTANCE;
        }
        if (namespace == null || !namespace.matches(NAMESPACE_STEM + "(0|[1-9]\\d*)")) {
            throw damage("this is not a Talweg experiment: the root needs xmlns:talweg=\"" + ExperimentPackage.eNS_URI
                    + "\"");
        }
        BigInteger found = new BigInteger(namespace.substring(NAMESPACE_STEM.length()));
        if (found.compareTo(BigInteger.valueOf(format)) < 0) {
            throw new OlderFormat(found.intValue());
        }
        throw damage("the file has format " + found + ", which needs a newer Talweg");
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
        String stray = new String(characters, start, length).strip();
        if (!stray.isEmpty()) {
            throw damage("the text '" + stray.lines().findFirst().orElse("") + "' stands outside any attribute");
        }
    }

    @Override
    @NonNullByDefault({})
    public void comment(char[] characters, int start, int length) {
        comments.add(new String(characters, start, length));
    }

    @Override
    public void endDocument() {
        super.endDocument();
        SourceNote.of(xmlResource.getContents().get(0))
                .orElseThrow()
                .commentsAfter()
                .addAll(comments);
    }

    @Override
    @NonNullByDefault({})
    public void startDTD(String name, String publicId, String systemId) {
        throw damage("an experiment cannot have a DOCTYPE");
    }

    @Override
    @NonNullByDefault({})
    public void fatalError(SAXParseException fault) {
        throw new Damage(
                Math.max(1, fault.getLineNumber()) + linesSkipped, "the XML is damaged: " + fault.getMessage());
    }

    @Override
    @NonNullByDefault({})
    public void error(XMIException fault) {
        throw damage(String.valueOf(fault.getMessage()).replaceFirst("\\s*\\([^()]*\\)$", ""));
    }

    private int line() {
        return getLineNumber() + linesSkipped;
    }

    private Damage damage(String cause) {
        return new Damage(line(), cause);
    }
}

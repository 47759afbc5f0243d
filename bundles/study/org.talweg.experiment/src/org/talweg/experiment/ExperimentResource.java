package org.talweg.experiment;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.talweg.model.Experiment;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI form of an experiment: strict in reading, and in writing friendly to people and to diffs. */
final class ExperimentResource extends XMIResourceImpl {
    private static final int LINE_WIDTH = 100;

    private int linesSkipped;
    private int format;
    private Optional<Path> folder = Optional.empty();

    ExperimentResource() {
        super(URI.createURI("talweg.experiment"));
        setEncoding("UTF-8");
    }

    /** The experiment's resource, which is made if it has none. */
    static ExperimentResource of(Experiment experiment) {
        if (experiment.eResource() == null) {
            new ExperimentResource().getContents().add(experiment);
        }
        return (ExperimentResource) experiment.eResource();
    }

    static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }

    /** The folder to which the experiment's paths are relative, once it has a file. */
    Optional<Path> folder() {
        return folder;
    }

    void setFolder(Path newFolder) {
        folder = Optional.of(newFolder);
    }

    /**
     * Reads a text whose namespace should name that format.
     *
     * @throws ExperimentHandler.OlderFormat if it names an earlier one
     */
    Experiment read(String text, int expectedFormat) throws IOException {
        format = expectedFormat;
        // XML allows nothing before its declaration, but editors and mail leave blank lines there.
        String document = text.stripLeading();
        if (document.isEmpty()) {
            throw new ExperimentHandler.Damage(1, "the file is empty");
        }
        linesSkipped = (int) text.substring(0, text.length() - document.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        load(
                new InputSource(new StringReader(document)),
                Map.of(
                        OPTION_EXTENDED_META_DATA, ExtendedMetaData.INSTANCE,
                        OPTION_USE_LEXICAL_HANDLER, true,
                        OPTION_USE_DEPRECATED_METHODS, true));
        setEncoding("UTF-8");
        return (Experiment) getContents().get(0);
    }

    String write() throws IOException {
        StringWriter text = new StringWriter();
        save(
                text,
                Map.of(
                        OPTION_EXTENDED_META_DATA,
                        ExtendedMetaData.INSTANCE,
                        OPTION_LINE_WIDTH,
                        LINE_WIDTH,
                        OPTION_LINE_DELIMITER,
                        "\n"));
        SourceNote.of(getContents().get(0))
                .ifPresent(note -> note.commentsAfter().forEach(comment -> text.append("<!--" + comment + "-->\n")));
        return text.toString();
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMIHelperImpl(this) {
            @Override
            @NonNullByDefault({})
            public String convertToString(EFactory factory, EDataType type, Object value) {
                return value instanceof Number number
                        ? NumberText.format(number)
                        : super.convertToString(factory, type, value);
            }
        };
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new ExperimentHandler(resource, helper, options, linesSkipped, format);
            }
        };
    }

    @Override
    protected XMLSave createXMLSave() {
        return new XMISaveImpl(createXMLHelper()) {
            @Override
            @NonNullByDefault({})
            protected Object writeTopObject(EObject root) {
                SourceNote.of(root)
                        .ifPresent(note -> note.commentsBefore().forEach(comment -> {
                            doc.add("<!--" + comment + "-->");
                            doc.addLine();
                        }));
                return super.writeTopObject(root);
            }

            @Override
            @NonNullByDefault({})
            protected void saveElement(EObject object, EStructuralFeature feature) {
                SourceNote.of(object).ifPresent(note -> note.commentsBefore().forEach(doc::addComment));
                super.saveElement(object, feature);
            }
        };
    }
}

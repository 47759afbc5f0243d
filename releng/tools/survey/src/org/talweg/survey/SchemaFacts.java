package org.talweg.survey;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.talweg.model.ExperimentPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The elements and attributes of the extension points, and of experiments. */
final class SchemaFacts {
    private SchemaFacts() {}

    static Facts of(List<Bundle> bundles) throws IOException, SAXException, ParserConfigurationException {
        Facts facts = new Facts();
        for (Bundle bundle : bundles) {
            for (IExtensionPoint point : Platform.getExtensionRegistry().getExtensionPoints(bundle.getSymbolicName())) {
                facts.add(point.getUniqueIdentifier(), "is an extension point");
            }
            for (URL schema : bundle.adapt(BundleWiring.class).findEntries("schema", "*.exsd", 0)) {
                try (InputStream xml = schema.openStream()) {
                    Element root = DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(xml)
                            .getDocumentElement();
                    below(root, "element")
                            .filter(element -> element.hasAttribute("name"))
                            .forEach(element ->
                                    addElement(facts, Path.of(schema.getPath()).getFileName(), element));
                }
            }
        }
        ExperimentPackage.eINSTANCE.getEClassifiers().forEach(type -> addModel(facts, type));
        return facts;
    }

    private static void addElement(Facts facts, Path schema, Element element) {
        String subject = schema + " <" + element.getAttribute("name") + ">";
        facts.add(subject, "exists");
        below(element, "element").forEach(child -> facts.add(subject, "holds <" + child.getAttribute("ref") + ">"));
        below(element, "attribute").forEach(attribute -> {
            String name = attribute.getAttribute("name");
            facts.add(subject, "takes " + name);
            below(attribute, "enumeration")
                    .forEach(value -> facts.add(subject, "takes " + name + "=" + value.getAttribute("value")));
            below(attribute, "meta.attribute")
                    .forEach(java -> facts.add(
                            subject,
                            "takes " + name + " of the type "
                                    + java.getAttribute("basedOn").replace(":", "")));
            if ("required".equals(attribute.getAttribute("use"))) {
                facts.addDuty(subject, "be given " + name);
            }
        });
    }

    private static void addModel(Facts facts, EClassifier type) {
        String subject = ExperimentPackage.eNS_URI + " " + type.getName();
        if (type instanceof EEnum choices) {
            choices.getELiterals().forEach(choice -> facts.add(subject, "can be " + choice.getLiteral()));
        } else if (type instanceof EClass element && !element.isAbstract()) {
            for (EStructuralFeature feature : element.getEAllStructuralFeatures()) {
                String name = ExtendedMetaData.INSTANCE.getName(feature);
                facts.add(
                        subject,
                        "takes " + name + " as " + feature.getEType().getName()
                                + (feature.getDefaultValue() == null
                                        ? ""
                                        : ", by default " + feature.getDefaultValue()));
                if (feature.isRequired()) {
                    facts.addDuty(subject, "be given " + name);
                }
            }
        }
    }

    private static Stream<Element> below(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }
}

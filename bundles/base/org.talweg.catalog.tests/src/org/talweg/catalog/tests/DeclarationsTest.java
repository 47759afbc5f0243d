package org.talweg.catalog.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.testing.BuiltIns;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The built-in declarations, against the schemas and the manual. */
class DeclarationsTest {
    private static Stream<Element> descendants(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static Element schema(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Platform.getBundle("org.talweg.catalog")
                        .getEntry("schema/" + name + ".exsd")
                        .openStream())
                .getDocumentElement();
    }

    private static Stream<Entry> builtIns(Kind kind) {
        return BuiltIns.CATALOG.entries(kind).stream()
                .filter(entry -> !entry.bundle().endsWith(".tests"));
    }

    private static void assertConforms(IConfigurationElement element, String parent, Map<String, Element> types) {
        assertTrue(
                descendants(types.get(parent), "element")
                        .anyMatch(child -> child.getAttribute("ref").equals(element.getName())),
                element.getName() + " in " + parent);
        Set<String> undeclared = new HashSet<>(List.of(element.getAttributeNames()));
        descendants(types.get(element.getName()), "attribute").forEach(attribute -> {
            boolean present = undeclared.remove(attribute.getAttribute("name"));
            assertTrue(present || !"required".equals(attribute.getAttribute("use")), attribute.getAttribute("name"));
        });
        assertEquals(Set.of(), undeclared);
        Arrays.stream(element.getChildren()).forEach(child -> assertConforms(child, element.getName(), types));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void builtInsConformToTheSchema(Kind kind) throws Exception {
        IExtensionPoint point = Platform.getExtensionRegistry().getExtensionPoint(kind.extensionPoint());
        Map<String, Element> types = Stream.of(schema(point.getSimpleIdentifier()), schema("declaration"))
                .flatMap(root -> descendants(root, "element"))
                .filter(type -> type.hasAttribute("name"))
                .collect(Collectors.toMap(type -> type.getAttribute("name"), type -> type));
        List<IConfigurationElement> elements = Arrays.stream(point.getConfigurationElements())
                .filter(element -> !element.getContributor().getName().endsWith(".tests"))
                .toList();
        assertFalse(elements.isEmpty());
        elements.forEach(element -> assertConforms(element, "extension", types));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void builtInsExplainThemselves(Kind kind) {
        builtIns(kind).forEach(entry -> {
            assertFalse(entry.formula().isEmpty() || entry.description().isEmpty(), entry.id());
            assertFalse(kind == Kind.SOLVER && entry.citations().isEmpty(), entry.id());
            entry.parameters()
                    .forEach(parameter -> assertFalse(parameter.meaning().isEmpty(), entry.id()));
        });
    }
}

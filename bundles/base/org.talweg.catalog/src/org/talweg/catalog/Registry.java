package org.talweg.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** The declarations of the installed bundles. No other class here runs code of Eclipse, which a library lacks. */
final class Registry {
    private Registry() {}

    static IExtensionRegistry ofPlatform() {
        return Platform.getExtensionRegistry();
    }

    /** In the order in which the bundles were installed, so that a later one cannot take over an id. */
    static List<Element> elements(IExtensionRegistry registry, Kind kind) {
        Map<Long, List<Element>> byBundle = new TreeMap<>();
        for (IExtension extension : extensions(registry, kind)) {
            String name = extension.getContributor().getName();
            Bundle bundle = Platform.getBundle(name);
            List<Element> elements = byBundle.computeIfAbsent(
                    bundle == null ? Long.MAX_VALUE : bundle.getBundleId(), id -> new ArrayList<>());
            Contributor contributor = bundle(name);
            for (IConfigurationElement source : extension.getConfigurationElements()) {
                elements.add(Element.of(copy(source), contributor));
            }
        }
        return byBundle.values().stream().flatMap(List::stream).toList();
    }

    /** In a product that its launcher has started, and so not under the tests, which must see every fault. */
    private static boolean isShipped(Bundle bundle) {
        return Boolean.getBoolean("talweg.launched") && bundle.getLocation().startsWith("reference:");
    }

    private static IExtension[] extensions(IExtensionRegistry registry, Kind kind) {
        IExtensionPoint point = registry.getExtensionPoint(kind.extensionPoint());
        return point == null ? new IExtension[0] : point.getExtensions();
    }

    static Contributor bundle(String symbolicName) {
        Bundle bundle = Platform.getBundle(symbolicName);
        return new Installed(symbolicName, bundle != null && isShipped(bundle));
    }

    /** The registry's own element becomes invalid when its bundle is removed. */
    private static Declaration copy(IConfigurationElement source) {
        Map<String, String> attributes = new HashMap<>();
        for (String name : source.getAttributeNames()) {
            attributes.put(name, source.getAttribute(name));
        }
        List<Declaration> children = new ArrayList<>();
        for (IConfigurationElement child : source.getChildren()) {
            children.add(copy(child));
        }
        return new Declaration(
                source.getName(), attributes, Objects.requireNonNullElse(source.getValue(), ""), children);
    }

    private record Installed(String name, boolean tested) implements Contributor {
        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isTested() {
            return tested;
        }

        @Override
        public Class<?> loadClass(String className) throws ClassNotFoundException {
            Bundle bundle = Platform.getBundle(name);
            if (bundle == null) {
                throw new ClassNotFoundException("the bundle is no longer installed");
            }
            return bundle.loadClass(className);
        }
    }
}

package org.talweg.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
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
        return Arrays.stream(registry.getConfigurationElementsFor(kind.extensionPoint()))
                .map(source ->
                        Element.of(copy(source), bundle(source.getContributor().getName())))
                .sorted(Comparator.comparingLong(element -> {
                    Bundle bundle = Platform.getBundle(element.bundle());
                    return bundle == null ? Long.MAX_VALUE : bundle.getBundleId();
                }))
                .toList();
    }

    static Contributor bundle(String symbolicName) {
        return new Installed(symbolicName);
    }

    /** The registry's own element becomes invalid when its bundle is removed. */
    private static Declaration copy(IConfigurationElement source) {
        return new Declaration(
                source.getName(),
                Arrays.stream(source.getAttributeNames()).collect(Collectors.toMap(name -> name, source::getAttribute)),
                Objects.requireNonNullElse(source.getValue(), ""),
                Arrays.stream(source.getChildren()).map(Registry::copy).toList());
    }

    private record Installed(String name) implements Contributor {
        @Override
        public String name() {
            return name;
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

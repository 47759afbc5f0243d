package org.talweg.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A package that a bundle of the running product exports.
 *
 * @param name the package
 * @param version the package's version
 * @param bundle the bundle's symbolic name
 * @param isInternal whether it is Talweg's, and only for Talweg's own bundles
 */
public record Export(String name, Version version, String bundle, boolean isInternal) {
    /** Those of all the bundles, plug-ins included. */
    public static List<Export> all() {
        return Loader.bundles().stream().flatMap(bundle -> of(bundle).stream()).toList();
    }

    /** The files of all the bundles but one, to compile against. */
    public static List<Path> classPathWithout(String symbolicName) {
        return Loader.bundles().stream()
                .filter(bundle -> !symbolicName.equals(bundle.getSymbolicName()))
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::toPath)
                .toList();
    }

    /** Whether a bundle other than that one has the class, in a package that it exports. */
    public static boolean holdsClass(String className, String symbolicName) {
        return Loader.bundles().stream()
                .filter(bundle -> !symbolicName.equals(bundle.getSymbolicName()))
                .filter(bundle -> of(bundle).stream().anyMatch(export -> className.startsWith(export.name() + ".")))
                .anyMatch(bundle -> bundle.getResource(className.replace('.', '/') + ".class") != null);
    }

    static List<Export> of(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(Export::of)
                .toList();
    }

    static Export of(BundleCapability capability) {
        String bundle = capability.getRevision().getSymbolicName();
        Map<String, String> directives = capability.getDirectives();
        return new Export(
                String.valueOf(capability.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)),
                (Version) capability.getAttributes().getOrDefault(Constants.VERSION_ATTRIBUTE, Version.emptyVersion),
                bundle,
                bundle.startsWith("org.talweg.")
                        && (directives.containsKey("x-friends") || "true".equals(directives.get("x-internal"))));
    }

    /** The complaint about a plug-in that uses this package, which is internal. */
    public String refusal() {
        return "it uses " + name + ", which is internal to Talweg; docs/extending.md lists the API";
    }
}

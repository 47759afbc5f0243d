package org.talweg.plugins.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.talweg.core.InputException;
import org.talweg.plugins.Export;

/** Works out what a manifest must import, as a bundle sees no other packages when it runs. */
final class Imports {
    /** The API of 0.x goes on into 1.x. */
    private static final int FIRST_BREAKING_VERSION = 2;

    private Imports() {}

    /**
     * The clauses that Import-Package lacks.
     *
     * @param used the packages that the code refers to, without those of the bundle itself
     * @throws InputException if one of them cannot be imported
     */
    static List<String> missing(ManifestFile manifest, Collection<String> used) {
        String id = manifest.id();
        List<String> imported = manifest.names(Constants.IMPORT_PACKAGE);
        List<String> required = manifest.names(Constants.REQUIRE_BUNDLE);
        List<Export> all = Export.all();
        List<String> clauses = new ArrayList<>();
        for (String name : used) {
            List<Export> exports = all.stream()
                    .filter(export ->
                            export.name().equals(name) && !export.bundle().equals(id))
                    .toList();
            List<String> bundles =
                    exports.stream().map(Export::bundle).distinct().toList();
            if (exports.stream().anyMatch(Export::isInternal)) {
                throw new InputException(
                        id + " cannot be built: " + exports.getFirst().refusal());
            }
            if (name.startsWith("java.")
                    || imported.contains(name)
                    || bundles.stream().anyMatch(required::contains)) {
                continue;
            }
            if (bundles.size() != 1) {
                throw new InputException(id + " cannot be built: it uses " + name + ", which "
                        + (bundles.isEmpty()
                                ? "no bundle exports; docs/extending.md lists the API"
                                : "comes from " + String.join(" and ", bundles)
                                        + "; add what it needs to Require-Bundle"));
            }
            clauses.add(clause(exports.getFirst()));
        }
        return clauses;
    }

    private static String clause(Export export) {
        Version version = export.version();
        return version.equals(Version.emptyVersion)
                ? export.name()
                : export.name() + ";version=\"[" + version.getMajor() + "." + version.getMinor() + ","
                        + Math.max(FIRST_BREAKING_VERSION, version.getMajor() + 1) + ")\"";
    }
}

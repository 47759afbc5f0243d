package org.talweg.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Puts into words what a bundle needs and cannot or may not have. */
final class Requirements {
    private static final Pattern LEAST_VERSION = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");

    private Requirements() {}

    /** Why a bundle does not resolve. */
    static List<String> unmet(Bundle bundle, FrameworkWiring framework) {
        List<String> causes = new ArrayList<>();
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")) {
                continue;
            }
            List<Bundle> providers = framework.findProviders(need).stream()
                    .map(capability -> capability.getRevision().getBundle())
                    .toList();
            if (providers.isEmpty()) {
                causes.add(missing(need));
            } else if (providers.stream().allMatch(other -> other != bundle && other.getState() == Bundle.INSTALLED)) {
                causes.add("it needs " + providers.getFirst().getSymbolicName() + ", which does not resolve either");
            }
        }
        return causes.stream().distinct().toList();
    }

    private static String missing(BundleRequirement need) {
        String space = need.getNamespace();
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, space);
        Matcher least = LEAST_VERSION.matcher(filter);
        Version wanted = least.find() ? Version.parseVersion(least.group(1)) : Version.emptyVersion;
        if (ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE.equals(space)) {
            return "it needs Java " + wanted.getMajor() + ", and this is Java "
                    + Runtime.version().feature();
        }
        boolean isPackage = BundleRevision.PACKAGE_NAMESPACE.equals(space);
        Matcher named = Pattern.compile(Pattern.quote(space) + "=([^)]+)").matcher(filter);
        if (!(isPackage || BundleRevision.BUNDLE_NAMESPACE.equals(space)) || !named.find()) {
            return "it needs the capability " + filter + ", which nothing provides";
        }
        String name = named.group(1);
        Stream<Version> present = isPackage
                ? Export.all().stream()
                        .filter(export -> export.name().equals(name))
                        .map(Export::version)
                : Loader.bundles().stream()
                        .filter(other -> name.equals(other.getSymbolicName()))
                        .map(Bundle::getVersion);
        return missing(
                (isPackage ? "the package " : "the bundle ") + name, wanted, present.max(Version::compareTo), filter);
    }

    private static String missing(String what, Version wanted, Optional<Version> present, String filter) {
        boolean ours = what.contains(" org.talweg.");
        if (present.isEmpty()) {
            return "it needs " + what + ", which "
                    + (ours ? "this Talweg lacks; it may be made for a newer API" : "is not installed");
        }
        if (present.get().compareTo(wanted) < 0) {
            return "it needs " + (ours ? "a newer API than this Talweg has: " : "") + what + " in version " + wanted
                    + " or later, not " + present.get();
        }
        return "it does not accept " + what + " in version " + present.get() + "; it asks for " + filter;
    }

    /** The internal packages that a resolved bundle is wired to. */
    static List<String> forbidden(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        return Stream.concat(
                        wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                                .map(wire -> Export.of(wire.getCapability())),
                        wiring.getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream()
                                .map(wire -> wire.getProvider().getBundle())
                                .filter(required -> !mayBeRequired(required))
                                .flatMap(required -> Export.of(required).stream()))
                .filter(Export::isInternal)
                .map(Export::refusal)
                .distinct()
                .toList();
    }

    /** A plug-in may require a bundle for its API, or for its solvers, whatever else that exports to Talweg's own. */
    private static boolean mayBeRequired(Bundle bundle) {
        return String.valueOf(bundle.getSymbolicName()).startsWith("org.talweg.solvers.")
                || Export.of(bundle).stream().anyMatch(export -> !export.isInternal());
    }
}

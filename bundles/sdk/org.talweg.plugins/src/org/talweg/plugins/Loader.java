package org.talweg.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/**
 * Puts jars into the running OSGi framework. It is given copies, so the jars may be replaced meanwhile. The
 * launcher gives each process a configuration folder of its own, so no other process sees them.
 */
final class Loader {
    private static final String LOCATION = "talweg-plugin:";

    private final Map<PluginJar, Bundle> loaded = new LinkedHashMap<>();
    private final Map<PluginJar, String> refusals = new LinkedHashMap<>();

    /** Replaces the plug-ins of this process by these. Of two jars with the same id, the earlier one is loaded. */
    Loader(List<PluginJar> jars) {
        unloadAll();
        jars.forEach(jar ->
                jar.flaw().or(() -> clash(jar)).ifPresentOrElse(cause -> refuse(jar, cause), () -> install(jar)));
        framework().resolveBundles(List.copyOf(loaded.values()));
        Map<PluginJar, List<String>> unmet = new LinkedHashMap<>();
        loaded.forEach((jar, bundle) -> unmet.put(
                jar,
                bundle.getState() == Bundle.INSTALLED
                        ? Requirements.unmet(bundle, framework())
                        : Requirements.forbidden(bundle)));
        unmet.forEach((jar, causes) -> {
            if (causes.isEmpty()) {
                start(jar);
            } else {
                refuse(jar, String.join("; ", causes));
            }
        });
    }

    /** Why the jar is not loaded, if it is not. */
    Optional<String> refusal(PluginJar jar) {
        return Optional.ofNullable(refusals.get(jar))
                .map(cause -> "the plug-in " + jar.id() + " cannot be loaded: " + cause);
    }

    static List<Bundle> bundles() {
        return List.of(context().getBundles());
    }

    private static BundleContext context() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }

    private static FrameworkWiring framework() {
        return context().getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }

    private static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    private static Optional<String> clash(PluginJar jar) {
        return bundles().stream()
                .filter(other -> jar.id().equals(other.getSymbolicName()))
                .findFirst()
                .map(other -> isPlugin(other)
                        ? jar.file() + " has the same symbolic name as an earlier jar"
                        : "a bundle of Talweg itself has that symbolic name");
    }

    private void install(PluginJar jar) {
        try (InputStream bytes = Files.newInputStream(jar.file())) {
            Bundle bundle = context().installBundle(LOCATION + jar.id(), bytes);
            loaded.put(jar, bundle);
            // Other plug-ins could be wired to such a copy, and would then not fit the product.
            Set<String> own = Export.of(bundle).stream().map(Export::name).collect(Collectors.toSet());
            bundles().stream()
                    .filter(other -> !isPlugin(other)
                            && String.valueOf(other.getSymbolicName()).startsWith("org.talweg."))
                    .flatMap(other -> Export.of(other).stream())
                    .filter(export -> own.contains(export.name()))
                    .findFirst()
                    .ifPresent(export -> refuse(jar, "it exports " + export.name() + ", which is Talweg's own"));
        } catch (IOException e) {
            refuse(jar, String.valueOf(FileAccess.failure("read", jar.file(), e).getMessage()));
        } catch (BundleException e) {
            refuse(jar, describe(e));
        }
    }

    /** Runs its activator, if it has one. For a bundle that is still unresolved, this gets the resolver's reason. */
    private void start(PluginJar jar) {
        try {
            Bundle bundle = Objects.requireNonNull(loaded.get(jar));
            // The command line starts the runtime of declarative services only for a plug-in that declares some.
            if (bundle.getHeaders("").get("Service-Component") != null) {
                Bundle runtime = Platform.getBundle("org.apache.felix.scr");
                if (runtime != null) {
                    runtime.start(Bundle.START_TRANSIENT);
                }
            }
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            refuse(jar, describe(e));
        }
    }

    private static String describe(BundleException fault) {
        Throwable cause =
                fault.getCause() instanceof InvocationTargetException call ? call.getCause() : fault.getCause();
        return (fault.getMessage() + (cause == null ? "" : " (" + cause + ")")).replaceAll("\\s+", " ");
    }

    private void refuse(PluginJar jar, String cause) {
        refusals.put(jar, cause);
        Optional.ofNullable(loaded.remove(jar)).ifPresent(Loader::uninstall);
    }

    private static void unloadAll() {
        bundles().stream().filter(Loader::isPlugin).forEach(Loader::uninstall);
        Collection<Bundle> pending = framework().getRemovalPendingBundles();
        if (!pending.isEmpty()) {
            CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
            framework().refreshBundles(pending, refreshed::complete);
            refreshed.join();
        }
    }

    private static void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException e) {
            throw new InputException("cannot unload " + bundle.getSymbolicName() + ": " + describe(e), e);
        }
    }
}

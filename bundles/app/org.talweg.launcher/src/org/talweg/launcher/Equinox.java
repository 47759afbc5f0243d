package org.talweg.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs one of the product's applications in the OSGi framework. A process can do so once. */
// EclipseStarter is documented API for code outside the framework, which is why it is not exported to bundles.
@SuppressWarnings("restriction")
final class Equinox {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final List<String> RUNTIME = List.of("org.eclipse.equinox.common", "org.eclipse.core.runtime");
    /** Declarative services and events are slow to start, and only the workbench has a use for them. */
    private static final List<String> SERVICES = List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    /** A plug-in that hangs in its activator must not keep the process alive. */
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);

    private static final int INTERNAL_ERROR = 70;

    private final Product product;
    private final Path configuration;

    /** The configuration is a folder that no other process uses. */
    Equinox(Product product, Path configuration) {
        this.product = product;
        this.configuration = configuration;
    }

    /** Carries out a command line, and returns its status. */
    int execute(String... arguments) throws IOException {
        System.setProperty("eclipse.application", "org.talweg.cli.application");
        System.setProperty("osgi.instance.area", "@none");
        return run(List.of(), arguments);
    }

    int openWorkbench(Path workspace, String... files) throws IOException {
        System.setProperty("eclipse.product", "org.talweg.ui.product");
        System.setProperty("eclipse.application", "org.talweg.ui.application");
        System.setProperty("osgi.instance.area", location(workspace));
        List<String> arguments = new ArrayList<>();
        for (String file : files) {
            arguments.addAll(List.of("-open", file));
        }
        return run(SERVICES, arguments.toArray(new String[0]));
    }

    /** The framework is not given the arguments, since it would take {@code -data} or {@code -os} for its own. */
    private int run(List<String> services, String[] arguments) throws IOException {
        System.setProperty("osgi.install.area", location(product.folder()));
        System.setProperty("osgi.framework", location(product.file(FRAMEWORK)));
        System.setProperty("osgi.configuration.area", location(configuration));
        // The catalogue then puts off reading the details of the product's own entries.
        System.setProperty("talweg.launched", "true");
        System.setProperty("osgi.locking", "none");
        System.setProperty("osgi.parentClassloader", "fwk");
        System.setProperty("org.osgi.framework.bootdelegation", "jdk.incubator.vector");
        try {
            BundleContext context = EclipseStarter.startup(new String[0], null);
            Framework framework = (Framework) context.getBundle();
            try {
                if (!isResolved(context)) {
                    installProduct(context);
                }
                start(context, services);
                start(context, RUNTIME);
                return EclipseStarter.run(arguments) instanceof Integer status ? status : 0;
            } finally {
                framework.stop();
                if (framework.waitForStop(STOP_TIMEOUT.toMillis()).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
                    System.err.println(
                            "talweg: warning: a plug-in has not stopped in time, and is ended with the process");
                }
            }
        } catch (Exception | Error e) {
            System.err.println("talweg: internal error; please report it with these lines");
            e.printStackTrace();
            printLogs();
            return INTERNAL_ERROR;
        }
    }

    /** Equinox's logs are in the configuration, which is deleted when the process ends. */
    private void printLogs() throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(Files.createDirectories(configuration), "*.log")) {
            for (Path log : logs) {
                Files.copy(log, System.err);
            }
            System.err.flush();
        }
    }

    /** True with a cached configuration, unless the user's options have changed the JVM's set of modules. */
    private static boolean isResolved(BundleContext context) {
        Bundle[] bundles = context.getBundles();
        for (Bundle bundle : bundles) {
            if (bundle.getState() == Bundle.INSTALLED) {
                return false;
            }
        }
        return bundles.length > 1;
    }

    private void installProduct(BundleContext context) throws BundleException, IOException {
        for (String id : product.bundles().keySet()) {
            if (!FRAMEWORK.equals(id)) {
                context.installBundle(reference(id));
            }
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : context.getBundles()) {
            boolean lazy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
            boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
            if (lazy && !fragment && bundle.getState() == Bundle.RESOLVED) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
    }

    private void start(BundleContext context, List<String> ids) throws BundleException, IOException {
        for (String id : ids) {
            context.getBundle(reference(id)).start(Bundle.START_TRANSIENT);
        }
    }

    /** The jar is used where it lies. Its path is relative to the installation, so that it needs no escapes. */
    private String reference(String id) throws IOException {
        return "reference:file:plugins/".concat(product.file(id).getFileName().toString());
    }

    /** Equinox makes URLs without escapes of its folders, so it would take # or ? for the end of the path. */
    static void requireUsable(Path path) throws IOException {
        if (path.toString().contains("#") || path.toString().contains("?")) {
            throw new IOException("cannot work in " + path + ", since Eclipse's runtime fails on a path with # or ?");
        }
    }

    private static String location(Path path) {
        return path.toFile().toURI().toString();
    }
}

package org.talweg.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts a product's bundles in this JVM, and among them the {@link Survey}, which thus sees what a plug-in sees. */
public final class Host {
    private Host() {}

    /** Takes the product's folder, the survey's own as a bundle, and then the survey's arguments. */
    public static void main(String[] arguments) throws Exception {
        Path own = Path.of(arguments[1]);
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        own.resolveSibling("framework").toString(),
                        "osgi.instance.area",
                        "@none"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        try (Stream<Path> files = Files.list(Path.of(arguments[0], "plugins"))) {
            for (Path file : files.sorted().toList()) {
                if (!file.getFileName().toString().startsWith("org.eclipse.osgi_")) {
                    context.installBundle("reference:file:" + file);
                }
            }
        }
        Bundle survey = context.installBundle("reference:file:" + own);
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getSymbolicName().matches("org\\.eclipse\\.(equinox\\.(common|registry)|core\\.runtime)")) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        try {
            survey.loadClass(Host.class.getPackageName() + ".Survey")
                    .getMethod("write", Path.class, Path.class)
                    .invoke(null, Path.of(arguments[2]), Path.of(arguments[3]));
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}

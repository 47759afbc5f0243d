package org.talweg.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * What can be checked of a product for another platform: that all its bundles resolve when Equinox is told that
 * platform, and that the window finds SWT's classes. Arguments: the product, os, ws, arch, and a new scratch folder.
 */
public final class Resolution {
    /** As Java names them there. Bundles with native code are matched against this. */
    private static final Map<String, String> SYSTEMS =
            Map.of("linux", "Linux", "macosx", "Mac OS X", "win32", "Windows 11");

    private Resolution() {}

    /** Throws if the product fails. */
    public static void main(String[] arguments) throws BundleException, IOException, ClassNotFoundException {
        System.setProperty("os.name", SYSTEMS.get(arguments[1]));
        System.setProperty("os.arch", arguments[3]);
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        "osgi.os", arguments[1],
                        "osgi.ws", arguments[2],
                        "osgi.arch", arguments[3],
                        "org.osgi.framework.storage", arguments[4]));
        framework.init();
        try {
            check(framework, install(framework, Path.of(arguments[0])));
        } finally {
            framework.stop();
        }
    }

    private static List<Bundle> install(Framework framework, Path product) throws BundleException, IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (String line : Files.readAllLines(
                product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))) {
            if (!line.startsWith("#") && !line.startsWith("org.eclipse.osgi,")) {
                Path jar = product.resolve(line.split(",")[2]);
                bundles.add(framework.getBundleContext().installBundle("reference:file:" + jar));
            }
        }
        return bundles;
    }

    private static void check(Framework framework, List<Bundle> bundles) throws ClassNotFoundException {
        if (!framework.adapt(FrameworkWiring.class).resolveBundles(bundles)) {
            throw new IllegalStateException("these do not resolve: "
                    + bundles.stream()
                            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                            .toList());
        }
        bundles.stream()
                .filter(bundle -> "org.talweg.ui".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow()
                .loadClass("org.eclipse.swt.widgets.Display");
    }
}

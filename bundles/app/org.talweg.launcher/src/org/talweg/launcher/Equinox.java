package org.talweg.launcher;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Runs one of the product's applications in the OSGi framework. A process can do so once. */
final class Equinox {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String STARTER = "org.eclipse.core.runtime.adaptor.EclipseStarter";
    /** It would install the listed bundles, which the framework is told of directly. */
    private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

    /** Declarative services and events are slow to start, and only the workbench has a use for them. */
    private static final Set<String> ONLY_FOR_WORKBENCH = Set.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    private static final int INTERNAL_ERROR = 70;

    private final Product product;
    private final Path configuration;

    /** The configuration is a folder that no other process uses. */
    Equinox(Product product, Path configuration) {
        this.product = product;
        this.configuration = configuration;
    }

    /** Carries out a command line, and returns its status. The framework has nothing to save, so is not stopped. */
    int execute(String... arguments) throws IOException {
        chooseCommandLine();
        return run(new String[0], arguments, false);
    }

    /** The same, but stops the framework, which then saves its state in the configuration. */
    int rehearse(String... arguments) throws IOException {
        chooseCommandLine();
        return run(new String[0], arguments, true);
    }

    int openWorkbench(Path workspace, String... files) throws IOException {
        System.setProperty("eclipse.product", "org.talweg.ui.product");
        System.setProperty("eclipse.application", "org.talweg.ui.application");
        System.setProperty("osgi.instance.area", location(workspace));
        System.setProperty("osgi.bundles", bundles(Set.of()));
        List<String> arguments = new ArrayList<>();
        for (String file : files) {
            arguments.addAll(List.of("-open", file));
        }
        return run(new String[] {"-clearPersistedState"}, arguments.toArray(new String[0]), true);
    }

    private void chooseCommandLine() {
        System.setProperty("eclipse.application", "org.talweg.cli.application");
        System.setProperty("osgi.instance.area", "@none");
        System.setProperty("osgi.bundles", bundles(ONLY_FOR_WORKBENCH));
    }

    /** The application's arguments pass the framework by, which would take {@code -data} or {@code -os} for its own. */
    private int run(String[] options, String[] arguments, boolean stop) throws IOException {
        Path framework = product.file(FRAMEWORK);
        System.setProperty(
                "osgi.install.area", location(product.plugins().resolve("..").normalize()));
        System.setProperty("osgi.syspath", product.plugins().toString());
        System.setProperty("osgi.framework", location(framework));
        System.setProperty("osgi.configuration.area", location(configuration));
        // The catalogue then puts off reading the details of the product's own entries.
        System.setProperty("talweg.launched", "true");
        System.setProperty("osgi.locking", "none");
        System.setProperty("osgi.parentClassloader", "fwk");
        System.setProperty("org.osgi.framework.bootdelegation", VectorModule.NAME);
        try {
            Class<?> starter = Class.forName(STARTER, true, new FrameworkLoader(framework));
            starter.getMethod("startup", String[].class, Runnable.class).invoke(starter, options, null);
            Object result = starter.getMethod("run", Object.class).invoke(starter, (Object) arguments);
            if (stop) {
                starter.getMethod("shutdown").invoke(starter);
            } else {
                cancelSaving(starter);
            }
            return result instanceof Integer status ? status : 0;
        } catch (ReflectiveOperationException e) {
            System.err.println("talweg: internal error; please report it with these lines");
            Objects.requireNonNullElse(e.getCause(), e).printStackTrace();
            printLogs();
            return INTERNAL_ERROR;
        }
    }

    /** Equinox's shutdown hook would make the deleted configuration again. No property or API turns it off. */
    private static void cancelSaving(Class<?> starter) throws ReflectiveOperationException {
        Object target = starter.getMethod("getSystemBundleContext").invoke(starter);
        for (String name : List.of("getContainer", "getStorageSaver", "close")) {
            Method method = Objects.requireNonNull(target).getClass().getDeclaredMethod(name);
            method.setAccessible(true);
            target = method.invoke(target);
        }
    }

    /** They go with the configuration when the process ends. */
    private void printLogs() throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(Files.createDirectories(configuration), "*.log")) {
            for (Path log : logs) {
                Files.copy(log, System.err);
            }
            System.err.flush();
        }
    }

    private String bundles(Set<String> idle) {
        StringJoiner list = new StringJoiner(",");
        for (Product.Bundle bundle : product.bundles()) {
            if (!bundle.id().equals(FRAMEWORK) && !bundle.id().equals(CONFIGURATOR)) {
                boolean start = bundle.started() && !idle.contains(bundle.id());
                list.add(String.join(
                        "",
                        "reference:file:",
                        bundle.file().getFileName().toString(),
                        "@",
                        bundle.startLevel(),
                        start ? ":start" : ""));
            }
        }
        return list.toString();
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

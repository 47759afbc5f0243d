package org.talweg.launcher;

/**
 * Adds the Vector API to the running JVM when its first class is asked for, the way the JDK adds the modules of agents.
 * The option {@code --add-modules} would print a warning, slow every start, and fail on a runtime without the module.
 */
final class VectorModule {
    /** Of the module and of its package. */
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static synchronized Class<?> load(String className) throws ClassNotFoundException {
        try {
            // The manifest's Add-Exports gives access.
            Object module = Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return Class.forName(className, false, ((Module) module).getClassLoader());
        } catch (ReflectiveOperationException e) {
            throw new ClassNotFoundException(className, e);
        }
    }
}

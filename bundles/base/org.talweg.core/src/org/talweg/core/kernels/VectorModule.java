package org.talweg.core.kernels;

/**
 * Adds the Vector API to the running JVM, the way the JDK adds the modules of agents. The public way, the option
 * {@code --add-modules}, prints a warning at every start, slows it, and fails on a runtime without the module.
 */
final class VectorModule {
    private VectorModule() {}

    /** Has no effect unless the JVM gives access to the JDK's class, as the launcher's manifest asks it to. */
    static void addIfPossible() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            // The module may be there already. If not, the scalar kernels give the same numbers.
        }
    }
}

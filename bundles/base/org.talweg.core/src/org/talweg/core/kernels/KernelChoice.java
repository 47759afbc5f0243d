package org.talweg.core.kernels;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Chooses the kernels. Work begins on the scalar ones. Once there has been enough of it on long vectors, a background
 * thread loads the Vector API and has it compiled, and the work moves over if it proves fast. The bits are the same, so
 * the moment does not matter.
 *
 * <p>The system property {@code talweg.kernels} overrides this: {@code scalar}, or {@code vector} for every length from
 * the first call on, however slow, and with an error if the module is missing.
 */
public final class KernelChoice {
    private static final String REQUESTED = System.getProperty("talweg.kernels", "");
    private static final boolean FORCED = "vector".equals(REQUESTED);
    /** A shorter vector gains nothing. */
    private static final int SHORTEST = 256;
    /** The elements that the scalar kernels get through in some 0.1 s. A shorter job would only be slowed. */
    private static final long WORTH_COMPILING = 200_000_000;

    private static final Kernels SCALAR = new ScalarKernels();
    private static final AtomicBoolean BEGUN = new AtomicBoolean(FORCED || "scalar".equals(REQUESTED));
    private static final CompletableFuture<Boolean> SETTLED = new CompletableFuture<>();

    private static volatile Kernels chosen = FORCED ? required() : SCALAR;
    /** Not synchronised: a lost update only delays the choice. */
    private static long work;

    static {
        if (BEGUN.get()) {
            SETTLED.complete(FORCED);
        }
    }

    private KernelChoice() {}

    /** The kernels for one pass over so many elements. */
    public static Kernels forLength(int length) {
        return forWork(length, 1);
    }

    /** The kernels for so many passes over so many elements. */
    public static Kernels forWork(int length, int passes) {
        if (length < SHORTEST && !FORCED) {
            return SCALAR;
        }
        if (!BEGUN.get()) {
            work += (long) length * passes;
            if (work >= WORTH_COMPILING) {
                begin();
            }
        }
        return chosen;
    }

    /** Makes the choice for this length now, and returns whether it fell on the Vector API. */
    public static boolean settle(int length) {
        if (length < SHORTEST) {
            return FORCED;
        }
        begin();
        return SETTLED.join();
    }

    /** The kernels on the Vector API, fast or not, if its classes can be loaded. */
    public static Optional<Kernels> simd() {
        VectorModule.addIfPossible();
        try {
            return Optional.of((Kernels) Class.forName(Kernels.class.getPackageName() + ".SimdKernels")
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
        }
    }

    private static Kernels required() {
        return simd().orElseThrow(() ->
                new IllegalStateException("talweg.kernels=vector needs --add-modules jdk.incubator.vector"));
    }

    private static void begin() {
        if (BEGUN.compareAndSet(false, true)) {
            Thread.ofPlatform().daemon().name("Talweg kernel warm-up").start(KernelChoice::choose);
        }
    }

    private static void choose() {
        try {
            if (hasOptimisingCompiler()) {
                simd().filter(Kernels::suitsProcessor)
                        .filter(KernelWarmUp::makesFast)
                        .ifPresent(fast -> chosen = fast);
            }
        } finally {
            SETTLED.complete(chosen != SCALAR);
        }
    }

    /** HotSpot's words for -Xint and -XX:TieredStopAtLevel=1. Any other slow JVM fails the warm-up. */
    private static boolean hasOptimisingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        return !mode.contains("interpreted mode") && !mode.contains("emulated-client");
    }
}

package faults;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;

/** A parabola whose third evaluation does the worst that a plug-in can. */
public final class Faulty implements Problem {
    private static final List<long[]> HOARD = new ArrayList<>();

    private final String fault;
    private int calls;

    /** With the fault that its parameter names. */
    public Faulty(Parameters parameters) {
        fault = parameters.text("fault");
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public double[] start() {
        return new double[] {3};
    }

    @Override
    public double value(double[] x) {
        if (++calls == 3) {
            switch (fault) {
                case "hang" -> spin();
                case "memory" -> hoard();
                case "exit" -> System.exit(0);
                case "halt" -> Runtime.getRuntime().halt(7);
                case "crash" -> writeToAddressZero();
                default -> System.out.println("only a line");
            }
        }
        return x[0] * x[0];
    }

    private static void spin() {
        while (true) {
            Thread.onSpinWait();
        }
    }

    private static void hoard() {
        while (true) {
            HOARD.add(new long[1 << 20]);
        }
    }

    private static void writeToAddressZero() {
        try {
            Class<?> unsafe = ClassLoader.getSystemClassLoader().loadClass("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            unsafe.getMethod("putLong", long.class, long.class).invoke(instance.get(null), 0L, 0L);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

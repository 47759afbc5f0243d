package example;

import java.util.Arrays;
import org.talweg.catalog.Minimiser;
import org.talweg.core.problem.Gradient;
import org.talweg.core.run.Outcome;

final class Rosenbrock {
    private Rosenbrock() {}

    public static void main(String[] arguments) {
        Gradient function = (x, gradient) -> {
            double valley = x[1] - x[0] * x[0];
            gradient[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
            gradient[1] = 200 * valley;
            return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
        };
        Outcome outcome = Minimiser.of("lbfgs").minimise(function, -1.2, 1);
        System.out.println(outcome.message());
        System.out.println(Arrays.toString(outcome.best().x()));
    }
}

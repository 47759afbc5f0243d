/* liblbfgs N ITERATIONS: minimises f = Σ i x_i² again and again, and prints a line of JSON for each run. */
#include <lbfgs.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    int iterations;
    int evaluations;
    double objective_seconds;
} Tally;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double evaluate(void *instance, const double *x, double *g, const int n, const double step) {
    Tally *tally = instance;
    double start = now();
    double f = 0;
    for (int i = 0; i < n; i++) {
        f += (i + 1.0) * x[i] * x[i];
        g[i] = 2 * (i + 1.0) * x[i];
    }
    tally->evaluations++;
    tally->objective_seconds += now() - start;
    return f;
}

static int progress(void *instance, const double *x, const double *g, const double f, const double x_norm,
                    const double g_norm, const double step, int n, int iteration, int trials) {
    ((Tally *) instance)->iterations = iteration;
    return 0;
}

int main(int count, char **arguments) {
    int n = atoi(arguments[1]);
    lbfgs_parameter_t parameters;
    lbfgs_parameter_init(&parameters);
    parameters.m = 10;
    parameters.epsilon = 0;
    parameters.max_iterations = atoi(arguments[2]);
    double *x = lbfgs_malloc(n);
    for (;;) {
        Tally tally = {0};
        double f;
        for (int i = 0; i < n; i++) {
            x[i] = 1;
        }
        double start = now();
        lbfgs(n, x, &f, evaluate, progress, &tally, &parameters);
        printf("{\"seconds\":%g,\"objective_seconds\":%g,\"iterations\":%d,\"evaluations\":%d,\"f\":%g}\n",
               now() - start, tally.objective_seconds, tally.iterations, tally.evaluations, f);
        fflush(stdout);
    }
}

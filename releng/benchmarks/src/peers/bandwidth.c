/* Prints the bytes a second of a·b and of a += 3b, on arrays far larger than the caches: the best of several passes. */
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 32 << 20, PASSES = 8 };

int main(void) {
    double *a = malloc(N * sizeof(double));
    double *b = malloc(N * sizeof(double));
    double reading = 0;
    double updating = 0;
    double sum = 0;
#pragma omp parallel for
    for (int i = 0; i < N; i++) {
        a[i] = b[i] = i;
    }
    for (int pass = 0; pass < PASSES; pass++) {
        double start = omp_get_wtime();
#pragma omp parallel for reduction(+ : sum)
        for (int i = 0; i < N; i++) {
            sum += a[i] * b[i];
        }
        double middle = omp_get_wtime();
#pragma omp parallel for
        for (int i = 0; i < N; i++) {
            a[i] += 3 * b[i];
        }
        double read = 16.0 * N / (middle - start);
        double updated = 24.0 * N / (omp_get_wtime() - middle);
        reading = read > reading ? read : reading;
        updating = updated > updating ? updated : updating;
    }
    /* The sum is printed so that the compiler must compute it. */
    printf("{\"reading\":%g,\"updating\":%g,\"sum\":%g}\n", reading, updating, sum);
}

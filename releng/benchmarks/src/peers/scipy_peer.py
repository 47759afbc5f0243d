"""scipy_peer.py METHOD N ITERATIONS: minimises f = Σ i x_i² again and again, and prints a line of JSON for each run."""
import json
import sys
from time import perf_counter

import numpy
from scipy.optimize import minimize


def run(method, n, iterations):
    weights = numpy.arange(1.0, n + 1)
    objective_seconds = 0

    def timed(function):
        def call(x):
            nonlocal objective_seconds
            entered = perf_counter()
            value = function(x)
            objective_seconds += perf_counter() - entered
            return value

        return call

    x0 = numpy.ones(n)
    start = perf_counter()
    # Apart, since with jac=True SciPy spends more on comparing and copying x.
    result = minimize(timed(lambda x: (weights * x) @ x), x0, jac=timed(lambda x: 2 * weights * x), method=method,
                      options={"maxiter": iterations, "gtol": 0})
    return {"seconds": perf_counter() - start, "objective_seconds": objective_seconds, "iterations": result.nit,
            "evaluations": result.nfev, "f": result.fun}


while True:
    print(json.dumps(run(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))), flush=True)

"""SciPy's minimisers as solvers of Talweg, with their own stopping tests switched off."""

import math
import warnings

import talweg

try:
    import numpy
    import scipy
    from scipy.optimize import minimize
except Exception as fault:
    talweg.refuse(str(fault))

UNLIMITED = 2**31 - 1


class LookingAhead:
    """Accepts L-BFGS-B's iterates. It caps its steps, and so would walk down an endless slope for ever."""

    def __init__(self, run):
        self.run, self.last, self.iterate = run, None, None

    def evaluate(self, x):
        f, g = self.run.value_and_gradient(x)
        self.last = (x.copy(), f, g.copy())
        self.iterate = self.iterate or self.last
        return f, g

    def accept(self, x):
        self.run.accept(x)
        (before, _, g_before), (_, f, g) = self.iterate, self.last
        self.iterate = self.last
        step = x - before
        # Only a step that ends at the cap is long and has not flattened the slope. The referee sees where f goes.
        if abs(step).max() >= 1e6 and step @ (g - g_before) <= 0:
            while True:
                step = 1e3 * step
                f, nearer = self.run.value(x + step), f
                if not f < nearer:
                    return


def with_gradient(run, x, method, memory):
    options = dict(gtol=0, maxiter=UNLIMITED)
    evaluate, accept = run.value_and_gradient, run.accept
    if method == "L-BFGS-B":
        watcher = LookingAhead(run)
        evaluate, accept = watcher.evaluate, watcher.accept
        options.update(maxcor=memory, ftol=0, maxfun=UNLIMITED)
    result = minimize(evaluate, x, jac=True, method=method, options=options, callback=lambda iterate: accept(iterate))
    # With no tolerance and no budget, SciPy returns only when its search finds no step that it likes.
    message = result.message.decode() if isinstance(result.message, bytes) else result.message
    raise talweg.Stalled("SciPy %s finds no further step: %s" % (scipy.__version__, message.rstrip(". ")))


def nelder_mead(run, x, adaptive):
    options = dict(xatol=run.region_tolerance, fatol=math.inf, maxiter=UNLIMITED, maxfev=UNLIMITED, adaptive=adaptive)
    result = minimize(run.value, x, method="Nelder-Mead", options=options, callback=lambda best: run.accept(best))
    best, scale = result.x, numpy.maximum(1, abs(result.x))
    # A simplex can close on a point that is no minimum, so its size counts only if no neighbour is lower.
    reach = max(100 * run.region_tolerance, 1e-6)
    for i in range(run.n):
        for sign in (1, -1):
            near = best.copy()
            near[i] += sign * reach * scale[i]
            if run.value(near) < result.fun - 1e-12 * abs(result.fun):
                raise talweg.Stalled("SciPy's simplex has closed on a point that is no minimum")
    run.accept(best, region=(abs(result.final_simplex[0] - best) / scale).max())


def scipy_minimize(run, x, method="BFGS", memory=10, adaptive=False):
    if method == "Nelder-Mead":
        nelder_mead(run, x, adaptive)
    else:
        with_gradient(run, x, method, memory)


warnings.simplefilter("ignore")
talweg.solver(scipy_minimize, reuse=True)

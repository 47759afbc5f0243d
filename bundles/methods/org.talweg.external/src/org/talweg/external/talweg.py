"""Makes a Python function a solver or an objective of Talweg. Speaks version 1 of its protocol.

    import talweg

    def descent(run, x, step=0.1):
        while True:
            x = x - step * run.gradient(x)
            run.accept(x)

    talweg.solver(descent)

or

    talweg.objective(lambda x, centre=3.0: sum((t - centre) ** 2 for t in x), start=[0, 0])

Then: talweg external add my-method FILE.py

Arguments with defaults become parameters. Vectors are NumPy arrays, or lists where NumPy is not installed.
What the program prints goes to standard error.
"""

import array
import atexit
import inspect
import json
import math
import numbers
import os
import re
import signal
import sys
import threading
import time
import traceback

PROTOCOL = 1

# What math.log, sqrt, acos and their like say outside their domain; the later wordings are those of Python 3.14.
_DOMAIN_ERROR = re.compile(
    r"math domain error|expected a (positive|nonnegative|finite) input|expected a (number|noninteger)"
)


class Stop(BaseException):
    """Talweg has ended the run. Let it pass."""


class Stalled(Exception):
    """A solver raises this when it finds no step that lowers f."""


class Parameter:
    """A default with more to say: step=Parameter(0.1, "The step length.", range="(0, inf)")."""

    def __init__(self, default, meaning="", range=None, choices=None):
        self.default, self.meaning, self.range, self.choices = default, meaning, range, choices


class Run:
    """A solver's only way to its problem. Every call is counted, and any call may raise Stop."""

    def __init__(self, wire, task):
        self._wire = wire
        self._stopped = False
        self.n = task["n"]
        self.gradient_tolerance = task["gradient_tolerance"]
        self.region_tolerance = task["region_tolerance"]

    def value(self, x):
        """f(x)."""
        self._ask("value", _pack(x, self.n, "x"))
        return self._wire.number()

    def value_and_gradient(self, x):
        """f(x) and its gradient, for one evaluation."""
        self._ask("gradient", _pack(x, self.n, "x"))
        return self._wire.number(), self._wire.vector(self.n)

    def gradient(self, x):
        """The gradient at x."""
        return self.value_and_gradient(x)[1]

    def accept(self, x, region=math.inf):
        """Announces the next iterate. Talweg tests for convergence only here.

        A method without gradients gives as the region how far around x, relative to max(1, |x_i|), it has found
        nothing lower.
        """
        self._ask("accept", _pack([region], 1, "the region"), _pack(x, self.n, "x"))

    def _ask(self, word, *payload):
        if not self._stopped:
            self._wire.send(word, *payload)
            self._stopped = self._wire.receive()[0] != "ok"
        if self._stopped:
            raise Stop


def solver(function, *, gradient=True, reuse=False, name=None):
    """Serves function(run, x, ...), which minimises from the start x. Call it last.

    gradient: whether the method uses gradients, and so is judged by them.
    reuse: whether one process may do several runs, which is right if they share no state.
    """
    wire = _greet(function, 2, name, kind="solver", gradient=bool(gradient), reuse=bool(reuse))

    def solve(_, rest):
        task = json.loads(rest)
        start = wire.vector(task["n"])
        try:
            remark = function(Run(wire, task), start, **_arguments(function, 2, task))
            wire.send("done " + remark if isinstance(remark, str) else "done")
        except Stop:
            wire.send("done")
        except Stalled as stall:
            wire.send("stalled " + (str(stall) or "no step lowers f"))

    wire.serve(solve)


def objective(function, start, *, gradient=None, n=None, min_n=1, multiple_of=1, minimum=None, name=None):
    """Serves function(x, ...), which returns f(x) and must depend on its arguments alone. Call it last.

    start: the standard start; or, for a problem of any size, a function of the size, whose default is n.
    gradient: a function with the same arguments; or True if the function returns f and the gradient.
    minimum: the lowest value of f, if it is known.
    """
    if callable(start) and n is None:
        raise TypeError("a start that is a function needs n, the standard size")
    sizes = dict(n=int(n), min_n=min_n, multiple_of=multiple_of) if callable(start) else dict(n=len(start))
    minimum = None if minimum is None else float(minimum)
    wire = _greet(function, 1, name, kind="objective", gradient=bool(gradient), minimum=minimum, **sizes)
    size, arguments = 0, {}

    def answer(word, rest):
        nonlocal size, arguments
        if word == "problem":
            task = json.loads(rest)
            size, arguments = task["n"], _arguments(function, 1, task)
            wire.send("ok", _pack(start(size) if callable(start) else start, size, "the start"))
        else:
            wire.send("ok", *evaluate(wire.vector(size), word == "gradient"))

    def evaluate(x, with_gradient):
        try:
            f = function(x.copy(), **arguments)
            if gradient is True:
                if not hasattr(f, "__len__") or len(f) != 2:
                    raise TypeError("with gradient=True the function must return a number and the gradient")
                f, g = f
            elif with_gradient:
                g = gradient(x, **arguments)
        except (OverflowError, ZeroDivisionError, ValueError) as fault:
            if isinstance(fault, ValueError) and not _DOMAIN_ERROR.match(str(fault)):
                raise
            # Python raises these where IEEE arithmetic goes on. A search that sees NaN shortens its step.
            f, g = math.nan, [math.nan] * size
        if f is None or isinstance(f, tuple):
            raise TypeError("the function must return a number; with gradient=True, a number and the gradient")
        return [_pack([f], 1, "f")] + ([_pack(g, size, "the gradient")] if with_gradient else [])

    wire.serve(answer)


def _defaults(function, skipped):
    """The function's parameters after the first few, by name."""
    found = {}
    for argument in list(inspect.signature(function).parameters.values())[skipped:]:
        if argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD):
            continue
        if argument.default is argument.empty:
            refuse("the parameter %s needs a default, as in %s=1.0" % (argument.name, argument.name))
        parameter = argument.default if isinstance(argument.default, Parameter) else Parameter(argument.default)
        if isinstance(parameter.default, (numbers.Real, str)):
            found[argument.name] = parameter
    return found


def _arguments(function, skipped, task):
    return {name: task["parameters"].get(name, one.default) for name, one in _defaults(function, skipped).items()}


def _declare(name, parameter):
    default = parameter.default
    declared = dict(name=name, default=str(default), meaning=parameter.meaning, range=parameter.range)
    if parameter.choices:
        return dict(declared, type="choice", choices=" ".join(parameter.choices))
    if isinstance(default, (bool, str)):
        return dict(declared, type="boolean" if isinstance(default, bool) else "text")
    if math.isinf(default) and not parameter.range:
        declared["range"] = "[-inf, inf]"
    return dict(declared, type="integer" if isinstance(default, numbers.Integral) else "real")


def _greet(function, skipped, name, **greeting):
    greeting["name"] = name or getattr(function, "__name__", None)
    greeting["description"] = inspect.getdoc(function) or ""
    greeting["parameters"] = [_declare(*item) for item in _defaults(function, skipped).items()]
    if _wire is None:
        sys.exit("This %s is for Talweg to start: talweg external add ID %s" % (greeting["kind"], sys.argv[0]))
    atexit.unregister(_remind)
    _wire.send("talweg %d %s" % (PROTOCOL, json.dumps(greeting)))
    return _wire


def _pack(vector, n, what):
    if numpy:
        values = numpy.asarray(vector, dtype="<f8").ravel()
    else:
        values = array.array("d", vector)
        if sys.byteorder == "big":
            values.byteswap()
    if len(values) != n:
        raise ValueError("%s has %d numbers, not %d" % (what, len(values), n))
    return values.tobytes()


class _Wire:
    """Takes standard input and output for the protocol, so that neither Python nor a C library can reach them."""

    def __init__(self):
        self._in = os.fdopen(os.dup(0), "rb")
        self._out = os.fdopen(os.dup(1), "wb")
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        sys.stdout.flush()
        sys.stdout = sys.stderr
        # Ends a line that the program may have begun before it imported this.
        self.send("")
        threading.Thread(target=self._watch, args=(os.getppid(),), daemon=True).start()

    @staticmethod
    def _watch(parent):
        """Talweg ends its programs, unless it is killed outright."""
        while os.getppid() == parent:
            time.sleep(1)
        if os.getpgrp() == os.getpid():
            os.killpg(0, signal.SIGKILL)
        os._exit(1)

    def send(self, line, *payload):
        self._out.write(line.replace("\n", " ").encode("utf-8", "replace") + b"\n")
        for part in payload:
            self._out.write(part)
        self._out.flush()

    def receive(self):
        word, _, rest = self._in.readline().decode("utf-8").strip().partition(" ")
        return word, rest

    def _doubles(self, n):
        values = array.array("d")
        values.fromfile(self._in, n)
        if sys.byteorder == "big":
            values.byteswap()
        return values

    def number(self):
        return self._doubles(1)[0]

    def vector(self, n):
        values = self._doubles(n)
        return numpy.frombuffer(values) if numpy else values.tolist()

    def serve(self, handle):
        """Handles messages until the input ends."""
        try:
            for word, rest in iter(self.receive, ("", "")):
                handle(word, rest)
        except Exception as fault:
            frames = [frame for frame in traceback.extract_tb(fault.__traceback__) if frame.filename != __file__]
            places = ["%s, line %d" % (os.path.basename(frame.filename), frame.lineno) for frame in frames[:-4:-1]]
            where = " (in %s)" % "; from ".join(places) if places else ""
            self.send("error %s: %s%s" % (type(fault).__name__, str(fault)[:600], where))


def refuse(reason):
    """Tells Talweg, in place of solver() or objective(), why this program cannot work, and exits."""
    atexit.unregister(_remind)
    if _wire is not None:
        _wire.send("error " + reason)
    sys.exit(reason if _wire is None else 1)


def _remind():
    # After an exception, its traceback says more.
    if not hasattr(sys, "last_value"):
        print("The program must end with a call of talweg.solver or talweg.objective.", file=sys.stderr)


# The variable is removed, so that the program's own children do not take themselves for Talweg's.
_wire = _Wire() if os.environ.pop("TALWEG_PROTOCOL", None) else None
if _wire is not None:
    atexit.register(_remind)

try:
    import numpy
except ImportError:
    numpy = None

"""The sections for which no peer is run: growth with n, start-up, and evaluations beside SciPy's recorded counts."""
import math
import os
import statistics
import subprocess
from pathlib import Path
from time import perf_counter

import timing
from tables import duration, header, row, verdict

SIZES = (100_000, 1_000_000, 10_000_000)
# As in the races.
GROWTH_ITERATIONS = 50
# Twice the cost for each variable over two decades, which leaves room for the smallest size fitting in a cache.
LARGEST_LINEAR_EXPONENT = 1.15
# By solver: the problems to solve, the baseline's column, and the largest ratio of evaluations.
EVALUATION_TARGETS = {"auto": (137, 0, 0.85), "lbfgs memory=10": (118, 1, 1), "cg-hz": (102, 2, 1)}


def growth(options):
    header("Growth", "Solver", "Measure", *(f"n = {n:,}" for n in SIZES), "Exponent", "Linear")
    for solver in ("lbfgs memory=10", "cg-prp-plus", "auto"):
        effort = options.effort._replace(runs=1)
        times = [timing.time_talweg(solver, n, GROWTH_ITERATIONS, 1, effort).seconds for n in SIZES]
        _growth_row(solver, "time per iteration", times, map(duration, times))
        peaks = [timing.peak_bytes(solver, n, GROWTH_ITERATIONS) for n in SIZES]
        cells = [f"{peak / 1e6:,.0f} MB" for peak in peaks]
        cells[-1] += f", {(peaks[-1] - peaks[-2]) / (8 * (SIZES[-1] - SIZES[-2])):.1f} vectors"
        _growth_row(solver, "peak memory", peaks, cells)


def _growth_row(solver, measure, values, cells):
    exponent = math.log(values[-1] / values[0]) / math.log(SIZES[-1] / SIZES[0])
    row(f"`{solver}`", measure, *cells, f"{exponent:.2f}", verdict(exponent <= LARGEST_LINEAR_EXPONENT))


def startup(options):
    times = []
    for _ in range(2 + 3 * options.effort.runs):
        start = perf_counter()
        answer = subprocess.run([timing.TALWEG, "solve", "--problem", "rosenbrock"], capture_output=True, check=True)
        times.append(perf_counter() - start)
    median = statistics.median(times[2:])
    header("Start-up", "Command", "Time", "Lines on standard error", "Target")
    row("`talweg solve --problem rosenbrock`", duration(median), len(answer.stderr.splitlines()),
        f"1 s and none: {verdict(median <= 1 and not answer.stderr)}")


def evaluations(options):
    folder = Path(os.environ["TALWEG_SHARED"], "data", "sif")
    baseline = folder / "scipy-baseline.csv"
    if not baseline.exists():
        print(f"\nEvaluations are left out: there is no {baseline}. TALWEG_SHARED names the folder above data.")
        return
    source = timing.SOURCES.parent / "org/talweg/benchmarks/EvaluationsBenchmark.java"
    table = subprocess.check_output(timing.JAVA + [source, timing.TALWEG, folder, baseline, *EVALUATION_TARGETS],
                                    text=True)
    columns, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines())
    header("Problems solved, and evaluations", *columns, "Target")
    for solver, solved, *ratios in rows:
        target = ""
        if solver.strip("`") in EVALUATION_TARGETS:
            fewest, peer, largest = EVALUATION_TARGETS[solver.strip("`")]
            met = int(solved) >= fewest and float(ratios[peer]) <= largest
            target = f"{fewest}, and {largest} a{columns[2 + peer][1:]}: {verdict(met)}"
        row(solver, solved, *ratios, target)

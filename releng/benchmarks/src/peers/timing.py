"""Starts the contenders, and times them all in one way. Each prints a line of JSON for each run, as `solve` does."""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

SOURCES = Path(__file__).parent
TALWEG = os.environ["TALWEG"]
PEERS = Path(os.environ["TALWEG_PEERS"])
JAVA = [f"{os.environ['JAVA_HOME']}/bin/java", "-cp", f"{PEERS}/classes:{PEERS}/lib/*"]
# Breeze's BLAS looks for native code and for the Vector API. The collector is the one for throughput.
JAVA_PEER = JAVA + ["-XX:MaxRAMPercentage=50", "-XX:+UseParallelGC", "--enable-native-access=ALL-UNNAMED",
                    "--add-modules=jdk.incubator.vector", "peers.JavaPeers"]
PEER_COMMANDS = {
    "liblbfgs": [PEERS / "liblbfgs"],
    "Breeze": JAVA_PEER + ["breeze"],
    "Commons Math": JAVA_PEER + ["commons-math"],
    "SciPy CG": [sys.executable, SOURCES / "scipy_peer.py", "CG"],
    "SciPy BFGS": [sys.executable, SOURCES / "scipy_peer.py", "BFGS"],
}
MOST_RUNS = 400


class Effort(NamedTuple):
    """After some runs to warm up, a contender goes on for at least so many runs and seconds."""
    warm_ups: int
    runs: int
    seconds: float

    def is_spent(self, runs):
        later = runs[self.warm_ups:]
        return len(later) >= self.runs and sum(run["seconds"] for run in later) >= self.seconds


class Timing(NamedTuple):
    """The time outside the objective and the evaluations, both for one iteration, and the value reached."""
    seconds: float
    evaluations: float
    f: float


def solve_command(solver, n, iterations, threads=1, runs=MOST_RUNS):
    return [TALWEG, "solve", "--json", "--problem=diagonal-quadratic", f"--n={n}", "--gtol=0",
            f"--max-iterations={iterations}", f"--threads={threads}"] + [f"--solver={solver}"] * runs


def time_talweg(solver, n, iterations, threads, effort):
    return _time(solver, solve_command(solver, n, iterations, threads), os.environ, iterations, effort)


def time_peer(name, n, iterations, threads, effort):
    return _time(name, PEER_COMMANDS[name] + [str(n), str(iterations)], _with_threads(threads), iterations, effort)


def bandwidth(threads):
    """Bytes a second, by the kind of pass."""
    return json.loads(subprocess.check_output(PEERS / "bandwidth", env=_with_threads(threads)))


def peak_bytes(solver, n, iterations):
    """The largest resident size of a process that does one run."""
    with subprocess.Popen(solve_command(solver, n, iterations, runs=1), stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    if not output or json.loads(output)["iterations"] != iterations:
        sys.exit(f"{solver} did not do {iterations} iterations at n = {n}: {output.decode()}")
    return usage.ru_maxrss * 1024


def _with_threads(threads):
    return dict(os.environ, OPENBLAS_NUM_THREADS=str(threads), OMP_NUM_THREADS=str(threads))


def _time(name, command, environment, iterations, effort):
    """The median run. The first half of a long series is taken as warming up too."""
    runs = _repeat(name, command, environment, effort)
    for run in runs:
        if run["iterations"] != iterations:
            sys.exit(f"{name} stopped after {run['iterations']} of {iterations} iterations")
    warm = runs[-max(effort.runs, len(runs) // 2):]
    timings = sorted(Timing((run["seconds"] - run["objective_seconds"]) / iterations,
                            run["evaluations"] / iterations, run["f"]) for run in warm)
    return timings[(len(timings) - 1) // 2]


def _repeat(name, command, environment, effort):
    runs = []
    with tempfile.TemporaryFile("w+") as errors:
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=errors) as process:
            try:
                # Breeze's BLAS logs to standard output.
                for line in (line for line in process.stdout if line.startswith(b"{")):
                    runs.append(json.loads(line))
                    if len(runs) == MOST_RUNS or effort.is_spent(runs):
                        return runs
            finally:
                process.terminate()
        errors.seek(0)
        sys.exit(f"{name} ended after {len(runs)} runs:\n{errors.read()}")

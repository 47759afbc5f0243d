"""Time for one iteration outside the objective, beside the peers."""
from typing import Callable, NamedTuple

import timing
from tables import duration, header, row, verdict

THREADED_PEERS = {"Breeze", "SciPy CG", "SciPy BFGS"}


class Race(NamedTuple):
    solver: str
    # The doubles that an iteration is taken to move, whoever does it. docs/performance.md derives them.
    traffic: Callable[[int], int]
    # By n: the iterations of a run, and how many times faster than each peer Talweg is meant to be.
    heats: dict


RACES = {
    "lbfgs": Race("lbfgs memory=10", lambda n: (4 * 10 + 10) * n, {
        10_000: (300, {"liblbfgs": 4, "Breeze": 1}),
        1_000_000: (50, {"liblbfgs": 2.5, "Breeze": 1})}),
    "cg": Race("cg-prp-plus", lambda n: 9 * n, {
        10_000: (300, {"SciPy CG": 5, "Commons Math": 1}),
        1_000_000: (50, {"SciPy CG": 5, "Commons Math": 1})}),
    "bfgs": Race("bfgs", lambda n: 2 * n * n, {2000: (8, {"SciPy BFGS": 10})}),
}


def run(names, options):
    header("Memory bandwidth", "Threads", "a·b", "a += 3b")
    bandwidths = {}
    for threads in options.threads:
        rates = timing.bandwidth(threads)
        bandwidths[threads] = max(rates["reading"], rates["updating"])
        row(threads, *(f"{rates[kind] / 1e9:.1f} GB/s" for kind in ("reading", "updating")))
    header("Time per iteration", "Solver", "n", "Threads", "Time", "Bandwidth", "Evaluations", "f reached",
           "Talweg is faster by", "Target")
    for name in names:
        for n in RACES[name].heats:
            if not options.n or n in options.n:
                _heat(RACES[name], n, bandwidths, options)


def _heat(race, n, bandwidths, options):
    iterations, targets = race.heats[n]
    peers = {}

    def report(name, threads, result, *comparison):
        share = 8 * race.traffic(n) / result.seconds / bandwidths[threads]
        row(name, f"{n:,}", threads, duration(result.seconds), f"{share:.{0 if share >= 0.1 else 1}%}", f"{result.evaluations:.2f}",
            f"{result.f:.3g}", *comparison)

    for threads in bandwidths:
        ours = timing.time_talweg(race.solver, n, iterations, threads, options.effort)
        report(f"`{race.solver}`", threads, ours, "", "")
        for peer, target in list(targets.items())[:options.peers]:
            if peer not in peers or peer in THREADED_PEERS:
                result = timing.time_peer(peer, n, iterations, threads, options.peer_effort)
                # A peer that more threads slow down keeps its better time.
                peers[peer] = min(result, peers.get(peer, result))
            ratio = peers[peer].seconds / ours.seconds
            report(peer, threads, peers[peer], f"{ratio:.2f}×", f"{target}×: {verdict(ratio >= target)}")

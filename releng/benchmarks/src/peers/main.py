"""Times Talweg beside its peers on diagonal-quadratic, and prints Markdown tables. See docs/performance.md."""
import argparse
import os
import re
import subprocess
from importlib.metadata import version
from pathlib import Path

import alone
import races
import timing

OTHER_SECTIONS = {"growth": alone.growth, "startup": alone.startup, "evaluations": alone.evaluations}
SECTIONS = [*races.RACES, *OTHER_SECTIONS]


def parse_options():
    parser = argparse.ArgumentParser(prog="releng/benchmarks/peers", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"{', '.join(SECTIONS)}; all by default")
    parser.add_argument("--n", type=int, action="append", help="race at this size only; may be repeated",
                        choices=sorted({n for race in races.RACES.values() for n in race.heats}))
    parser.add_argument("--threads", type=int, action="append", metavar="K", help="may be repeated; 1 and 2 by default")
    parser.add_argument("--quick", action="store_true", help="fewer runs, and only the first peer of each race")
    options = parser.parse_args()
    for section in options.sections:
        if section not in SECTIONS:
            parser.error(f"there is no section {section}; choose from {', '.join(SECTIONS)}")
    options.sections = options.sections or SECTIONS
    options.threads = sorted(set(options.threads or [1, 2]))
    if options.threads[0] < 1:
        parser.error("--threads must be at least 1")
    if options.quick:
        options.effort = timing.Effort(warm_ups=1, runs=1, seconds=2)
        # The first peer of a race is never on a JVM.
        options.peer_effort = timing.Effort(warm_ups=0, runs=1, seconds=0.5)
        options.peers = 1
    else:
        options.effort = options.peer_effort = timing.Effort(warm_ups=1, runs=3, seconds=3)
        options.peers = None
    return options


def describe_machine():
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    java = subprocess.check_output([timing.JAVA[0], "--version"], text=True).splitlines()[0]
    print(f"{processor[1] if processor else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, "
          f"{memory / 2**30:.0f} GiB, load {os.getloadavg()[0]:.1f}; {java}; "
          f"SciPy {version('scipy')}, NumPy {version('numpy')}")


def main():
    options = parse_options()
    describe_machine()
    chosen_races = [name for name in races.RACES if name in options.sections]
    if chosen_races:
        races.run(chosen_races, options)
    for name, section in OTHER_SECTIONS.items():
        if name in options.sections:
            section(options)


main()

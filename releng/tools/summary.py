"""Prints what failed, what was skipped and why, and the totals: summary.py SCRIPT-LOG TEST-BUNDLE..."""
import sys
import textwrap
from collections import Counter, defaultdict
from pathlib import Path
from xml.etree import ElementTree


def script_results(log):
    for line in Path(log).read_text(encoding="utf-8").splitlines():
        result, count, what, reason = line.split("\t")
        yield result, int(count), what, reason


def bundle_results(bundle):
    for report in Path(bundle, "target", "surefire-reports").glob("TEST-*.xml"):
        for case in ElementTree.parse(report).iter("testcase"):
            name = case.get("classname").rpartition(".")[2]
            skipped = case.find("skipped")
            if skipped is not None:
                yield "skipped", 1, name, skipped.get("message") or "no reason is given"
            elif case.find("failure") is None and case.find("error") is None:
                yield "passed", 1, name, ""
            else:
                yield "failed", 1, name, ""


def show(heading, counts):
    names = ", ".join(name if count == 1 else f"{name} ({count})" for name, count in sorted(counts.items()))
    print(heading)
    print(textwrap.fill(names, 120, initial_indent="  ", subsequent_indent="  "))


def main(log, *bundles):
    totals = Counter()
    groups = defaultdict(Counter)
    for result, count, what, reason in [*script_results(log), *(r for b in bundles for r in bundle_results(b))]:
        totals[result] += count
        if count > 0 and result != "passed":
            groups[f"Skipped, since {reason}:" if result == "skipped" else "Failed:"][what] += count
    print()
    for heading in sorted(groups, reverse=True):
        show(heading, groups[heading])
    print(f"{totals['passed']} passed, {totals['failed']} failed, {totals['skipped']} skipped")
    return 1 if totals["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

"""Sets the cost of `warnchain improve` beside that of one plain run, and fails above 30.

Usage: improve.py [SCENARIO]    The tsunami example if none is named.
"""
import json
import sys

from measure import WARNCHAIN, best

MOST_RUNS = 30

scenario = sys.argv[1] if len(sys.argv) > 1 else "tsunami"
plain, improve = (best(WARNCHAIN, command, scenario, "--json") for command in ("run", "improve"))
for name, run in (("run", plain), ("improve", improve)):
    print(f"{name:8} {run.seconds:7.3f} s, {run.cpu_seconds:7.3f} s of CPU time, {run.mebibytes:4} MiB")
by_clock, by_cpu = improve.seconds / plain.seconds, improve.cpu_seconds / plain.cpu_seconds
tried = json.loads(improve.output)["tried"]
print(f"trying {tried} fixes costs {by_clock:.1f} plain runs by the clock, and {by_cpu:.1f} in CPU time")
if max(by_clock, by_cpu) > MOST_RUNS:
    raise SystemExit(f"that is over {MOST_RUNS}")

"""Times `warnchain run` beside another implementation of the model, on the same scenario.

Usage: simulation.py SCENARIO PEER_COMMAND…    The scenario is added to the peer's command.
"""
import json
import sys

from measure import WARNCHAIN, best

scenario, peer = sys.argv[1], sys.argv[2:]
ours, theirs = best(WARNCHAIN, "run", scenario, "--json"), best(*peer, scenario)
for name, run in (("warnchain", ours), ("peer", theirs)):
    protected = json.loads(run.output)["at_risk"]["protected"]
    print(f"{name:10} {run.seconds:6.2f} s {run.mebibytes:5} MiB {protected:>12,} protected")
print(f"warnchain is {theirs.seconds / ours.seconds:.1f} times as fast")

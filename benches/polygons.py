"""Time of `warnchain cap check` on one huge polygon, beside one with a tenth of its points.

Usage: polygons.py
"""
import math
import random
import re
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import WARNCHAIN, best

ALERT = (Path(__file__).resolve().parent.parent / "fixtures/cap/flood.xml").read_text(encoding="utf-8")
# By its angle, how far out each point is.
OUTLINES: dict[str, Callable[[float], float]] = {
    "smooth": lambda angle: 1.5 + 0.3 * math.cos(11 * angle),
    "coast": lambda angle: 1.5 + sum(0.2 * math.cos(3**wave * angle) / 2.5**wave for wave in range(1, 10)),
    "jagged": lambda _: random.uniform(0.9, 1.8),
}

random.seed(1)
for name, reach in OUTLINES.items():
    seconds = []
    for points in (19_999, 199_999):
        polar = [(reach(math.tau * point / points), math.tau * point / points) for point in range(points)]
        ring = [f"{10 + out * math.sin(angle):.7f},{20 + out * math.cos(angle):.7f}" for out, angle in polar]
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "alert.xml")
            file.write_text(re.sub("(?<=<polygon>)[^<]*", " ".join(ring + ring[:1]), ALERT, count=1), encoding="utf-8")
            seconds.append(best(WARNCHAIN, "cap", "check", "--json", file).seconds)
    print(f"{name:7} 20,000 points {seconds[0]:.3f} s, 200,000 points {seconds[1]:.3f} s, ratio {seconds[1] / seconds[0]:.1f}")

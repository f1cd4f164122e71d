"""Time and memory of `warnchain run` on 10 and 100 million people, with five channels and a 2,000-point hazard.

Usage: nation.py
"""
import json
import math
import subprocess
import tempfile
from pathlib import Path

from measure import WARNCHAIN, best

TOWN = 5000
SCENARIO = """name = "A nation"
start = "2027-03-04 08:00"
zone = "UTC"
duration = "2h"
injects = "injects.csv"
population = { file = "places.csv", radius_m = 500 }
hazard = { file = "hazard.geojson" }
organisation = [{ id = "met", delay = "10min", releases = ["cell", "sirens", "radio", "social"] }]
channel = [
  { id = "cell", kind = "cell-broadcast" },
  { id = "sirens", kind = "siren", sites = "sirens.csv", db = 112 },
  { id = "radio", kind = "radio" },
  { id = "social", kind = "social" },
  { id = "talk", kind = "word-of-mouth" },
]
"""


def write(folder: Path, people: int) -> None:
    side = math.isqrt(people // TOWN - 1) + 1
    towns = [(8 + 4 * (number // side) / side, 18 + 4 * (number % side) / side) for number in range(people // TOWN)]
    angles = [math.tau * (corner % 2000) / 2000 for corner in range(2001)]
    reaches = [1.5 + 0.3 * math.cos(11 * angle) for angle in angles]
    ring = [[20 + reach * math.cos(angle), 10 + reach * math.sin(angle)] for angle, reach in zip(angles, reaches)]
    hazard = {"type": "Feature", "properties": {"arrives": "H+90min"}, "geometry": {"type": "Polygon", "coordinates": [ring]}}
    compose = [WARNCHAIN, "cap", "compose", "flood", "--circle", "10,20 200km", "--place", "The plain"]
    files = {
        "scenario.toml": SCENARIO,
        "places.csv": "lat,lon,people\n" + "".join(f"{lat},{lon},{TOWN}\n" for lat, lon in towns),
        "sirens.csv": "id,lat,lon\n" + "".join(f"S{number},{lat},{lon + 0.003}\n" for number, (lat, lon) in enumerate(towns)),
        "hazard.geojson": json.dumps({"type": "FeatureCollection", "features": [hazard]}),
        "injects.csv": "time,to,title,alert\nH,met,Warning,alert.xml\n",
        "alert.xml": subprocess.run(compose, check=True, capture_output=True, text=True).stdout,
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


runs = []
for size in (10_000_000, 100_000_000):
    with tempfile.TemporaryDirectory() as scratch:
        write(Path(scratch), size)
        runs.append(best(WARNCHAIN, "run", scratch, "--json"))
    print(f"{size:>11,} people {runs[-1].seconds:6.2f} s {runs[-1].mebibytes:5} MiB")
small, large = runs
print(f"{'ratio':>18} {large.seconds / small.seconds:6.1f}   {large.mebibytes / small.mebibytes:5.1f}")

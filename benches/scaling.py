"""Time and memory of `warnchain run` on a scenario, beside those on a tenth of it.

Usage: scaling.py
"""
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import WARNCHAIN, best


def injects(folder: Path, count: int) -> None:
    """Each has a response and a deadline, and every tenth waits on the one before it."""
    with open(folder / "injects.csv", "a", encoding="utf-8") as table:
        for number in range(count):
            seconds = number * 10_000 // count
            when = f"after n{number - 1} + 1min" if number % 10 == 9 else f"{8 + seconds // 3600}:{seconds // 60 % 60:02}"
            table.write(f"n{number},{when},Town hall,Call number {number},,,Answer it,15min\n")


def places(folder: Path, count: int) -> None:
    with open(folder / "places.csv", "w", encoding="utf-8") as table:
        table.write("name,lat,lon,people\n")
        side = round(count**0.5)
        for number in range(count):
            table.write(f"Hamlet {number},{44.95 + number // side / side / 10:.5f},{9.45 + number % side / side / 10:.5f},10\n")


def compare(grow: Callable[[Path, int], None], count: int) -> None:
    runs = []
    for size in (count // 10, count):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([WARNCHAIN, "new", folder], check=True, capture_output=True)
            grow(Path(folder), size)
            runs.append(best(WARNCHAIN, "run", folder, "--json"))
            print(f"{size:>9,} {grow.__name__:8} {runs[-1].seconds:6.2f} s {runs[-1].mebibytes:5} MiB")
    small, large = runs
    print(f"{'ratio':>18} {large.seconds / small.seconds:6.1f}   {large.mebibytes / small.mebibytes:5.1f}")


compare(injects, 100_000)
compare(places, 1_000_000)

"""The time and memory of a command, for the benchmarks beside this file."""
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

WARNCHAIN = os.environ.get("WARNCHAIN") or Path(__file__).resolve().parent.parent / "target/release/warnchain"


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    mebibytes: int
    output: bytes


def once(*command: object) -> Run:
    with tempfile.TemporaryFile() as output:
        began = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=output, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        if status != 0:
            raise SystemExit(f"{command} failed")
        # Only its start is kept: a child's peak memory is never counted below its parent's.
        output.seek(0)
        return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024, output.read(1 << 20))


def best(*command: object) -> Run:
    """The quickest of three."""
    return min(once(*command) for _ in range(3))

"""The time and the memory that a whole process takes."""

import os
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from grader.i18n import language

_STOPWATCH = Path(__file__).with_name("stopwatch.py")


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s, {self.megabytes:.0f} MB"


def run(*command: str, folder: Path | None = None) -> Cost:
    environment = {name: x for name, x in os.environ.items() if name != "PYTHONUNBUFFERED"}
    # Or the command would wait for the disk to take its input files as well.
    os.sync()
    done = subprocess.run(
        [sys.executable, _STOPWATCH, *command], cwd=folder, env=environment, capture_output=True
    )
    if done.returncode:
        sys.exit(done.stderr.decode(errors="replace"))
    seconds, peak = map(float, done.stdout.split())
    return Cost(seconds, peak / 1e6)


def grader(*arguments: str) -> Cost:
    return run(sys.executable, "-m", "grader", "--lang", language(), *arguments)


def median(costs: Iterable[Cost]) -> Cost:
    ordered = sorted(costs)
    return ordered[len(ordered) // 2]

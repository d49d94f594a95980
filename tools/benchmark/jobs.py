"""What is measured, and the targets. Each job runs in an empty current folder."""

import csv
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from grader.i18n import LANGUAGES, use_language
from tools.benchmark import inputs
from tools.benchmark.timing import Cost, grader, median, run

JACK = "power-screw-jack"
LARGEST = "screw-design"
_SHORT_RUNS = 3
_BRIEF_RUNS = 9


class Row(NamedTuple):
    job: str
    measured: Cost
    baseline: Cost | str = ""
    ratio: str = ""
    target: str = ""
    holds: bool = True


def issue() -> Iterator[Row]:
    """100 students with each engine, against a pdflatex run for each of the same sheets."""
    roster = inputs.roster(100)
    runs: dict[str, list[Cost]] = {"typst": [], "latex": []}
    sheets = []
    # Taking turns keeps a slow minute of the machine from falling on one side alone.
    for turn in range(_SHORT_RUNS):
        for engine, costs in runs.items():
            costs.append(_issue(roster, f"{engine}{turn}", engine))
        sources = sorted(Path("latex0", JACK, "latex").glob("sheets--*.tex"))
        sheets += [
            run("pdflatex", "-interaction=batchmode", source.name, folder=source.parent)
            for source in sources[turn::_SHORT_RUNS]
        ]
    baseline = Cost(sum(x.seconds for x in sheets), max(x.megabytes for x in sheets))
    for engine, least in (("typst", 10), ("latex", 3)):
        cost = median(runs[engine])
        times = baseline.seconds / cost.seconds
        job = f"`issue --engine {engine}`, {len(sheets)} students"
        ratio, target = f"{times:.1f} × faster", f"{least} × faster"
        yield Row(job, cost, baseline, ratio, target, times >= least)


def start() -> Iterator[Row]:
    """One student, in the language that is slowest, against importing pandas."""
    commands = []
    for name in (JACK, LARGEST):
        inputs.work_with_a_slip(name, Path(f"{name}.csv"))
        commands += [("solve", name, "--variant", "1"), ("check", name, f"{name}.csv")]
    for command in commands:
        imports: list[Cost] = []
        costs: dict[str, list[Cost]] = {code: [] for code in LANGUAGES}
        for _round in range(_BRIEF_RUNS):
            imports.append(run(sys.executable, "-c", "import pandas"))
            for code in LANGUAGES:
                with use_language(code):
                    costs[code].append(grader(*command))
        cost, baseline = max(map(median, costs.values())), median(imports)
        share = cost.seconds / baseline.seconds
        job = f"`{command[0]} {command[1]}`, one student"
        yield Row(job, cost, baseline, f"{share:.2f} ×", "1 ×", share <= 1)


def check() -> Iterator[Row]:
    """10,000 students in one table, against reading it with csv and float."""
    table = Path("work.csv")
    inputs.table_of_work(JACK, 10_000, table)
    for output in ("text", "json"):
        baseline = min(_seconds_to_read(table) for _round in range(_BRIEF_RUNS))
        cost = grader("check", JACK, str(table), "--format", output)
        times = cost.seconds / baseline
        holds = times <= 200 and cost.megabytes < 500
        job = f"`check --format {output}`, 10,000 students"
        yield Row(job, cost, f"{baseline:.3g} s", f"{times:.0f} ×", "200 ×, 500 MB", holds)


def scale() -> Iterator[Row]:
    """Each command on a class of 3,000, against the same on a class of 300 before and after."""
    before, large, after = _course(300, "a"), _course(3000, "b"), _course(300, "c")
    for command, cost in large.items():
        small = Cost(*map(mean, zip(before[command], after[command], strict=True)))
        times, memory = cost.seconds / small.seconds, cost.megabytes / small.megabytes
        ratio, holds = f"{times:.1f} × time, {memory:.1f} × memory", max(times, memory) <= 11
        yield Row(f"`{command}`, 3,000 students", cost, small, ratio, "11 ×", holds)


def again() -> Iterator[Row]:
    """The folder of 300 files with one of them new, against grading them all."""
    _issue(inputs.roster(300), "fresh")
    late = inputs.filled_forms(JACK, "fresh", Path("answers"))[1]
    shutil.copytree("fresh", "graded")
    first = grader("grade", JACK, "answers", "--course", "fresh")
    late.rename("late.csv")
    grader("grade", JACK, "answers", "--course", "graded")
    Path("late.csv").rename(late)
    copies = [shutil.copytree("graded", f"graded{n}") for n in range(_SHORT_RUNS)]
    cost = median(grader("grade", JACK, "answers", "--course", copy) for copy in copies)
    share = cost.seconds / first.seconds
    yield Row("`grade`, one new file in 300", cost, first, f"{share:.3f} ×", "0.1 ×", share <= 0.1)


def first_look() -> Iterator[Row]:
    """What a newcomer runs first. These have no target."""
    yield Row("`list`", median(grader("list") for _round in range(_SHORT_RUNS)))
    yield Row("`demo`", median(grader("demo", f"demo{n}") for n in range(_SHORT_RUNS)))


JOBS: dict[str, Callable[[], Iterator[Row]]] = {
    "issue": issue,
    "start": start,
    "check": check,
    "scale": scale,
    "again": again,
    "first-look": first_look,
}


def _issue(roster: str, folder: str, engine: str = "typst") -> Cost:
    return grader("issue", JACK, "--roster", roster, "--course", folder, "--engine", engine)


def _course(size: int, folder: str) -> dict[str, Cost]:
    answers = f"answers-{folder}"
    costs = {"issue": _issue(inputs.roster(size), folder)}
    inputs.filled_forms(JACK, folder, Path(answers))
    return costs | {
        "grade": grader("grade", JACK, answers, "--course", folder),
        "report": grader("report", JACK, "--course", folder),
        "export": grader("export", JACK, "--steps", "-o", "marks.xlsx", "--course", folder),
    }


def _seconds_to_read(table: Path) -> float:
    """In this process, so that Python's own start is not counted."""
    started = time.perf_counter()
    with table.open(encoding="utf-8", newline="") as file:
        for row in csv.reader(file, delimiter=inputs.delimiter()):
            for cell in row:
                try:  # noqa: SIM105 - suppress() would double the baseline
                    float(cell.replace(",", "."))
                except ValueError:
                    pass
    return time.perf_counter() - started

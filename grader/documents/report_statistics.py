"""A class in figures: the spread of marks, the steps that fail and the commonest mistakes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import get_args

import pandas as pd

from grader.documents.report_doubts import shared_failure
from grader.marking.result import Result, Status
from grader.method import Step, Task
from grader.notation import Math, plain

FAILURES = ("wrong", "missing", "unreadable")
_BINS = 10
_TOP = 10


@dataclass(frozen=True, slots=True)
class Paper:
    """A student's task, and the result that counts. A flag's ``others`` are papers' keys."""

    key: str
    name: str
    group: str
    task: Task
    result: Result | None
    held: bool = False
    late: bool = False


@dataclass(frozen=True, slots=True)
class Bin:
    """Scores from ``low`` to just under ``high``; the last bin has the maximum too."""

    low: float
    high: float
    count: int


@dataclass(frozen=True, slots=True)
class StepStatistics:
    """``number`` is the one on most sheets; ``asked`` counts the marked papers with the step."""

    id: str
    number: int
    title: str
    sign: Math | None
    counts: dict[str, int]

    @property
    def symbol(self) -> str:
        return plain(self.sign or "")

    @property
    def asked(self) -> int:
        return sum(self.counts.values())

    @property
    def failed(self) -> int:
        return sum(self.counts[status] for status in FAILURES)

    @property
    def failed_share(self) -> float:
        return self.failed / self.asked if self.asked else 0.0


@dataclass(frozen=True, slots=True)
class CommonMistake:
    step: StepStatistics
    message: str
    count: int


@dataclass(frozen=True, slots=True)
class Doubt:
    """A step that nearly everyone fails in the same way, so that the key may be at fault."""

    step: StepStatistics
    message: str


@dataclass(frozen=True, slots=True)
class ClassStatistics:
    """The four figures of the scores are ``None`` until something is handed in."""

    issued: int
    handed_in: int
    held: int
    failed_designs: int
    max_score: float
    mean: float | None
    median: float | None
    lowest: float | None
    highest: float | None
    spread: tuple[Bin, ...]
    steps: tuple[StepStatistics, ...]
    mistakes: tuple[CommonMistake, ...]
    doubts: tuple[Doubt, ...]

    @property
    def most_failed(self) -> tuple[StepStatistics, ...]:
        failing = [step for step in self.steps if step.failed]
        return tuple(sorted(failing, key=lambda step: -step.failed)[:_TOP])


def class_statistics(papers: Sequence[Paper]) -> ClassStatistics:
    results = [paper.result for paper in papers if paper.result]
    scores = pd.Series([result.score for result in results], dtype=float)
    max_score = max((paper.task.assignment.max_score for paper in papers), default=0)
    answers = _answers(results)
    steps = _steps(papers, answers)
    answers = answers[answers["step"].isin(list(steps))]
    summary = scores.agg(["mean", "median", "min", "max"]).tolist() if results else [None] * 4
    return ClassStatistics(
        issued=len(papers),
        handed_in=len(results),
        held=sum(paper.held for paper in papers),
        failed_designs=sum(result.design_holds is False for result in results),
        max_score=max_score,
        mean=summary[0],
        median=summary[1],
        lowest=summary[2],
        highest=summary[3],
        spread=_spread(scores, max_score) if results else (),
        steps=tuple(steps.values()),
        mistakes=_mistakes(answers, steps),
        doubts=tuple(
            Doubt(steps[str(step)], failure)
            for step, column in answers.groupby("step", sort=False)
            if (failure := shared_failure(column))
        ),
    )


def _answers(results: Sequence[Result]) -> pd.DataFrame:
    """A row for each step of each result. ``expected`` follows the student's own numbers."""
    rows = [
        (
            step.id,
            step.status,
            step.written,
            step.value,
            step.expected if step.own_expected is None else step.own_expected,
            step.mistake and step.mistake.message,
        )
        for result in results
        for step in result.steps
    ]
    columns = ["step", "status", "written", "value", "expected", "message"]
    return pd.DataFrame(rows, columns=columns, dtype=object)


def _steps(papers: Sequence[Paper], answers: pd.DataFrame) -> dict[str, StepStatistics]:
    """The steps on anyone's sheet, in the order of the method."""
    asked: dict[str, Step] = {step.id: step for paper in papers for step in paper.task.asked}
    numbering = Counter(pair for paper in papers for pair in paper.task.numbers.items())
    numbers = dict(pair for pair, _count in reversed(numbering.most_common()))
    method = [step.id for step in papers[0].task.assignment.steps] if papers else []
    counts = answers.value_counts(["step", "status"]).to_dict()
    return {
        step.id: StepStatistics(
            step.id,
            numbers[step.id],
            step.name,
            step.sign if step.symbol else None,
            {status: int(counts.get((step.id, status), 0)) for status in get_args(Status)},
        )
        for step in (asked[name] for name in dict.fromkeys([*method, *asked]) if name in asked)
    }


def _spread(scores: "pd.Series[float]", max_score: float) -> tuple[Bin, ...]:
    width = max_score / _BINS
    # Rounding first keeps 0.3 out of 1 from falling just short of its bin.
    places = ((scores / width).round(9) // 1).clip(0, _BINS - 1).value_counts().to_dict()
    return tuple(Bin(i * width, (i + 1) * width, int(places.get(i, 0))) for i in range(_BINS))


def _mistakes(answers: pd.DataFrame, steps: dict[str, StepStatistics]) -> tuple[CommonMistake, ...]:
    # Not by id: "a neighbouring quantity" names a different one in each of its messages.
    tally = answers.groupby(["step", "message"], sort=False).size()
    commonest = tally.nlargest(_TOP).reset_index().itertuples(index=False)
    return tuple(CommonMistake(steps[step], *rest) for step, *rest in commonest)

"""The evidence behind a flag: two students' givens and answers, side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from grader import units
from grader.documents.report_statistics import Paper
from grader.documents.text import quoted
from grader.marking.result import Flag, StepResult
from grader.notation import Math

# The flag's message names the rest, and one solution passed round a class stays linear to show.
_MOST_OTHERS = 2
_MUTUAL = "shared-errors"


@dataclass(frozen=True, slots=True)
class Comparison:
    """``expected`` is what the flagged student's own givens lead to; a given has none."""

    title: str
    sign: Math | None
    unit: str
    own: str
    other: str
    same: bool
    expected: str = ""
    is_given: bool = False

    @property
    def is_repeated(self) -> bool:
        """Students do not choose their givens, so a shared one is no evidence."""
        return self.same and not self.is_given


@dataclass(frozen=True, slots=True)
class Evidence:
    """``steps`` raised the flag, and ``rest`` are the others. A table's row has no ``other``."""

    flag: Flag
    other: Paper | None
    givens: tuple[Comparison, ...]
    steps: tuple[Comparison, ...]
    rest: tuple[Comparison, ...]

    @property
    def same_answers(self) -> int:
        return sum(row.same for row in (*self.steps, *self.rest))


def copying_evidence(paper: Paper, papers: Mapping[str, Paper]) -> list[Evidence]:
    return [
        _evidence(paper, flag, other)
        for flag in (paper.result.flags if paper.result else ())
        for other in _others(flag, papers)
    ]


def copying_cases(papers: Sequence[Paper], cited: Sequence[Paper]) -> list[tuple[Paper, Evidence]]:
    """All the flags between two students make one case, told from the side of the likely copier."""
    by_key = {paper.key: paper for paper in (*cited, *papers)}
    flagged = [(paper, flag) for paper in papers if paper.result for flag in paper.result.flags]
    cases: dict[tuple[str, str], Flag] = {}
    for paper, flag in sorted(flagged, key=lambda pair: pair[1].kind == _MUTUAL):
        for other in _others(flag, by_key):
            pair = (paper.key, other.key if other else "")
            if flag.kind == _MUTUAL and pair not in cases and pair[::-1] in cases:
                continue
            known = cases.setdefault(pair, flag)
            if known is not flag:
                message, steps = f"{known.message} {flag.message}", known.steps + flag.steps
                cases[pair] = replace(known, message=message, steps=steps)
    return [
        (by_key[own], _evidence(by_key[own], flag, by_key.get(other)))
        for (own, other), flag in cases.items()
    ]


def _others(flag: Flag, papers: Mapping[str, Paper]) -> list[Paper | None]:
    known: list[Paper | None] = [papers[key] for key in flag.others if key in papers]
    return known[:_MOST_OTHERS] or [None]


def _evidence(paper: Paper, flag: Flag, other: Paper | None) -> Evidence:
    theirs = _answers(other)
    rows = {
        step.id: _compare(paper, step, theirs.get(step.id))
        for step in _answers(paper).values()
        if step.id in paper.task.numbers
    }
    return Evidence(
        flag,
        other,
        _givens(paper, other),
        tuple(row for step, row in rows.items() if step in flag.steps),
        tuple(row for step, row in rows.items() if step not in flag.steps),
    )


def _answers(paper: Paper | None) -> dict[str, StepResult]:
    return {step.id: step for step in paper.result.steps} if paper and paper.result else {}


def _givens(paper: Paper, other: Paper | None) -> tuple[Comparison, ...]:
    theirs = {datum.id: datum.shown for datum in other.task.data()} if other else {}
    return tuple(
        Comparison(
            str(datum.title),
            datum.symbol if paper.task.quantity(datum.id).symbol else None,
            units.label(datum.unit),
            datum.shown,
            theirs.get(datum.id, ""),
            datum.shown == theirs.get(datum.id),
            is_given=True,
        )
        for datum in paper.task.data()
        if datum.is_given
    )


def _compare(paper: Paper, own: StepResult, other: StepResult | None) -> Comparison:
    step = paper.task.step(own.id)
    return Comparison(
        f"{own.number}. {step.name}",
        step.sign if step.symbol else None,
        units.label(own.unit),
        quoted(own.written),
        quoted(other.written) if other else "",
        other is not None and own.value is not None and own.value == other.value,
        "" if own.expected is None else paper.task.show(own.id, own.expected),
    )

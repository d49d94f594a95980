"""What a walk through a student's answers leaves behind."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.marking.result import Status
from grader.method import Task
from grader.method.answers import Answer, Misfit, Reading, Unreadable
from grader.method.rows import Value
from grader.method.steps import Expectation

Fault = Literal["", "oversized", "check-fails"]
"""Why a step is wrong, where comparing it with its band does not tell."""

NOBODY: frozenset[str] = frozenset()


@dataclass(slots=True)
class Judgement:
    """What the corrected values and the student's own expect; ``None`` where they allow nothing."""

    status: Status
    corrected: Expectation | None
    own: Expectation | None
    cause: frozenset[str] = NOBODY
    fault: Fault = ""


@dataclass(slots=True)
class Trail:
    """``guesses`` stand in for answers that are blank, not understood or mistyped."""

    task: Task
    readings: Mapping[str, Reading]
    guesses: Mapping[str, Reading]
    corrected: dict[str, Value]
    """The student's decisions, with every error repaired."""
    own: dict[str, Value]
    """The numbers that the student went on with."""
    blame: dict[str, frozenset[str]] = field(default_factory=dict)
    """Where the two differ, the wrong steps behind it."""
    judgements: dict[str, Judgement] = field(default_factory=dict)

    def with_status(self, status: Status) -> list[str]:
        return [name for name, judgement in self.judgements.items() if judgement.status == status]


def understood(answers: Mapping[str, Answer]) -> dict[str, Reading]:
    """A number with the wrong unit is still the number that the student went on with."""
    readings = {}
    for name, answer in answers.items():
        reading = answer.reading.number if isinstance(answer.reading, Misfit) else answer.reading
        if reading is not None and not isinstance(reading, Unreadable):
            readings[name] = reading
    return readings

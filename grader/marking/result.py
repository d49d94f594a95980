"""The record of one marked submission. Feedback, JSON and the gradebook all read it."""

from dataclasses import dataclass
from typing import Any, Literal

from grader.i18n import N_, _
from grader.method.steps import Plain

Status = Literal["ok", "carried", "wrong", "missing", "unreadable"]
_STATUSES: dict[Status, str] = {
    "ok": N_("ok"),
    "carried": N_("carried"),
    "wrong": N_("wrong"),
    "missing": N_("missing"),
    "unreadable": N_("unreadable"),
}


def status_label(status: Status) -> str:
    return _(_STATUSES[status])


@dataclass(frozen=True, slots=True)
class Mistake:
    """A diagnosis for the student. Its message never holds an expected value."""

    id: str
    message: str


@dataclass(frozen=True, slots=True)
class Flag:
    """For the teacher alone: ``others`` are the people involved, ``steps`` the evidence."""

    kind: str
    message: str
    others: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()


@dataclass(slots=True)
class StepResult:
    """``expected``, ``low`` and ``high`` follow the corrected values.

    ``own_expected`` is what the student's own numbers give, where an earlier slip makes it
    differ. ``reason`` says why an answer is unreadable.
    """

    id: str
    number: int
    status: Status
    written: str
    value: Plain
    unit: str
    expected: Plain
    low: float | None
    high: float | None
    points: float
    max_points: float
    cause: tuple[str, ...] = ()
    mistake: Mistake | None = None
    own_expected: Plain = None
    reason: str = ""

    def as_json(self) -> dict[str, Any]:
        mistake = self.mistake and {"id": self.mistake.id, "message": self.mistake.message}
        fields = {name: getattr(self, name) for name in self.__slots__}
        return fields | {"cause": list(self.cause), "mistake": mistake}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "StepResult":
        mistake = data["mistake"] and Mistake(**data["mistake"])
        return cls(**{**data, "cause": tuple(data["cause"]), "mistake": mistake})


@dataclass(frozen=True, slots=True)
class Result:
    """``design_faults`` names the steps that make ``design_holds`` false."""

    student: str
    variant: int | None
    score: float
    max_score: float
    design_holds: bool | None
    steps: tuple[StepResult, ...]
    design_faults: tuple[str, ...] = ()
    flags: tuple[Flag, ...] = ()
    warnings: tuple[str, ...] = ()

    def __getitem__(self, step_id: str) -> StepResult:
        for step in self.steps:
            if step.id == step_id:
                return step
        raise KeyError(step_id)

    def with_status(self, *statuses: Status) -> list[str]:
        return [step.id for step in self.steps if step.status in statuses]

    def as_json(self) -> dict[str, Any]:
        return {
            "student": self.student,
            "variant": self.variant,
            "score": self.score,
            "max_score": self.max_score,
            "design_holds": self.design_holds,
            "design_faults": list(self.design_faults),
            "flags": [
                {"kind": f.kind, "message": f.message, "others": [*f.others], "steps": [*f.steps]}
                for f in self.flags
            ],
            "warnings": list(self.warnings),
            "steps": [step.as_json() for step in self.steps],
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Result":
        steps = tuple(map(StepResult.from_json, data["steps"]))
        flags = tuple(
            Flag(f["kind"], f["message"], tuple(f["others"]), tuple(f["steps"]))
            for f in data["flags"]
        )
        lists = {name: tuple(data[name]) for name in ("design_faults", "warnings")}
        restored: dict[str, Any] = data | lists | {"steps": steps, "flags": flags}
        return cls(**restored)

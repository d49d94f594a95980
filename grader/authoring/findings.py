"""What lint says about an assignment."""

import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Literal

from grader.errors import GraderError
from grader.method import Task

_LISTED = 12
# The first semicolon that is not inside quotes or brackets.
_CAUSE_AND_FIX = re.compile(r"((?:“[^”]*”|«[^»]*»|\([^()]*\)|[^;])*+); (.*)", re.DOTALL)
_FILE_AND_LINE = re.compile(r"(.*):(\d+)", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Finding:
    """``place`` is ``file:line``. ``kind`` names the check, and is the same in every language."""

    severity: Literal["error", "warning"]
    kind: str
    place: str
    message: str
    fix: str

    @classmethod
    def of_error(cls, kind: str, error: GraderError) -> "Finding":
        """An error's cause says what is wrong and, after a semicolon, what to do."""
        parts = _CAUSE_AND_FIX.fullmatch(error.cause)
        message, fix = parts.groups() if parts else (error.cause, "")
        return cls("error", kind, error.place, message, fix)

    def as_json(self) -> dict[str, Any]:
        parts = _FILE_AND_LINE.fullmatch(self.place)
        file, line = (parts[1], int(parts[2])) if parts else (self.place, None)
        return asdict(self) | {"file": file, "line": line}


def listed(items: Iterable[object]) -> str:
    texts = [str(item) for item in items]
    return ", ".join(texts[:_LISTED]) + (", …" if len(texts) > _LISTED else "")


def variant_name(task: Task) -> str:
    """The number in the table or, for a derived variant, the givens."""
    if task.variant in task.assignment.variants:
        return str(task.variant)
    return f"({givens_of(task)})"


def givens_of(task: Task) -> str:
    return " ".join(f"{name}={value}" for name, value in task.givens.items())

"""A multiple-choice question."""

import hashlib
from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.i18n import _
from grader.method.answers import Reading
from grader.method.interval import TRUE
from grader.method.quantities import Entry
from grader.method.rows import Value, Values
from grader.method.steps.base import Description, Expectation, Plain, Step
from grader.method.text import Text
from grader.notation import Line

if TYPE_CHECKING:
    from grader.method.task import Task

LETTERS = "ABCDEFGH"


@dataclass(frozen=True, kw_only=True, eq=False)
class Question(Step):
    """The title asks; the answer is the letters of all ``right`` options and no ``wrong``."""

    kind = "question"

    right: tuple[Text, ...]
    wrong: tuple[Text, ...]

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.right or not 2 <= len(self.right + self.wrong) <= len(LETTERS):
            raise ValueError(_("the options do not fit; write 2 to 8, at least one of them right"))

    @property
    def entry(self) -> Entry:
        return "letters"

    def order(self, task: "Task") -> dict[str, int]:
        """Each letter's place in ``right + wrong``. Issued sheets depend on this never changing."""
        places = sorted(
            range(len(self.right + self.wrong)),
            key=lambda place: hashlib.sha256(
                f"{task.variant}:{task.shuffle}:{self.id}:{place}".encode()
            ).digest(),
        )
        return dict(zip(LETTERS, places, strict=False))

    def right_letters(self, task: "Task") -> list[str]:
        return [letter for letter, place in self.order(task).items() if place < len(self.right)]

    def expect(self, values: Values, task: "Task") -> Expectation:
        return Expectation(TRUE)

    def accept(self, reading: Reading, expected: Expectation, task: "Task") -> Value | None:
        return TRUE if reading == frozenset(self.right_letters(task)) else None

    def plain(self, value: Value, task: "Task") -> Plain:
        return ", ".join(self.right_letters(task))

    def describe(self, task: "Task") -> Description:
        options = self.right + self.wrong
        choices = tuple((letter, str(options[place])) for letter, place in self.order(task).items())
        return Description((), ((_("write the letters of all the right options"),),), choices)

    def working(self, values: Values, task: "Task") -> Line:
        return ("; ".join(map(str, self.right)),)

"""A student's work, and the view of it that is compared with others."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from grader.i18n import _
from grader.marking.result import Result, StepResult
from grader.method import Task
from grader.method.answers import Number
from grader.method.interval import digit_unit

Setting = tuple[float | str, ...]
"""The values of a task's givens."""
Entry = tuple[str, float | str]
"""A step, and the number or the row that was written for it."""

MOST_COMPARED = 200
"""Of those who wrote the same value, how many one sheet is compared with."""
_MOST_CHANGED = 0.15
_FEWEST_ALIKE = 3
_MOST_NAMED = 3


@dataclass(frozen=True, slots=True)
class Work:
    """One attempt; or, with no ``result``, a task that nobody has answered.

    ``name`` is what flags call the student. Works of one ``owner`` are no evidence against each
    other, and a work with none stands alone.
    """

    key: str
    name: str
    task: Task
    result: Result | None
    owner: str = ""


class Sheet:
    """``values`` leave verdicts and letters out: too many people share them by chance."""

    def __init__(self, work: Work, result: Result) -> None:
        self.work = work
        self.task = task = work.task
        self.person = person_of(work)
        self.setting = setting_of(task)
        self.answers = {answer.id: answer.value for answer in result.steps}
        self.steps: dict[str, StepResult] = {}
        self.values: dict[str, float | str] = {}
        for answer in result.steps:
            step = task.plan.by_id.get(answer.id)
            if step and answer.value is not None and step.entry in ("number", "name"):
                self.steps[answer.id], self.values[answer.id] = answer, answer.value
        self.wrong = [name for name, answer in self.steps.items() if answer.status == "wrong"]

    def resembles(self, other: "Sheet") -> bool:
        """Nearly all that both have answered is the same to the last digit."""
        both = len(self.values.keys() & other.values.keys())
        same = len(self.values.items() & other.values.items())
        return same >= _FEWEST_ALIKE and both - same <= max(1, _MOST_CHANGED * both)


def person_of(work: Work) -> tuple[str, str]:
    return (work.owner, "" if work.owner else work.key)


def setting_of(task: Task) -> Setting:
    return tuple(task.givens.values())


def as_number(value: float) -> Number:
    """A result keeps the value alone, so its last digit is taken to be the last that shows."""
    last = 10.0 ** int(_digits(value).as_tuple().exponent)
    return Number(value, min(last, max(1.0, digit_unit(value, 3))))


def significant_digits(value: float) -> int:
    return len(_digits(value).as_tuple().digits)


def _digits(value: float) -> Decimal:
    return Decimal(f"{value:.12g}").normalize()


def one_each(works: Iterable[Work]) -> list[Work]:
    """The first work of each of the first few people."""
    found: dict[tuple[str, str], Work] = {}
    for work in works:
        found.setdefault(person_of(work), work)
        if len(found) > _MOST_NAMED:
            break
    return list(found.values())


def names(works: list[Work]) -> str:
    shown = [work.name for work in works[:_MOST_NAMED]]
    return ", ".join(shown + ["…"] * (len(works) > _MOST_NAMED))


def where_it_shows(task: Task, steps: Iterable[str]) -> str:
    numbers = [str(task.numbers[name]) for name in steps]
    if len(numbers) == 1:
        return _("Step {number} shows it.", number=numbers[0])
    return _("Steps {numbers} show it.", numbers=", ".join(numbers))

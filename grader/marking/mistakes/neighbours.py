"""The quantities that a student may take for one another."""

import re
from itertools import takewhile
from typing import NamedTuple

from grader.method import Task
from grader.method.quantities import Quantity
from grader.method.steps import Step
from grader.method.text import Text
from grader.notation import plain

_MOST = 4


class Known(NamedTuple):
    """A number that a formula can read: ``source`` is a name, or a name and a column."""

    source: str
    quantity: Quantity

    @property
    def label(self) -> str:
        return plain(self.quantity.sign) if self.quantity.symbol else f"“{self.quantity.name}”"


def known(task: Task, name: str, column: str = "") -> Known:
    quantity = task.quantity(name)
    if not column:
        return Known(name, quantity)
    described = task.column_quantity(quantity.row_table, column)
    return Known(f"{name}.{column}", described or Quantity(id="column", symbol=Text.parse(column)))


def neighbours(of: Known, step: Step, task: Task) -> list[Known]:
    """Those in the same unit that are at hand by this step; the most alike, if there are many."""
    name, _dot, column = of.source.partition(".")
    if column:
        table = task.tables[task.quantity(name).row_table]
        at_hand = [known(task, name, other) for other in table.rows[0].numbers]
    else:
        earlier = task.steps[: task.steps.index(step)]
        quantities = (*reversed(earlier), *task.assignment.givens, *task.plan.constants)
        at_hand = [Known(x.id, x) for x in quantities if x.entry == "number"]
    unit = of.quantity.unit
    peers = [x for x in at_hand if x.quantity.unit == unit and x.label != of.label]
    if unit and len(peers) <= _MOST:
        return peers
    alike = [x for x in peers if _letter(x) == _letter(of)]
    return sorted(alike, key=lambda x: _likeness(x, of), reverse=True)[:_MOST]


def _letter(x: Known) -> str:
    """The letter that a symbol is built on: d for d₂ and for D, σ for [σ]."""
    letter = re.search(r"[^\W\d_]", str(x.quantity.symbol) or x.quantity.id)
    return letter[0].casefold() if letter else ""


def _likeness(x: Known, to: Known) -> tuple[int, int]:
    shared = takewhile(lambda pair: pair[0] == pair[1], zip(x.label, to.label, strict=False))
    return len(list(shared)), -abs(len(x.label) - len(to.label))

"""Find the sheet that a wrong one repeats, where the same numbers are right for other givens."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from grader.marking.copying.dependence import fixed_steps
from grader.marking.copying.sheets import MOST_COMPARED, Entry, Setting, Sheet


class Twin(NamedTuple):
    """``steps`` are wrong in the copy and right in these sheets, which have the same givens."""

    sheets: list[Sheet]
    steps: list[str]


class Twins:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        wanted = {(name, sheet.values[name]) for sheet in sheets for name in sheet.wrong}
        self._right_in: dict[Entry, list[Sheet]] = defaultdict(list)
        for sheet in sheets:
            for entry in wanted.intersection(sheet.values.items()):
                if sheet.steps[entry[0]].status != "wrong":
                    self._right_in[entry].append(sheet)

    def of(self, sheet: Sheet, own: Container[Setting]) -> Twin | None:
        """``own`` are all the givens that the student was ever issued."""
        found = []
        for other in self._near(sheet):
            if other.setting in own or not sheet.resembles(other):
                continue
            steps = _right_only_in(other, sheet)
            if len(steps) == 1 and _rests_on_one_number(sheet, other):
                continue
            if _weight(steps, sheet) > _weight(_right_only_in(sheet, other), other):
                found.append((other, steps))
        if not found:
            return None
        best, steps = max(found, key=lambda x: (len(x[1]), _agreement(sheet, x[0])))
        most = _agreement(sheet, best)
        equals = [x for x, _ in found if x.setting == best.setting and _agreement(sheet, x) == most]
        return Twin(equals, steps)

    def _near(self, sheet: Sheet) -> Iterable[Sheet]:
        groups = [self._right_in.get((name, sheet.values[name]), []) for name in sheet.wrong]
        rarest_first = (other for group in sorted(groups, key=len) for other in group)
        return dict.fromkeys(islice(rarest_first, MOST_COMPARED))


def _weight(steps: list[str], sheet: Sheet) -> tuple[int, float]:
    """A slip of the source may happen to be right for the copier, and so may what follows it.

    So only the steps with nothing wrong before them count, and then the earliest.
    """
    roots = [name for name in steps if sheet.task.plan.ancestors[name].isdisjoint(sheet.wrong)]
    return len(roots), -min((sheet.steps[name].number for name in steps), default=math.inf)


def _rests_on_one_number(sheet: Sheet, other: Sheet) -> bool:
    """The first few choices and table values are the same for half a class."""
    same = {name for name, _value in sheet.values.items() & other.values.items()}
    is_short = 2 * len(same) < len(sheet.task.asked)
    return is_short and sum(sheet.steps[name].status != "ok" for name in same) < 2


def _agreement(sheet: Sheet, other: Sheet) -> int:
    return len(sheet.values.items() & other.values.items())


def _right_only_in(source: Sheet, copy: Sheet) -> list[str]:
    """The steps whose verdict differs because of the givens, and not of an earlier answer."""
    fixed = fixed_steps(copy.task)

    def is_same(name: str) -> bool:
        return source.values.get(name) == copy.values.get(name)

    return [
        name
        for name in copy.wrong
        if is_same(name)
        and name not in source.wrong
        and all(
            x in fixed or x not in copy.values or is_same(x) for x in copy.task.step(name).inputs
        )
    ]

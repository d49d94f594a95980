"""The tidy sets of givens that derived variants are drawn from."""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce

from grader.method import Assignment, Given, Givens
from grader.method.interval import digit_unit, round_down, round_up, tidy

FINEST_LEVEL = 8
_TIDY_VALUES = 100


@dataclass(frozen=True)
class Axis:
    """Givens that vary together: over listed ``choices``, or one number by equal steps."""

    names: tuple[str, ...]
    choices: Sequence[tuple[float | str, ...]] = ()
    start: float = 0
    step: float = 0
    count: int = 0

    @property
    def size(self) -> int:
        return len(self.choices) or self.count

    def at(self, index: int) -> tuple[float | str, ...]:
        if self.choices:
            return self.choices[index]
        number = tidy(self.start + index * self.step)
        return (int(number) if float(number).is_integer() else number,)


class Grid:
    """Level 0 has the table's own steps; each further level divides them, by 2 and 5 in turn."""

    def __init__(self, assignment: Assignment, level: int) -> None:
        self.names = [given.id for given in assignment.givens]
        self.axes = [_axis(assignment, group, level) for group in _groups(assignment)]
        self.size = math.prod(axis.size for axis in self.axes)

    def sample(self, count: int, rng: random.Random) -> list[Givens]:
        """Distinct points in random order: all of them, if there are no more than ``count``."""
        if self.size <= 4 * count:
            indexes = rng.sample(range(self.size), min(count, self.size))
        else:
            indexes = list(dict.fromkeys(rng.randrange(self.size) for _draw in range(count)))
        return [self._point(index) for index in indexes]

    def _point(self, index: int) -> Givens:
        point: dict[str, float | str] = {}
        for axis in self.axes:
            index, place = divmod(index, axis.size)
            point.update(zip(axis.names, axis.at(place), strict=True))
        return {name: point[name] for name in self.names}


def _groups(assignment: Assignment) -> list[list[Given]]:
    """Options keep to the combinations that the table has, and so does what is tied to them."""
    group_of = {given.id: [given] for given in assignment.givens}
    options = [given.id for given in assignment.givens if given.table]
    links = [(given.id, given.tied_to) for given in assignment.givens if given.tied_to]
    if assignment.variants:
        for one, other in (*links, *((options[0], name) for name in options)):
            if group_of[one] is not group_of[other]:
                joined = group_of[one] + group_of[other]
                group_of.update((given.id, joined) for given in joined)
    return list({id(group): group for group in group_of.values()}.values())


def _axis(assignment: Assignment, group: list[Given], level: int) -> Axis:
    names = tuple(given.id for given in group)
    given = group[0]
    rows = assignment.variants.values()
    listed = list(dict.fromkeys(tuple(row[name] for name in names) for row in rows))
    if len(group) > 1 or given.table:
        return Axis(names, listed or [(row.id,) for row in assignment.rows(given.id)])
    if given.values:
        return Axis(
            names, [(int(x) if x.is_integer() else x,) for x in dict.fromkeys(given.values)]
        )
    numbers = [float(number) for (number,) in listed]
    low = min(numbers) if given.min is None else given.min
    high = max(numbers) if given.max is None else given.max
    if high <= low:
        return Axis(names, start=low, count=1)
    if given.step:
        step, start = given.step, low
    else:
        step = _refined(_tidy_step(numbers, high - low), level)
        start = round_up(low, step)
    count = round(round_down(high - start, step) / step) + 1
    return Axis(names, start=start, step=step, count=count)


def _tidy_step(numbers: list[float], span: float) -> float:
    """The coarsest of 1, 5, 10, 50… that writes the table's values, unless that is very fine."""
    if len(numbers) < 3:
        return digit_unit(span, 2)
    millionths = reduce(math.gcd, (int(Decimal(repr(number)).scaleb(6)) for number in numbers))
    step = 1
    while millionths and millionths % _coarser(step) == 0:
        step = _coarser(step)
    while span / (step / 1e6) > _TIDY_VALUES:
        step = _coarser(step)
    return min(step / 1e6, digit_unit(span, 1))


def _coarser(step: int) -> int:
    return step * (5 if str(step).startswith("1") else 2)


def _refined(step: float, level: int) -> float:
    for _level in range(level):
        step = tidy(step / (2 if f"{step:e}".startswith("1") else 5))
    return step

"""Flag students who share wrong values that no common mistake explains."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from itertools import islice

from grader.i18n import _
from grader.marking.copying.sheets import (
    MOST_COMPARED,
    Sheet,
    names,
    one_each,
    significant_digits,
    where_it_shows,
)
from grader.marking.result import Flag

Error = tuple[str, float]
"""A step, and the wrong number written for it."""

_FILLER = 3
"""A number written for so many steps only fills the form."""
_SPARE_DIGITS = 3
"""Beyond the digits that some pair in the class would share by chance."""
_HABIT_SIZE = 4
_HABIT_SHARE = 0.25
_HABIT_SPREAD = 0.005


def shared_error_flags(sheets: Sequence[Sheet], copies: Container[str]) -> dict[str, Flag]:
    """``copies`` are known to come from elsewhere, so they cast no doubt on their sources."""
    errors = _rare_errors(sheets)
    makers: dict[Error, list[Sheet]] = defaultdict(list)
    for sheet, made in errors.items():
        if sheet.work.key not in copies:
            for error in made:
                makers[error].append(sheet)
    enough_digits = math.log10(max(len(sheets) ** 2 / 2, 1)) + _SPARE_DIGITS
    flags = {}
    for sheet, made in errors.items():
        groups = sorted((makers.get(error, []) for error in made), key=len)
        near = dict.fromkeys(islice((x for group in groups for x in group), MOST_COMPARED))
        partners = one_each(
            other.work
            for other in near
            if other.person != sheet.person
            and _is_beyond_chance(sheet, other, made & errors[other], enough_digits)
        )
        if not partners:
            continue
        keys = tuple(work.key for work in partners)
        shared = {
            x for other in near if other.work.key in keys for x, _value in made & errors[other]
        }
        steps = tuple(name for name in sheet.wrong if name in shared)
        message = _(
            "The same wrong values as in the work of {names}; no common mistake explains them.",
            names=names(partners),
        )
        message += " " + where_it_shows(sheet.task, steps)
        flags[sheet.work.key] = Flag("shared-errors", message, keys, steps)
    return flags


def _is_beyond_chance(sheet: Sheet, other: Sheet, shared: set[Error], enough_digits: float) -> bool:
    """Two people do slip on to the same number now and then, but not with the rest alike too."""
    values = {value for _name, value in shared}
    digits = sum(map(significant_digits, values))
    return (len(values) > 1 and digits >= enough_digits) or sheet.resembles(other)


def _rare_errors(sheets: Sequence[Sheet]) -> dict[Sheet, set[Error]]:
    errors = {sheet: made for sheet in sheets if (made := set(_unexplained(sheet)))}
    ratios: dict[str, dict[float, float]] = defaultdict(dict)
    for sheet, made in errors.items():
        for name, value in made:
            answer = sheet.steps[name]
            right = answer.own_expected or answer.expected
            if isinstance(right, int | float) and right:
                ratios[name].setdefault(value, value / right)
    habits = {(name, value) for name, found in ratios.items() for value in _habitual(found)}
    return {sheet: made - habits for sheet, made in errors.items()}


def _unexplained(sheet: Sheet) -> Iterator[Error]:
    uses = Counter(sheet.values[name] for name in sheet.wrong)
    for name in sheet.wrong:
        value = sheet.values[name]
        if isinstance(value, str) or sheet.steps[name].mistake:
            continue
        if value and uses[value] < _FILLER:
            yield name, value


def _habitual(ratios: dict[float, float]) -> Iterator[float]:
    """Different values that are off by one factor: the class's own common mistake, or the key's."""
    ordered = sorted(ratios.values())
    for value, ratio in ratios.items():
        margin = abs(ratio) * _HABIT_SPREAD
        alike = bisect_right(ordered, ratio + margin) - bisect_left(ordered, ratio - margin)
        if alike >= max(_HABIT_SIZE, _HABIT_SHARE * len(ordered)):
            yield value

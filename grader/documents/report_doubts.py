"""Finding a step that nearly everyone fails in the same way, which points at the key."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from statistics import median

import pandas as pd

from grader.i18n import _, format_number

_NEARLY_ALL = 0.7
_FEWEST = 4
# Answers rounded to three digits, or carried through rounded ones, differ by less than this.
_ALIKE = 1.03


def shared_failure(answers: pd.DataFrame) -> str | None:
    """A sentence that says how many fail one step alike, and how. Blanks say nothing either way."""
    answered = int((answers["status"] != "missing").sum())
    enough = max(_FEWEST, _NEARLY_ALL * answered)
    for count, way in _ways(answers):
        if count >= enough:
            return _("{count} of {total} answers: {way}", count=count, total=answered, way=way)
    return None


def _ways(answers: pd.DataFrame) -> Iterator[tuple[int, str]]:
    """The ways of failing with their counts, the most telling first."""
    yield int((answers["status"] == "unreadable").sum()), _("they could not be read.")
    wrong = answers[answers["status"] == "wrong"]
    if wrong.empty:
        return
    spellings = dict(zip(wrong["value"], wrong["written"], strict=True))
    for value, count in _commonest(wrong["value"]):
        yield count, _("the same answer, “{text}”.", text=spellings[value])
    ratios = sorted(
        value / expected
        for value, expected in zip(wrong["value"], wrong["expected"], strict=True)
        if type(value) in (int, float) and type(expected) in (int, float) and expected
    )
    if alike := _densest(ratios):
        yield len(alike), _by_ratio(median(alike))
    for message, count in _commonest(wrong["message"]):
        yield count, _("the same mistake. {message}", message=message)
    above, below = [x for x in ratios if x > 1], [x for x in ratios if x < 1]
    for side in filter(None, (above, below)):
        way = _("they miss on the same side, typically at {ratio} times the key's value.")
        yield len(side), way.format(ratio=format_number(median(side), 3))


def _commonest(values: Iterable[object]) -> list[tuple[object, int]]:
    return Counter(value for value in values if value is not None).most_common(1)


def _densest(ratios: list[float]) -> list[float]:
    """The longest run of sorted ratios that are alike."""
    runs = (
        slice(start, bisect_right(ratios, max(ratio * _ALIKE, ratio / _ALIKE)))
        for start, ratio in enumerate(ratios)
    )
    return ratios[max(runs, key=lambda run: run.stop - run.start, default=slice(0))]


def _by_ratio(ratio: float) -> str:
    if math.isclose(ratio, 1, rel_tol=_ALIKE - 1):
        return _("they are just outside the band, so the tolerance may be too tight.")
    return _("they are the key's value multiplied by {ratio}.", ratio=format_number(ratio, 3))

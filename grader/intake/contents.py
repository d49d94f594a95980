"""What a column of answers can hold, by the form of an answer and never by its value."""

import re
from collections.abc import Callable
from typing import NamedTuple

from grader.intake.row_names import read_name
from grader.intake.values import LONGEST_ANSWER
from grader.method import Assignment

_ENDS_IN_NUMBER = re.compile(r"(?:^|[^\w.])[0-9]+$")
_BARE_NUMBER = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
# A word with no "=" after it, a verdict's plus, or the decimals of another cell.
_NO_NUMBER = re.compile(r"[^\W\d][^=≈]*|\+|0[0-9]+(?:,.*)?")
_NO_FRACTION = re.compile(r".*,0+(?![0-9]).*")


class Content(NamedTuple):
    """``joins`` says whether a cell, and the text that it makes with the next, are one answer."""

    fits: Callable[[str], bool]
    joins: Callable[[str, str], bool]


def content_of(assignment: Assignment, ids: tuple[str, ...]) -> Content:
    """For the column of these steps, or of this given."""
    steps = [step for step in assignment.steps if step.id in ids]
    entries = {quantity.entry for quantity in (*steps, *assignment.givens) if quantity.id in ids}
    if entries == {"number"}:
        is_whole = bool(steps) and all(step.kind == "whole" for step in steps)
        return Content(_may_be_number, _is_whole if is_whole else ends_in_number)
    if entries == {"name"}:
        rows = tuple(row for quantity in ids for row in assignment.rows(quantity))

        def is_row(text: str) -> bool:
            return len(text) <= LONGEST_ANSWER and isinstance(read_name(text, rows, rows), str)

        return Content(lambda cell: _is_word(cell) or is_row(cell), lambda _one, both: is_row(both))
    if entries and entries <= {"verdict", "letters"}:
        return Content(_is_word, lambda _first, _both: False)
    return Content(lambda _cell: True, ends_in_number)


def ends_in_number(first: str, _both: str) -> bool:
    """A name may end in a decimal too, but a number of its own is far likelier to."""
    return _ENDS_IN_NUMBER.search(first[-40:]) is not None


def _is_whole(first: str, both: str) -> bool:
    return ends_in_number(first, both) and _NO_FRACTION.fullmatch(both[-40:]) is not None


def _may_be_number(cell: str) -> bool:
    return not _NO_NUMBER.fullmatch(cell[:LONGEST_ANSWER])


def _is_word(cell: str) -> bool:
    return not _BARE_NUMBER.fullmatch(cell)

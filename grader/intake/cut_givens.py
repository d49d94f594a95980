"""Givens that a spreadsheet cut at the decimal comma: ``2,5`` and ``2,05`` both leave 2 and 5."""

import math
import re

from grader.errors import InputError
from grader.i18n import _
from grader.intake.records import Entry
from grader.method import Assignment, Given

_CUT = re.compile(r"(-?[0-9]{1,15}) \| ([0-9]{1,15})")
_MOST_LOST_ZEROS = 6


def uncut(entry: Entry, assignment: Assignment, variant: int | None, place: str) -> Entry:
    """The entry with its number whole again, if the assignment allows only one such number."""
    given = next((given for given in assignment.givens if given.id == entry.name), None)
    if given is None or not (cut := _CUT.fullmatch(entry.text)):
        return entry
    whole, decimals = cut.groups()
    # A cell that still has a leading zero is text, and has lost none.
    lost = range(1 if decimals.startswith("0") else _MOST_LOST_ZEROS + 1)
    texts = [f"{whole}.{'0' * zeros}{decimals}" for zeros in lost]
    if variant is not None and variant in assignment.variants:
        tabled = assignment.variants[variant][given.id]
        # Work on a variant is marked by the table, whatever else its form says.
        texts = [text for text in texts if float(text) == tabled] or texts[:1]
    elif len(texts) > 1:
        texts = [text for text in texts if _may_be_dealt(float(text), given, assignment)]
    if len(texts) == 1:
        return entry._replace(text=texts[0], kind="number")
    cause = _(
        "the spreadsheet cut this given at its decimal comma, and it may have been {first} or "
        "{second}; type it again as the sheet has it, with a dot, and empty the next cell",
        first=f"{whole},{decimals}",
        second=f"{whole},0{decimals}",
    )
    raise InputError(f"{given.id}: {cause}", place)


def _may_be_dealt(number: float, given: Given, assignment: Assignment) -> bool:
    tabled = [givens[given.id] for givens in assignment.variants.values()]
    if number in tabled or given.values:
        return number in (*tabled, *given.values)
    if not given.step:
        return True
    start = min(map(float, tabled), default=0) if given.min is None else given.min
    return abs(math.remainder(number - start, given.step)) < 1e-9

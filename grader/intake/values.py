"""One typed answer, read as its step asks: a number, a name, a verdict or letters."""

import re
from functools import lru_cache

from grader.i18n import _
from grader.intake.numbers import read_number, turned_into_date
from grader.intake.records import Entry
from grader.intake.row_names import Rows, read_name
from grader.intake.spelling import by_look, tidy
from grader.intake.words import read_letters, read_verdict
from grader.method.answers import Misfit, Reading, Unreadable
from grader.method.quantities import Quantity
from grader.method.text import Text

LONGEST_ANSWER = 500
BLANK = re.compile(r"'?[-‐‑‒–—−?_.… ]*")
_SPREADSHEET_ERROR = re.compile(r"#[^\W\d][\w/ ]*[!?]?|#{2,}|Err: ?\d+")
COUNTED = re.compile(r"(.*\d) ?([^\W\d]{4,})\.?")
_STEM = 4


def read_entry(
    entry: Entry,
    quantity: Quantity,
    rows: tuple[Rows, Rows],
    decimal_mark: str = "",
    implied_unit: str = "",
) -> Reading | Unreadable | Misfit | None:
    """``rows`` are those that the variant offers, and all of the table's. A blank is ``None``."""
    text = tidy(entry.text)
    if fault := _fault(entry, text):
        return fault
    if BLANK.fullmatch(text):
        return None
    match quantity.entry:
        case "verdict":
            return read_verdict(text)
        case "letters":
            return read_letters(text)
        case "name":
            return read_name(text, *rows)
    mark = "." if entry.kind == "number" else decimal_mark
    return read_number(_without_noun(text, quantity), quantity.unit, mark, implied_unit)


def _fault(entry: Entry, text: str) -> Unreadable | None:
    if entry.kind == "date":
        return turned_into_date()
    if entry.kind == "formula":
        return Unreadable(
            _("the cell has a formula with no stored value; open the file and save it again")
        )
    if entry.kind == "split":
        return Unreadable(
            _(
                "the answer runs over several cells, and it is unclear which are its own; "
                'put a decimal comma in quotes: "46,5"'
            )
        )
    if len(text) > LONGEST_ANSWER:
        return Unreadable(_("the answer is longer than {limit} characters", limit=LONGEST_ANSWER))
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Unreadable(_("the cell holds the spreadsheet error {error}", error=text))
    return None


def _without_noun(text: str, quantity: Quantity) -> str:
    """``12 coils`` is 12, where the quantity has no unit and its title speaks of coils."""
    if quantity.unit or not (counted := COUNTED.fullmatch(text)):
        return text
    return counted[1] if by_look(counted[2])[:_STEM] in counted_nouns(quantity.title) else text


@lru_cache(maxsize=1024)
def counted_nouns(title: Text) -> tuple[str, ...]:
    """The stems of the words that may follow a count."""
    words = by_look(" ".join(title.all())).split()
    return tuple(dict.fromkeys(word[:_STEM] for word in words if len(word) >= _STEM))

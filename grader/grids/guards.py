"""Users' text in a CSV file, where a spreadsheet would run some of it as a formula."""

import re

_RUNS = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")


def inert(text: str) -> str:
    """The text behind an apostrophe, if it needs one."""
    return f"'{text}" if text != "-" and _RUNS.match(text) else text


def unguarded(cell: str) -> str:
    """A cell without the apostrophe that ``inert``, or an LMS, put before it."""
    return cell[1:] if cell.startswith("'") and _RUNS.match(cell, 1) else cell

"""A table pasted from a PDF: spaces part its cells, and its headings break across lines."""

import re
from collections.abc import Iterator, Sequence

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.table_rows import table_number
from grader.method.variant_table.headings import NUMBERS, Headings, variant_number
from grader.method.variant_table.layouts import Line

_SPACED_ROW = re.compile(r"^ *\d+[.)]? +[^\s,]|^[^,\n]*\d +\d+\s*$", re.MULTILINE)
_HEADING_WORDS = 10
_HEADER_WORDS = 300


def is_spaced(text: str) -> bool:
    return not re.search(r"[\t;|]", text) and bool(_SPACED_ROW.search(text))


def spaced_lines(text: str, shown_name: str, headings: Headings) -> list[Line]:
    lines = [
        Line(f"{shown_name}:{number}", line.split())
        for number, line in enumerate(text.splitlines(), 1)
        if line.strip()
    ]
    across = [_with_heading(line, headings) for line in lines]
    named = [line for line in across if line and line.cells[0]]
    if any(table_number(line.cells[-1]) is not None and len(line.cells) > 2 for line in named):
        return [line for line in across if line]
    return list(_down(lines, headings))


def _with_heading(line: Line, headings: Headings) -> Line | None:
    """A row of a table that runs across: a heading of several words, then a word to a cell."""
    words = line.cells
    if all(variant_number(word) is not None for word in words):
        return Line(line.place, ["", *words])
    first_number = next((i for i, x in enumerate(words) if table_number(x) is not None), len(words))
    for length in range(min(first_number, len(words) - 1, _HEADING_WORDS), 0, -1):
        if headings.find(heading := " ".join(words[:length])):
            return Line(line.place, [heading, *words[length:]])
    return None


def _down(lines: Sequence[Line], headings: Headings) -> Iterator[Line]:
    words: list[str] = []
    header: list[str] = []
    for line in lines:
        if len(line.cells) < 2 or variant_number(line.cells[0]) is None:
            words += line.cells
            continue
        if len(found := _header(words[-_HEADER_WORDS:], headings)) > 1:
            header = found
            yield Line(line.place, header)
        words = []
        # Of tables side by side, the last may be shorter.
        ends = [i for i, text in enumerate(header) if text == NUMBERS] + [len(header)]
        if header and len(line.cells) not in ends:
            cause = _(
                "the row has {found} words for the headings {names}; "
                "part the cells with tabs or semicolons",
                found=len(line.cells),
                names=" | ".join(header),
            )
            raise AssignmentError(cause, line.place)
        yield line


def _header(words: Sequence[str], headings: Headings) -> list[str]:
    """The headings among the words, from the first that names the variants' numbers."""
    header: list[str] = []
    names: list[str] = []
    start = 0
    while start < len(words):
        for end in range(min(len(words), start + _HEADING_WORDS), start, -1):
            text = " ".join(words[start:end])
            # After a comma comes a unit, which must not be dropped for being unknown.
            if not text.endswith(",") and (heading := headings.exact(text)):
                if names[-1:] == [heading.name]:
                    del names[-1], header[-1]
                names.append(heading.name)
                header.append(NUMBERS if heading.name == NUMBERS else text)
                start = end - 1
                break
        start += 1
    return header[names.index(NUMBERS) :] if NUMBERS in names else [NUMBERS, *header]

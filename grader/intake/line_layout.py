"""Answers with no header, one a line, as typed in Notepad or pasted into an LMS."""

import re

from grader import units
from grader.grids import Grid, limits
from grader.intake.drafts import Draft, SplitCell
from grader.intake.headings import HEADER_ROWS, STEP_NAMING, field_of
from grader.intake.labels import STEP, Labels
from grader.intake.spelling import tidy

_NUMBERED = re.compile(r"([0-9]{1,3})(?:\) ?|\. | ?[:=;] ?| [-–—] )(.*)")
_GAP = re.compile(r" ?[=:;≈] ?| [-–—] |, ?| ")
_MOST_GAPS = 30


def read_lines(file: str, grid: Grid, labels: Labels) -> list[Draft] | None:
    if len(grid.rows) > limits.ANSWERS.most or any(map(_is_header, grid.rows[:HEADER_ROWS])):
        return None
    pairs = [split_line(row, grid.delimiter, labels) for row in grid.rows]
    roles = [labels.meaning(label) for label, _value in pairs]
    steps = [
        value
        for (role, name), (_label, value) in zip(roles, pairs, strict=True)
        if role == STEP and labels.steps.is_step(name)
    ]
    # A numbered list of sentences is a letter to the teacher.
    has_answer = any(re.search("[0-9]", value) or 0 < len(value) < 8 for value in steps)
    unknown = sum(role == STEP for role, _name in roles) - len(steps)
    if not has_answer or unknown > 2 * len(steps) + 1:
        return None
    # With no header to show it, a comma is not known to be the separator.
    draft = Draft(file, labels, "" if grid.delimiter == "," else grid.decimal_mark)
    for (label, value), line in zip(pairs, grid.lines, strict=True):
        draft.put(label, value, line)
    return [draft]


def split_line(row: list[str], delimiter: str, labels: Labels) -> tuple[str, str]:
    """A line's label and its value. A line with no known label is all label, if it has no digit."""
    cells = [cell for cell in row if cell.strip()]
    if len(cells) > 1 and delimiter != "," and _is_label(cells[0], labels):
        if len(cells) == 2:
            return cells[0], cells[1]
        value = " ".join(cells[1:])
        return cells[0], value if len(cells) == 3 and units.is_known(cells[2]) else SplitCell(value)
    text = tidy(",".join(row).strip(", ") if delimiter == "," else "; ".join(cells))
    if labels.is_known(text):
        return text, ""
    gaps = [gap for gap in _GAP.finditer(text[:400]) if gap.start()][:_MOST_GAPS]
    # A sign of equality ends the label; short of one, the longest known label does.
    signs = [gap for gap in gaps if gap[0].strip() in ("=", ":", "≈")][:1]
    for gap in (*signs, *reversed(gaps)):
        if labels.is_known(text[: gap.start()]):
            return text[: gap.start()], text[gap.end() :]
    if numbered := _NUMBERED.fullmatch(text):
        return numbered[1], numbered[2]
    for gap in signs or gaps[:1]:
        if labels.steps.is_step(label := text[: gap.start()]) and gap[0] == ",":
            break
        if signs or re.search("[0-9]", text):
            return label, text[gap.end() :]
    return "", text if re.search("[0-9]", text) else ""


def _is_header(row: list[str]) -> bool:
    """Under ``step,s1,s2`` the row ``d,50,52`` is two answers, and not 50.52."""
    cells = [cell for cell in row if cell.strip()]
    return len(cells) > 2 and field_of(cells[0]) in (*STEP_NAMING, "id")


def _is_label(cell: str, labels: Labels) -> bool:
    return labels.is_known(cell) or labels.steps.is_step(cell)

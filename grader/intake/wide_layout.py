"""A row for each student and a column for each step, as a questionnaire exports them."""

import re

from grader import units
from grader.grids import Grid, limits
from grader.i18n import _
from grader.intake.commas import mend_row
from grader.intake.contents import Content, content_of
from grader.intake.drafts import Draft, SplitCell
from grader.intake.headings import HEADER_ROWS, PERSON, field_of, find_columns, is_total
from grader.intake.labels import GIVEN, STEP, Labels
from grader.intake.spelling import shortened
from grader.intake.times import in_order_of_time

_DOTTED = re.compile(r" *-?[0-9]+\.[0-9]+ *")


def read_wide(file: str, grid: Grid, labels: Labels) -> list[Draft] | None:
    starts = range(min(len(grid.rows), HEADER_ROWS))
    start = max(starts, key=lambda at: _weight_as_header(grid.rows[at], labels))
    if not _weight_as_header(grid.rows[start], labels):
        return None
    limits.STUDENTS.check(len(grid.rows) - start - 1)
    header = grid.rows[start]
    roles = [labels.meaning(label)[0] for label in header]
    chosen = find_columns(header, labels.named)
    answers = {at for at, role in enumerate(roles) if role in (STEP, GIVEN)}
    used = [(at, header[at]) for at in sorted({*answers, *chosen.values()}) if header[at].strip()]
    width = max(at for at, label in enumerate(header) if label.strip()) + 1
    body = list(zip(grid.rows[start + 1 :], grid.lines[start + 1 :], strict=True))
    if body and _is_row_of_units(body[0][0]):
        stated = dict(enumerate(body.pop(0)[0]))
        used = [(at, _with_unit(label, stated.get(at, ""), labels)) for at, label in used]
    body = [(row, line) for row, line in body if row != header and not is_total(row)]
    padding = max(len(header) - width, _common_padding([row for row, _line in body], width))
    drafts, times = [], []
    contents: dict[int, Content] = {}
    for row, line in body:
        draft = Draft(file, labels, grid.decimal_mark, line)
        drafts.append(draft)
        if grid.delimiter == "," and len(row) > width:
            contents = contents or {
                at: _content(header[at], labels) for at in answers if at < width
            }
            row = _mended(draft, row, header[:width], contents, padding)
        elif "".join(row[width:]).strip():
            draft.warn(_("cells beyond the header's last column are not used"))
        cells = row + [""] * (width - len(row))
        for at, label in used:
            draft.put(label, cells[at], line)
        if not draft.entries and not draft.fault:
            draft.fault = _("no answer is filled in")
        times.append(cells[chosen["time"]] if "time" in chosen else "")
    return in_order_of_time(drafts, times, header[chosen["time"]]) if any(times) else drafts


def _weight_as_header(row: list[str], labels: Labels) -> int:
    """How many steps the row names; none if it is likelier a step with its answer."""
    meanings = [labels.meaning(cell) for cell in row if cell.strip()]
    steps = [labels.steps.find(name) for role, name in meanings if role == STEP]
    named = sum(bool(step.ids) for step in steps)
    numbers = [step.number for step in steps if step.number and not step.ids]
    facts = sum(role in (*PERSON, "variant", "time") for role, _name in meanings)
    if len(numbers) > 1 and numbers == sorted(set(numbers)) and facts:
        named += len(numbers)
    is_header = named > 0 if facts else named > 1 and 2 * named > len(steps)
    return named + facts if is_header else 0


def _is_row_of_units(row: list[str]) -> bool:
    first, *others = (cell.strip("-–— ").strip("()[] ") for cell in row)
    return (not first.strip() or field_of(first) == "unit") and all(map(units.is_known, others))


def _with_unit(label: str, unit: str, labels: Labels) -> str:
    role, name = labels.meaning(label)
    longer = f"{name} ({unit.strip('()[] ')})"
    return longer if role == STEP and labels.steps.find(longer).unit else label


def _common_padding(rows: list[list[str]], width: int) -> int:
    """How many empty cells past the header every row ends with. One row is no evidence."""
    return min(len(row) - _filled(row, width) for row in rows) if len(rows) > 1 else 0


def _filled(row: list[str], width: int) -> int:
    length = len(row)
    while length > width and not row[length - 1].strip():
        length -= 1
    return length


def _content(label: str, labels: Labels) -> Content:
    role, name = labels.meaning(label)
    ids = (name,) if role == GIVEN else labels.steps.find(name).ids
    return content_of(labels.steps.assignment, ids)


def _mended(
    draft: Draft, row: list[str], header: list[str], answers: dict[int, Content], padding: int
) -> list[str]:
    width = len(header)
    filled = _filled(row, width)
    # Empty cells at the end are stray commas, or blank answers that decimal commas pushed out.
    longest = max(filled, len(row) - padding)
    if filled == width and (longest == width or any(_DOTTED.fullmatch(cell) for cell in row)):
        return row[:width]
    mended = mend_row([row[:length] for length in sorted({filled, longest})], width, answers)
    if mended is None:
        draft.fault = _("the row has more cells than the header; put a text with a comma in quotes")
        return row
    unclear = [at for at, cell in enumerate(mended) if isinstance(cell, SplitCell)]
    steps = ", ".join(shortened(header[at]) for at in unclear[:8]) + "…" * (len(unclear) > 8)
    if _is_too_unclear(unclear, [at for at in answers if mended[at].strip()]):
        draft.fault = _(
            "the row has more cells than the header, and its decimal commas can be put back in "
            "several ways ({steps}); write the decimals with a dot or in quotes, as 46.5 or "
            '"46,5", and give the file again',
            steps=steps,
        )
    elif unclear:
        message = _("the row has more cells than the header; these cannot be told apart: {steps}")
        draft.warn(message.format(steps=steps))
    elif mended != row[:width]:
        draft.warn(_("the row has more cells than the header; decimal commas are assumed"))
    return mended


def _is_too_unclear(unclear: list[int], answered: list[int]) -> bool:
    """One comma between two neighbours may cost those two; more would make the score a guess."""
    if not unclear:
        return False
    return len(unclear) > 2 or 2 * len(unclear) >= len(answered) or not {*unclear} <= {*answered}

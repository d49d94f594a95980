"""From one uploaded file to the work that it holds, in whichever layout."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from grader.errors import InputError
from grader.grids import Grid, limits, read_grids
from grader.grids.json_text import looks_like_json, parse_json
from grader.grids.kinds import Kind, kind_of
from grader.grids.text import decode
from grader.i18n import _
from grader.intake.drafts import Draft
from grader.intake.json_layout import are_rows_of_a_table, read_json
from grader.intake.labels import Labels
from grader.intake.line_layout import read_lines
from grader.intake.long_layout import read_long
from grader.intake.records import Refusal, Submission, Upload
from grader.intake.spelling import shortened
from grader.intake.step_names import step_names
from grader.intake.turned_tables import has_students_in_columns
from grader.intake.wide_layout import read_wide
from grader.method import Assignment

_PHONE_FORM = b'<script id="rules" type="application/json">'

_Layout = Callable[[str, Grid, Labels], list[Draft] | None]


def read_submissions(
    upload: Upload, assignment: Assignment, columns: Mapping[str, str] | None = None
) -> tuple[list[Submission], list[Refusal]]:
    """Each student's work, oldest first, and a refusal for the file or row that has none.

    ``columns`` names the header of a field (``student``, ``variant``…) or of a step.
    """
    labels = _labels(assignment, tuple((columns or {}).items()))
    try:
        drafts = _read_drafts(upload, labels)
        limits.STUDENTS.check(len(drafts))
        if not any(draft.is_form for draft in drafts):
            raise InputError(_why_no_answers(drafts, assignment))
    except InputError as error:
        return [], [Refusal(upload.name, error.cause, upload.sender)]
    for draft in drafts:
        if not draft.is_form and not draft.fault:
            draft.fault = _why_no_answers([draft], assignment)
    original = upload.content if len(drafts) == 1 else b""
    found = [draft.finish(upload, original) for draft in drafts]
    submissions = [item for item in found if isinstance(item, Submission)]
    refusals = [item for item in found if isinstance(item, Refusal)]
    if not submissions and len(refusals) > 1:
        reason = _(
            "none of its rows can be used (there are {count}); in the first, {reason}",
            count=len(refusals),
            reason=refusals[0].reason,
        )
        return [], [Refusal(upload.name, reason, upload.sender)]
    return submissions, refusals


@lru_cache(maxsize=16)
def _labels(assignment: Assignment, columns: tuple[tuple[str, str], ...]) -> Labels:
    return Labels(step_names(assignment), dict(columns))


def _read_drafts(upload: Upload, labels: Labels) -> list[Draft]:
    limits.FILE_SIZE.check(len(upload.content))
    if _PHONE_FORM in upload.content:
        raise InputError(
            _(
                "this is the phone form itself, which holds no answers; the student must press "
                "“Save” in it and hand in the JSON file that it saves"
            )
        )
    if b"{" in upload.content[:4096] and kind_of(upload.content) is Kind.TEXT:
        text, _encoding = decode(upload.content)
        if looks_like_json(text) and not are_rows_of_a_table(document := parse_json(text)):
            return read_json(upload.name, document, labels)
    grids = read_grids(upload.name, upload.content, headers=labels.is_known)
    # Beside a sheet with a header, one without is the student's rough work.
    if drafts := _read_sheets(upload.name, grids, labels, read_long, read_wide):
        return drafts
    if any(has_students_in_columns(grid, labels) for grid in grids):
        raise InputError(
            _(
                "the table seems to have a column for each student; give each student a row "
                "and each step a column (in Excel: Copy, Paste Special, Transpose)"
            )
        )
    return _read_sheets(upload.name, grids, labels, read_lines)


def _read_sheets(file: str, grids: list[Grid], labels: Labels, *layouts: _Layout) -> list[Draft]:
    """Each sheet by the first of the layouts that recognises it."""
    sheets = {}
    for grid in grids:
        attempts = (layout(file, grid, labels) for layout in layouts)
        if drafts := next((found for found in attempts if found is not None), None):
            sheets[grid.sheet] = drafts
    return _of_sheets(sheets, [grid.sheet for grid in grids]) if sheets else []


def _of_sheets(sheets: dict[str, list[Draft]], names: list[str]) -> list[Draft]:
    filled = {
        name: drafts
        for name, drafts in sheets.items()
        if any(draft.entries and draft.is_form for draft in drafts)
    }
    first = next(iter(sheets))
    sheets = filled or {first: sheets[first]}
    if len(sheets) > 1:
        for name, drafts in sheets.items():
            for draft in drafts:
                draft.file += f"/{name}"
    drafts = [draft for sheet in sheets.values() for draft in sheet]
    if unread := [name for name in names if name not in sheets]:
        drafts[0].warn(_("no answers were found on the sheets: {names}", names=", ".join(unread)))
    return drafts


def _why_no_answers(drafts: list[Draft], assignment: Assignment) -> str:
    stated = next((draft.assignment for draft in drafts if draft.assignment), assignment.name)
    if stated != assignment.name:
        return _("the file answers another assignment, {name}", name=shortened(stated))
    if any(draft.entries for draft in drafts):
        return _("it names no step of {assignment}", assignment=assignment.name)
    return _(
        "no answers were found; a table needs the columns “step” and “answer”, "
        "or a column for each step"
    )

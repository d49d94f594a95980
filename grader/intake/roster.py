"""A class list out of a table with a header: the teacher's own, Moodle's or Canvas's."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.errors import InputError
from grader.grids import DateCell, Grid, limits, read_grids, unguarded
from grader.i18n import _
from grader.intake.facts import email_address, full_name, whole_number
from grader.intake.headings import (
    HEADER_ROWS,
    NAME_PARTS,
    PERSON,
    field_of,
    find_columns,
    is_same_heading,
    is_total,
)
from grader.intake.name_lists import group_heading, is_signature, not_a_student, read_name_list
from grader.intake.names import name_key, name_words
from grader.intake.records import Roster, RosterEntry
from grader.intake.spelling import id_key, shortened, tidy

_FIELDS = (*PERSON, "canvas_id", "group", "variant")
_CANVAS_EXTRAS = ("Points Possible", "Manual Posting", "Student, Test", "Test Student")
_MOST_LONE = 5
_PARTICIPANT = re.compile(r"(?:Participant|Учасник|Участник) ?\d+")


def read_roster(name: str, content: bytes, columns: Mapping[str, str] | None = None) -> Roster:
    """``columns`` names the header of a field where the usual ones do not serve."""
    named = dict(columns or {})
    if unknown := [field for field in named if field not in _FIELDS]:
        known = ", ".join(_FIELDS)
        raise InputError(_("a roster has no such field; it has: {known}", known=known), unknown[0])

    def is_header(cell: str) -> bool:
        return bool(field_of(cell)) or any(is_same_heading(cell, h) for h in named.values())

    grids = read_grids(name, content, headers=is_header)
    top_rows = (row for grid in grids for row in grid.rows[:HEADER_ROWS])
    if any({"step", "answer"} <= set(map(field_of, row)) for row in top_rows):
        raise InputError(_("this is a file of answers, where a roster is needed"), name)
    tables = [(grid, found) for grid in grids if (found := _find_header(grid, named))]
    if named and not tables:
        headers = ", ".join(named.values())
        raise InputError(_("no row has the headers: {headers}", headers=headers), name)
    warnings: list[str] = []
    sheets = [(grid, list(_read_table(name, grid, *found, warnings))) for grid, found in tables]
    sheets = sheets or [(grid, read_name_list(name, grid, warnings)) for grid in grids]
    entries = [
        replace(entry, group=entry.group or tidy(grid.sheet)) if len(sheets) > 1 else entry
        for grid, found in sheets
        for entry in found
    ]
    if not entries:
        raise InputError(_("no students were found; list one a line, or under a header"), name)
    limits.STUDENTS.check(len(entries), name)
    if unread := [grid.sheet for grid in grids if all(grid is not read for read, _found in sheets)]:
        message = _("no students were found on the sheets: {names}", names=", ".join(unread))
        warnings.append(f"{name}: {message}")
    headers_read = _described(tables[0][0], *tables[0][1]) if tables else {}
    return Roster(tuple(_distinct(name, entries, warnings)), headers_read, tuple(warnings))


def _find_header(grid: Grid, named: dict[str, str]) -> tuple[int, dict[str, int]] | None:
    found = [find_columns(row, named) for row in grid.rows[:HEADER_ROWS]]
    starts = [
        at
        for at, columns in enumerate(found)
        if not columns.keys().isdisjoint(PERSON) and named.keys() <= columns.keys()
    ]
    if not starts:
        return None
    start = max(starts, key=lambda at: len(found[at]))
    header, rows = grid.rows[start], grid.rows[start + 1 :]
    columns = {field: at for field, at in found[start].items() if field in _FIELDS}
    cells = [cell.strip() for cell in header]
    if "ID" in cells and "Section" in cells and cells[0] in ("Student", "LastName"):
        columns["canvas_id"] = cells.index("ID")
        if columns.get("id") == columns["canvas_id"]:
            del columns["id"]
    # Moodle's worksheet has numbers that hold for one assignment only.
    if "id" in columns and all(
        _PARTICIPANT.fullmatch(text) for text in _filled(rows, columns["id"])
    ):
        del columns["id"]
    if (at := columns.pop("student", None)) is not None:
        columns.setdefault(_what_student_holds(_filled(rows, at), columns), at)
    return start, columns


def _what_student_holds(texts: list[str], columns: dict[str, int]) -> str:
    if 2 * sum("@" in text for text in texts) > len(texts) and "email" not in columns:
        return "email"
    if not columns.keys().isdisjoint(("name", *NAME_PARTS)):
        return "id"
    names = sum(len(name_words(text)) > 1 and not re.search(r"\d", text) for text in texts)
    return "name" if "id" in columns or "canvas_id" in columns or 2 * names >= len(texts) else "id"


def _filled(rows: list[list[str]], column: int) -> list[str]:
    return [text for row in rows if column < len(row) and (text := tidy(row[column]))]


def _read_table(
    file: str, grid: Grid, start: int, columns: dict[str, int], warnings: list[str]
) -> Iterator[RosterEntry]:
    header = grid.rows[start]
    titles = (group_heading(row, is_title=True) for row in reversed(grid.rows[:start]))
    group = next(filter(None, titles), "")
    lone = _lone_names(grid.rows[start + 1 :])
    for row, line in zip(grid.rows[start + 1 :], grid.lines[start + 1 :], strict=True):
        place = f"{file}:{line}"
        if heading := group_heading(row):
            group = heading
            continue
        if is_total(row) or row == header or _is_canvas_extra(row, columns):
            continue
        if _filled_cells(row) < 3 and is_signature(row):
            warnings.append(f"{place}: {not_a_student(row)}")
            continue
        if grid.delimiter and "".join(row[len(header) :]).strip():
            row = _fitted(row, header, grid.delimiter, place)
        cells = {field: row[at] for field, at in columns.items() if at < len(row)}
        if isinstance(cells.get("id"), DateCell):
            raise InputError(_("the spreadsheet turned the id into a date; make it text"), place)
        facts = {field: tidy(unguarded(cell.strip())) for field, cell in cells.items()}
        entry = _entry({f: text for f, text in facts.items() if text.strip("-–—")}, line, place)
        if entry.label:
            if row in lone:
                message = _("“{text}” has none of the others' details; check that it is a student")
                warnings.append(f"{place}: {message.format(text=shortened(entry.label))}")
            yield replace(entry, group=entry.group or group)
        elif any(facts.values()):
            warnings.append(f"{place}: " + _("the row names nobody and is left out"))


def _filled_cells(row: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _lone_names(rows: list[list[str]]) -> list[list[str]]:
    """The few rows of one cell in a table whose other rows have several."""
    lone = [row for row in rows if _filled_cells(row) == 1 and not group_heading(row)]
    return lone if len(lone) <= min(_MOST_LONE, len(rows) / 4) else []


def _is_canvas_extra(row: list[str], columns: dict[str, int]) -> bool:
    if "canvas_id" not in columns:
        return False
    person = row[: columns["canvas_id"] + 1]
    name = ", ".join(filter(None, map(tidy, person[:-1])))
    return name in _CANVAS_EXTRAS or not "".join(person).strip()


def _fitted(row: list[str], header: list[str], delimiter: str, place: str) -> list[str]:
    if len(header) == 1:
        return [delimiter.join(row)]
    if delimiter == ",":
        cause = _("the row has more cells than the header; put a text with a comma in quotes")
        raise InputError(cause, place)
    return row


def _entry(facts: dict[str, str], line: int, place: str) -> RosterEntry:
    variant = whole_number(facts.get("variant", ""))
    if "variant" in facts and not variant:
        cause = _(
            "the variant “{text}” is not a number from 1 up", text=shortened(facts["variant"])
        )
        raise InputError(cause, place)
    return RosterEntry(
        id=facts.get("id", ""),
        name=full_name(facts),
        email=email_address(facts),
        username=facts.get("username", ""),
        canvas_id=facts.get("canvas_id", ""),
        group=facts.get("group", ""),
        variant=variant,
        line=line,
    )


def _described(grid: Grid, start: int, columns: dict[str, int]) -> dict[str, str]:
    headers = {field: tidy(grid.rows[start][at]) for field, at in columns.items()}
    parts = [headers.pop(part) for part in NAME_PARTS if part in headers]
    return ({"name": " + ".join(parts)} if parts else {}) | headers


def _distinct(file: str, entries: list[RosterEntry], warnings: list[str]) -> Iterator[RosterEntry]:
    """A person listed twice counts once. Namesakes with nothing else may be two people."""
    seen: dict[tuple[str, ...], RosterEntry] = {}
    for entry in entries:
        name, place = name_key(entry.name), f"{file}:{entry.line}"
        others = (id_key(entry.email), id_key(entry.username), entry.canvas_id)
        key = (
            (id_key(entry.id),) if entry.id else (name, *others, "" if any(others) else entry.group)
        )
        first = seen.setdefault(key, entry)
        facts = {"who": shortened(entry.label), "line": first.line}
        if first is entry:
            yield entry
        elif not entry.id and not any(others):
            message = _("{who} is also on line {line}; they are taken for two students", **facts)
            warnings.append(f"{place}: {message}")
            yield entry
        elif name_key(first.name) != name or first.variant != entry.variant:
            cause = _("{who} is also on line {line}, with another name or variant", **facts)
            raise InputError(cause, place)
        else:
            message = _("{who} is also on line {line}, and is counted once", **facts)
            warnings.append(f"{place}: {message}")

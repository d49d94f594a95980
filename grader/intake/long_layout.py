"""A row for each step: one student's form, or a class with a column that says whose row it is."""

import re

from grader import units
from grader.grids import Grid, NumberCell, limits
from grader.i18n import _
from grader.intake.commas import mend_answer
from grader.intake.drafts import Draft
from grader.intake.headings import HEADER_ROWS, PERSON, STEP_NAMING, field_of, find_columns
from grader.intake.labels import STEP, Labels
from grader.intake.line_layout import split_line
from grader.intake.spelling import id_key, shortened
from grader.intake.times import in_order_of_time


def read_long(file: str, grid: Grid, labels: Labels) -> list[Draft] | None:
    for start, header in enumerate(grid.rows[:HEADER_ROWS]):
        columns = find_columns(header, labels.named)
        if "answer" not in columns:
            continue
        if not any(field in columns for field in STEP_NAMING):
            # In "id, value" and "name, value" the first column names steps, not people.
            others = [at for at, cell in enumerate(header) if cell.strip()]
            if len(others) != 2 or others[0] == columns["answer"]:
                continue
            columns = {"step": others[0], "answer": columns["answer"]}
        return _Table(file, grid, labels, start, columns).read()
    return None


class _Table:
    def __init__(
        self, file: str, grid: Grid, labels: Labels, start: int, columns: dict[str, int]
    ) -> None:
        self._file, self._grid, self._labels, self._start = file, grid, labels, start
        self._header = grid.rows[start]
        self._rows = grid.rows[start + 1 :]
        self._naming = [columns[field] for field in STEP_NAMING if field in columns]
        if "step" in columns:
            self._naming = [columns["step"]]
        if "first_name" in columns and self._holds_titles(columns["first_name"]):
            self._naming.append(columns.pop("first_name"))
        self._columns = columns
        remark = re.search(r"[(\[](.+)[)\]]", self._header[columns["answer"]])
        self._unit_above = remark[1] if remark and units.is_known(remark[1]) else ""
        self._is_beside_numbers = grid.delimiter == "," and self._has_numbers(columns["answer"])

    def _has_numbers(self, answer: int) -> bool:
        """Whether the column after the answers has numbers that no decimal comma put there."""
        if answer + 1 == len(self._header):
            return False
        is_full = all(len(row) >= len(self._header) for row in self._rows)
        pairs = ((_cell(row, answer).strip(), _cell(row, answer + 1).strip()) for row in self._rows)
        follows = [(first, second) for first, second in pairs if second.isdigit()]
        is_usual = 2 * len(follows) > len(self._rows) > 2
        return is_full and (is_usual or any(not first.isdigit() for first, _second in follows))

    def _holds_titles(self, column: int) -> bool:
        """A column called "name" has steps' titles or students' names; students come again."""
        names = [_cell(row, column) for row in self._rows[:HEADER_ROWS]]
        steps = {_cell(row, self._naming[0]) for row in self._rows[:HEADER_ROWS]}
        are_titles = 2 * sum(map(self._labels.is_known, names)) > len(names)
        return are_titles or len(set(names)) == len(steps) == len(names) > 3

    def read(self) -> list[Draft]:
        columns = self._columns
        people = [columns[field] for field in (*PERSON, "time") if field in columns]
        facts = [
            (self._header[columns[field]], columns[field])
            for field in (*PERSON, "variant", "assignment", "shuffle")
            if field in columns
        ]
        drafts: dict[tuple[str, ...], Draft] = {}
        draft, last, first_rows = None, None, []
        for row, line in zip(self._rows, self._grid.lines[self._start + 1 :], strict=True):
            if row == self._header:
                continue
            cells = [_cell(row, at) for _label, at in facts]
            if draft is not None and cells == last and "time" not in columns:
                self._put_answer(draft, row, line)
                continue
            last, who = cells, [_cell(row, at) for at in people]
            # A student's name often stands on their first row alone.
            if draft is None or any(map(str.strip, who)):
                key = tuple(map(id_key, who))
                if key not in drafts:
                    drafts[key] = self._start_draft(line if people else 0)
                    first_rows.append(row)
                    limits.STUDENTS.check(len(drafts))
                draft = drafts[key]
            for label, at in facts:
                draft.put(label, _cell(row, at), line)
            self._put_answer(draft, row, line)
        if "time" in columns and any(times := [_cell(row, columns["time"]) for row in first_rows]):
            return in_order_of_time(list(drafts.values()), times, self._header[columns["time"]])
        return list(drafts.values())

    def _start_draft(self, line: int) -> Draft:
        draft = Draft(self._file, self._labels, self._grid.decimal_mark, line)
        answer = self._header[self._columns["answer"]]
        if self._header.count(answer) > 1:
            message = _("only the first of the columns “{name}” is read", name=shortened(answer))
            draft.warn(message, self._grid.lines[self._start])
        for title, at in zip(self._grid.rows[: self._start], self._grid.lines, strict=False):
            # Title rows may say "Variant: 3"; one that says "Assignment 2" names no assignment.
            label, value = split_line(title, self._grid.delimiter, self._labels)
            if not line and field_of(label) in (*PERSON, "variant"):
                draft.put(label, value, at)
        return draft

    def _put_answer(self, draft: Draft, row: list[str], line: int) -> None:
        column = self._columns["answer"]
        name = _cell(row, self._naming[0]).strip()
        if not name or len(self._naming) > 1:
            name = self._best_name(row)
        answer = _cell(row, column)
        if self._grid.delimiter == "," and column + 1 < len(row):
            answer = mend_answer(row, column, self._header, self._is_beside_numbers)
        elif column + 1 < len(row) and not _cell(self._header, column + 1).strip():
            answer = _with_unit(answer, row[column + 1].strip())
        if not self._labels.is_known(name) and (len(row) <= column or ";" in name or "=" in name):
            # The row was typed with another separator.
            label, value = split_line(row, self._grid.delimiter, self._labels)
            name, answer = (label, value) if self._labels.is_known(label) else (name, answer)
        elif len(row) == 2 <= column and self._labels.meaning(name)[0] != STEP:
            answer = row[1]
        elif not answer.strip() and (stray := self._stray(row)):
            message = _("“{text}” stands outside the answer column and is not used")
            draft.warn(message.format(text=shortened(stray)), line)
        unit = _cell(row, self._columns["unit"]).strip() if "unit" in self._columns else ""
        draft.put(name, answer, line, unit or self._unit_above)

    def _best_name(self, row: list[str]) -> str:
        """The first of a row's names that is one step's; a bare number may be a mere count."""
        columns = [*self._naming, *(self._columns[f] for f in STEP_NAMING if f in self._columns)]
        names = [name for at in dict.fromkeys(columns) if (name := _cell(row, at).strip())]
        for name in names:
            if self._labels.meaning(name)[0] != STEP or len(self._labels.steps.find(name).ids) == 1:
                return name
        # A known name that fits several steps is settled by the number; an unknown one is not.
        unknown = [name for name in names if not self._labels.steps.is_step(name)]
        return unknown[0] if unknown else "".join(names[-1:])

    def _stray(self, row: list[str]) -> str:
        """What may be the answer of a row that has none: past the header, or after the step."""
        is_short = len(row) == 2 < len(self._header) and self._naming[0] == 0
        return "".join(row[1 if is_short else len(self._header) :]).strip()


def _with_unit(answer: str, beside: str) -> str:
    """The answer with the unit that was typed in the next cell, under no header."""
    is_bare = answer.strip()[-1:].isdigit() and type(answer) in (str, NumberCell)
    if not (is_bare and beside and units.is_known(beside)):
        return answer
    return type(answer)(f"{answer} {beside}")


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""

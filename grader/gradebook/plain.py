"""The plain gradebook: a CSV file with a row a student."""

from collections.abc import Iterator

import pandas as pd

from grader.gradebook.records import Column, Export, Gradebook, Mark
from grader.gradebook.scales import Grade, Scale, hundredths, written
from grader.grids import inert

HELD = "held"


def plain_gradebook(book: Gradebook, scale: Scale, *, steps: bool, semicolon: bool) -> Export:
    mark = "," if semicolon else "."

    def cell(value: Grade) -> str:
        return inert(value) if isinstance(value, str) else written(value, mark)

    people = pd.DataFrame(
        [(s.label, s.name, s.group, s.email) for s in book.students],
        index=[s.key for s in book.students],
        columns=["student", "name", "group", "email"],
    )
    parts = [people, *(part for c in book.columns for part in _parts(c, scale, steps))]
    table = pd.concat([part.reindex(people.index) for part in parts], axis="columns")
    text = (
        table.map(cell, na_action="ignore")
        .rename(columns=inert)
        .to_csv(index=False, sep=";" if semicolon else ",", lineterminator="\r\n")
    )
    # Excel knows UTF-8 only by its byte order mark, which other programs take for text.
    return Export(text.encode("utf-8-sig" if semicolon else "utf-8"), book.marked())


def _parts(column: Column, scale: Scale, steps: bool) -> Iterator[pd.DataFrame]:
    marks = column.marks
    grades = {key: HELD if mark.held else scale.grade(mark.result) for key, mark in marks.items()}
    yield pd.Series(grades, dtype=object).to_frame(column.name)
    if late := {key: "late" for key, mark in marks.items() if mark.late}:
        yield pd.Series(late).to_frame(f"{column.name}:late")
    if steps:
        points = pd.DataFrame([_points(mark) for mark in marks.values()], index=list(marks))
        yield points.reindex(columns=list(column.step_titles)).add_prefix(f"{column.name}.")


def _points(mark: Mark) -> dict[str, float]:
    return {step.id: hundredths(step.points) for step in mark.result.steps}

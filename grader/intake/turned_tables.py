"""A class's table with a column for each student, which is recognised only to be explained."""

import re

from grader.grids import Grid
from grader.intake.headings import HEADER_ROWS, PERSON, STEP_NAMING, field_of
from grader.intake.labels import Labels


def has_students_in_columns(grid: Grid, labels: Labels) -> bool:
    corners = {*STEP_NAMING, "id"}
    # With commas, "name,Lee,Ann" above "d,50,52" is one student who writes decimal commas.
    if grid.delimiter != ",":
        corners.update(PERSON)
    top = grid.rows[: 2 * HEADER_ROWS]
    for start, header in enumerate(top[:HEADER_ROWS]):
        if header[0].strip() and field_of(header[0]) not in corners:
            continue
        people = [at for at, cell in enumerate(header) if cell.strip() and not field_of(cell)]
        if len(people) > 1 and any(_is_step(row, people, labels) for row in top[start + 1 :]):
            return True
    return False


def _is_step(row: list[str], people: list[int], labels: Labels) -> bool:
    """Whether the row names a step, and has a number for more than one of the people."""
    numbers = sum(bool(re.search("[0-9]", row[at])) for at in people if at < len(row))
    return numbers > 1 and any(map(labels.steps.is_step, row[: people[0]]))

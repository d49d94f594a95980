"""The table of variants: each variant's number and givens."""

from collections.abc import Mapping, Sequence

from grader.errors import AssignmentError
from grader.grids import read_grids
from grader.i18n import _
from grader.method.definition import Givens
from grader.method.givens import given_value
from grader.method.quantities import Given
from grader.method.tables import Table


def read_variants(
    content: bytes, shown_name: str, givens: Sequence[Given], tables: Mapping[str, Table]
) -> dict[int, Givens]:
    grid = read_grids(shown_name, content)[0]
    header, *body = ([cell.strip() for cell in row] for row in grid.rows)
    variants: dict[int, Givens] = {}
    for line, texts in zip(grid.lines[1:], body, strict=True):
        cells = dict(zip(header, texts, strict=False))
        try:
            variants[int(cells["variant"])] = {
                given.id: given_value(given, cells[given.id], tables) for given in givens
            }
        except (KeyError, ValueError) as error:
            cause = _("the row cannot be read: {cause}", cause=error)
            raise AssignmentError(cause, f"{shown_name}:{line}") from None
    return variants

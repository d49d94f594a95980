"""The files in ``saved`` are one workbook as LibreOffice saves it in each format."""

import random
from pathlib import Path

import pytest

from grader.errors import InputError
from grader.grids import DateCell, FormulaCell, NumberCell, read_grids
from tests.grids.test_limits import xlsx

SAVED = sorted(Path(__file__).with_name("saved").iterdir())
CELLS = {
    "text": (str, "46,5"),
    "number": (NumberCell, "238.153"),
    "whole": (NumberCell, "5"),
    "percent": (NumberCell, "17%"),
    "padded": (NumberCell, "007"),
    "date": (DateCell, "2026-05-01"),
    "verdict": (str, "TRUE"),
    "formula": (NumberCell, "400"),
    "error": (str, "#DIV/0!"),
    "raised": (str, "2,38·10^5"),
}


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.suffix)
def test_each_kind_of_cell(path):
    [grid] = read_grids("misnamed.csv", path.read_bytes())
    assert (grid.sheet, grid.lines) == ("Відповіді", list(range(2, 12)))
    assert {name: (type(cell), cell) for _blank, name, cell in grid.rows} == CELLS


def test_a_formula_that_was_never_calculated_is_not_a_blank():
    [grid] = read_grids("a.xlsx", xlsx("<row><c><f>1+1</f></c></row>"))
    assert type(grid.rows[0][0]) is FormulaCell


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.suffix)
def test_a_damaged_file_is_refused_or_read_but_never_crashes(path):
    content, chance = path.read_bytes(), random.Random(1)
    with pytest.raises(InputError, match="damaged"):
        read_grids("cut", content[: len(content) - 600])
    refused = 0
    for _attempt in range(60):
        damaged = bytearray(content)
        for _byte in range(8):
            damaged[chance.randrange(8, len(content))] = chance.randrange(256)
        try:
            read_grids("a", bytes(damaged))
        except InputError:
            refused += 1
    assert refused

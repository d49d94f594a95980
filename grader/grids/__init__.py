"""Tables out of any file that holds them, judged by its content."""

from grader.grids.grid import DateCell, FormulaCell, Grid, NumberCell
from grader.grids.guards import inert, unguarded
from grader.grids.reading import read_file, read_grids

__all__ = [
    "DateCell",
    "FormulaCell",
    "Grid",
    "NumberCell",
    "inert",
    "read_file",
    "read_grids",
    "unguarded",
]

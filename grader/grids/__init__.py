"""Tables out of any file that holds them, judged by its content."""

from grader.grids.grid import DateCell, FormulaCell, Grid, NumberCell

__all__ = ["DateCell", "FormulaCell", "Grid", "NumberCell"]

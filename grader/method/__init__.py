"""Assignments as data: their files, steps, formulas and tables."""

from grader.method.assignment import Assignment
from grader.method.defects import Defects
from grader.method.definition import Givens
from grader.method.loader import builtin_names, load_assignment, load_files
from grader.method.quantities import Given
from grader.method.rows import Row
from grader.method.settings import Settings
from grader.method.steps import Step
from grader.method.task import Task

__all__ = [
    "Assignment",
    "Defects",
    "Given",
    "Givens",
    "Row",
    "Settings",
    "Step",
    "Task",
    "builtin_names",
    "load_assignment",
    "load_files",
]

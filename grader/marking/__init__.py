"""From a student's answers to a result: statuses, mistakes and copying."""

from grader.marking.copying import Work, find_copying
from grader.marking.marker import mark, mark_submission, own_path
from grader.marking.result import Flag, Mistake, Result, Status, StepResult
from grader.marking.scoring import rescore

__all__ = [
    "Flag",
    "Mistake",
    "Result",
    "Status",
    "StepResult",
    "Work",
    "find_copying",
    "mark",
    "mark_submission",
    "own_path",
    "rescore",
]

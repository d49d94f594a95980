"""Individual engineering calculations: issued, solved and marked step by step.

These four functions are all that a script needs. They import the engine when first called.
"""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING

from grader.errors import GraderError
from grader.i18n import use_language

if TYPE_CHECKING:
    from grader.marking import Result
    from grader.marking.batch import Checked
    from grader.method import Assignment, Givens
    from grader.solver import Solution

__all__ = ["GraderError", "check", "check_files", "load", "solve", "use_language"]


def load(assignment: "Assignment | str | os.PathLike[str]") -> "Assignment":
    """A built-in assignment by its name, or your own by its folder or YAML file."""
    from grader.method import Assignment, load_assignment

    return assignment if isinstance(assignment, Assignment) else load_assignment(assignment)


def solve(
    assignment: "Assignment | str | os.PathLike[str]",
    variant: int | None = None,
    *,
    givens: "Givens | None" = None,
    choose: Mapping[str, float | str] | None = None,
) -> "Solution":
    """The reference solution. ``givens`` replace the variant's; ``choose`` fixes decisions."""
    from grader import solver

    return solver.solve(load(assignment).task(variant, givens), choose)


def check(
    assignment: "Assignment | str | os.PathLike[str]",
    answers: Mapping[str, str | float | bool | None],
    variant: int | None = None,
    *,
    givens: "Givens | None" = None,
) -> "Result":
    """Mark one student's answers, by step id. Texts keep their digits, so prefer them to floats."""
    from grader.errors import InputError
    from grader.i18n import _
    from grader.intake import typed_answers
    from grader.marking import mark
    from grader.method.defects import suggestion

    task = load(assignment).task(variant, givens)
    texts = {name: str(answer) for name, answer in answers.items() if answer is not None}
    for name in texts.keys() - task.numbers.keys():
        raise InputError(
            _("this variant has no step {name}", name=name) + suggestion(name, task.numbers)
        )
    return mark(task, typed_answers(task, texts, "."))


def check_files(
    assignment: "Assignment | str | os.PathLike[str]",
    *paths: str | os.PathLike[str],
    variant: int | None = None,
    givens: "Givens | None" = None,
) -> "Checked":
    """Mark answer files, folders and ZIPs as ``grader check`` does."""
    from pathlib import Path

    from grader.marking import batch

    return batch.check_files(load(assignment), map(Path, paths), variant=variant, givens=givens)

"""Mark answer files that belong to no course."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from grader.errors import InputError
from grader.i18n import _
from grader.intake import Refusal, Submission, collect, read_givens, read_submissions
from grader.marking.copying import Work, find_copying
from grader.marking.marker import mark_submission
from grader.marking.result import Result
from grader.method import Assignment, Givens, Task, builtin_names


@dataclass(frozen=True, slots=True)
class Checked:
    """``tasks`` has the task of each of ``results``."""

    results: tuple[Result, ...]
    tasks: tuple[Task, ...]
    refused: tuple[Refusal, ...]

    def as_json(self) -> dict[str, Any]:
        parts = self.json_in_parts()
        return parts | {"results": list(parts["results"])}

    def json_in_parts(self) -> dict[str, Any]:
        """With ``results`` as an iterator, so that thousands need not be held twice."""
        return {
            "format": 1,
            "refused": [{"file": x.file, "reason": x.reason} for x in self.refused],
            "results": (result.as_json() for result in self.results),
        }


def check_files(
    assignment: Assignment,
    paths: Iterable[Path],
    *,
    variant: int | None = None,
    givens: Givens | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Checked:
    """``variant`` and ``givens`` take the place of what the files say."""
    uploads, refused = collect(paths)
    submissions: list[Submission] = []
    for upload in uploads:
        found, refusals = read_submissions(upload, assignment, columns)
        submissions += found
        refused += refusals
    setter = _TaskSetter(assignment, variant, givens or {})
    works = []
    for done, submission in enumerate(submissions, 1):
        try:
            task, warnings = setter.task_of(submission)
        except InputError as error:
            refused.append(Refusal(error.place or submission.place, error.cause))
            continue
        result = mark_submission(task, submission)
        if notes := (*submission.warnings, *warnings):
            result = replace(result, warnings=(*notes, *result.warnings))
        works.append(Work(str(done), result.student, task, result, owner=result.student))
        if progress:
            progress(done, len(submissions))
    flags = find_copying(works)
    names = {work.key: work.name for work in works}
    results = [
        replace(
            work.result,
            flags=tuple(
                replace(flag, others=tuple(names.get(key, key) for key in flag.others))
                for flag in flags.get(work.key, ())
            ),
        )
        for work in works
        if work.result
    ]
    return Checked(tuple(results), tuple(work.task for work in works), tuple(refused))


class _TaskSetter:
    def __init__(self, assignment: Assignment, variant: int | None, givens: Givens) -> None:
        self.assignment = assignment
        self.variant = variant
        self.givens = givens
        builtins = builtin_names()
        self.rivals = set(builtins) - {assignment.name} if assignment.name in builtins else set()
        self._tasks: dict[object, Task] = {}

    def task_of(self, submission: Submission) -> tuple[Task, list[str]]:
        if submission.assignment in self.rivals:
            raise InputError(
                _("the file answers another assignment, {name}", name=submission.assignment)
            )
        warnings = []
        variant = submission.variant if self.variant is None else self.variant
        stated: Givens = {}
        if submission.variant not in (None, variant):
            warnings.append(
                _(
                    "the file says variant {stated}; marked as {number}",
                    stated=submission.variant,
                    number=variant,
                )
            )
        else:
            stated = read_givens(submission, self.assignment)
        if variant is not None and (row := self.assignment.variants.get(variant)):
            if any(row[name] != value for name, value in stated.items()):
                warnings.append(
                    _(
                        "the file's givens differ from variant {number}; marked by the table",
                        number=variant,
                    )
                )
            stated = {}
        givens = {**stated, **self.givens}
        if variant is None and not givens and len(self.assignment.variants) == 1:
            (variant,) = self.assignment.variants
        key = (variant, submission.shuffle, *givens.items())
        if key not in self._tasks:
            self._tasks[key] = self.assignment.task(variant, givens, shuffle=submission.shuffle)
        return self._tasks[key], [f"{submission.place}: {warning}" for warning in warnings]

"""Documents that cannot be made, because of a template or of something in the assignment."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from grader import documents
from grader.authoring.findings import Finding
from grader.errors import GraderError
from grader.i18n import _
from grader.solver import Solution

_FAMILIES = 8


def unprintable(solutions: Sequence[Solution], templates: Path | None) -> Iterator[Finding]:
    """Typeset a sheet and a key for each family of variants that share their steps."""
    try:
        if templates:
            documents.check_templates(templates)
    except GraderError as error:
        fix = _("mend the template, or remove it to use the built-in one")
        yield Finding("error", "template", error.place, error.cause, fix)
        return
    families = list({solution.task.plan: solution for solution in solutions}.values())[:_FAMILIES]
    try:
        pages = [documents.sheet(x.task, documents.Person("1")) for x in families]
        pages += map(documents.key, families)
        list(documents.render({"lint": pages}, templates=templates))
    except GraderError as error:
        place = error.place or families[0].task.assignment.definition.heading.origin.place
        fix = _("check the figures, and any templates of your own")
        yield Finding("error", "template", place, error.cause, fix)

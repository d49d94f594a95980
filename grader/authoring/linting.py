"""Run every check on an assignment."""

import os
from collections.abc import Iterator
from pathlib import Path

from grader.authoring.findings import Finding
from grader.authoring.soundness import solve_variants, unearned_keys
from grader.errors import AssignmentError, InputError
from grader.i18n import _
from grader.method import Assignment, Defects, load_assignment

_CLASS_SIZE = 30
_PROOF_SIZE = 3


def require_sound(assignment: Assignment) -> None:
    """Raise ``Defects`` if a variant has no design, or if its key would lose marks."""
    solutions, findings = solve_variants(assignment, _PROOF_SIZE)
    findings += unearned_keys(solutions)
    if findings:
        raise Defects([AssignmentError(f"{x.message}; {x.fix}", x.place) for x in findings])


def lint(name_or_path: str | os.PathLike[str], templates: Path | None = None) -> list[Finding]:
    """Errors first, then warnings. Raises ``InputError`` if there is no such folder."""
    if templates and not templates.is_dir():
        raise InputError(_("there is no such file or folder"), str(templates))
    try:
        assignment = load_assignment(name_or_path)
    except AssignmentError as failure:
        errors = failure.errors if isinstance(failure, Defects) else (failure,)
        return [Finding.of_error("invalid", error) for error in errors]
    findings = dict.fromkeys(_findings(assignment, templates))
    return sorted(findings, key=lambda finding: finding.severity != "error")


def _findings(assignment: Assignment, templates: Path | None) -> Iterator[Finding]:
    # Issuing needs none of these, and should not wait for their imports.
    from grader.authoring import data, dead_ends, outliers, printing, texts, tolerances, variety

    solutions, unsolved = solve_variants(assignment, _CLASS_SIZE)
    yield from unsolved
    yield from unearned_keys(solutions)
    yield from printing.unprintable(solutions, templates)
    yield from outliers.in_variants(assignment)
    yield from outliers.in_tables(assignment)
    yield from data.blank_cells(assignment)
    yield from data.outside_limits(assignment)
    yield from data.unused(assignment)
    yield from data.below_series(solutions)
    yield from texts.untranslated(assignment)
    yield from tolerances.too_wide(solutions)
    yield from tolerances.too_tight(solutions)
    yield from dead_ends.dead_ends(solutions)
    yield from variety.alike(solutions)
    if solutions:
        yield from variety.too_few(assignment, _CLASS_SIZE)

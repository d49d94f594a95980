"""``grader lint``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import PATH, format_option, subcommand
from grader.cli.output import print_json, say
from grader.cli.usage import PARTLY_DONE
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.authoring import Finding


@subcommand("lint", N_("Find an assignment's defects before students do."))
@click.argument("assignment")
@click.option("--templates", type=PATH, metavar="DIR", help=N_("Try your own templates too."))
@format_option()
def command(assignment: str, templates: Path | None, output_format: str) -> None:
    from grader.authoring import lint

    findings = lint(assignment, templates)
    errors = sum(finding.severity == "error" for finding in findings)
    warnings = len(findings) - errors
    if output_format == "json":
        listed = [finding.as_json() for finding in findings]
        print_json({"format": 1, "errors": errors, "warnings": warnings, "findings": listed})
    elif findings:
        for finding in findings:
            _print_finding(finding)
        say(_("Errors: {errors}. Warnings: {warnings}.", errors=errors, warnings=warnings))
    else:
        say(_("No defects found."), "green")
    if errors:
        click.get_current_context().exit(PARTLY_DONE)


def _print_finding(finding: "Finding") -> None:
    is_error = finding.severity == "error"
    severity = _("error") if is_error else _("warning")
    say(f"{finding.place}: {severity}", "red" if is_error else "yellow", bold=True)
    say(f"  {finding.message}")
    if finding.fix:
        say("  " + _("Fix: {fix}", fix=finding.fix))
    say()

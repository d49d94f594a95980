"""A course's attempts, waiting files and changed marks in the terminal."""

from collections.abc import Sequence

from grader.cli.output import print_json, print_table, say, warn
from grader.cli.results import Marked, show_score
from grader.course import Attempt, Issuance, Regraded, WaitingFile
from grader.i18n import _


def as_marked(attempt: Attempt, issuance: Issuance) -> Marked:
    notes = (
        _("attempt {number}", number=attempt.number) if attempt.number > 1 else "",
        _("held") if attempt.held else "",
        _("late") if attempt.late else "",
        _("set by the teacher") if attempt.overridden else "",
    )
    task = attempt.issued.under(issuance.assignment)
    return Marked(str(attempt.student), task, attempt.result, tuple(filter(None, notes)))


def print_waiting(
    issuance: Issuance, unmatched: Sequence[WaitingFile], refused: Sequence[WaitingFile]
) -> None:
    for title, files in ((_("Whose work is this?"), unmatched), (_("Not graded:"), refused)):
        if files:
            say("\n" + title, "red", bold=True)
        for waiting in files:
            number = f"{waiting.key}. " if waiting.key else ""
            say(f"  {number}{waiting.file}: {waiting.reason}")
            if waiting.likely:
                say("     " + _("Likely: {names}", names="; ".join(map(str, waiting.likely))))
    if any(waiting.key for waiting in (*unmatched, *refused)):
        say(
            _(
                "To give a file to a student, or to drop it, run “grader grade {name}” with:",
                name=issuance.name,
            )
        )
        say("  --assign " + _("NUMBER=STUDENT") + "    --set-aside " + _("NUMBER"))


def print_regraded(regraded: Regraded, dry_run: bool, output_format: str) -> None:
    warn(regraded.warnings)
    if output_format == "json":
        print_json(regraded.as_json())
        return
    rows = [
        [
            str(change.student),
            show_mark(change.before, change.held_before),
            show_mark(change.after, change.held_after),
            ", ".join(change.steps),
        ]
        for change in regraded.changes
    ]
    if rows:
        print_table([_("Student"), _("Before"), _("After"), _("Steps")], rows, numeric=[1, 2])
    say(_("Marked again: {count}. Changed: {changed}.", count=regraded.marked, changed=len(rows)))
    if dry_run:
        say(_("This was a dry run: nothing was stored."))


def show_mark(score: float | None, held: bool) -> str:
    return f"{show_score(score)} ({_('held')})" if held else show_score(score) or _("no mark")

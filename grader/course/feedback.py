"""Students' feedback files, kept in step with their marks."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from grader import documents
from grader.course.marks import load_submission
from grader.course.progress import Progress
from grader.course.records import Attempt, Issuance, Standing
from grader.course.shelf import Shelf, alongside, student_stem, typeset_paths
from grader.course.store import Store, digest_of
from grader.course.templates import template_digests, thawed_templates
from grader.documents.model import Document
from grader.i18n import _, use_language
from grader.intake import read_answers
from grader.marking import own_path

FOLDER = "feedback"
# Typeset pages take about a megabyte a student until they are all written.
_AT_ONCE = 200


def feedback_files(issuance: Issuance, standing: Standing) -> list[Path]:
    """A PDF and a web page for each attempt that has feedback, the one that counts first."""
    names = _names(standing)
    return [issuance.folder / f"{name}.{suffix}" for name in names for suffix in ("pdf", "html")]


def write_feedback(
    store: Store, issuance: Issuance, everyone: Iterable[Standing], progress: Progress | None = None
) -> None:
    """Write what is absent or out of date, and remove what no longer shows anyone's mark."""
    # Students need their feedback whether or not there is a TeX to make it.
    engine = issuance.engine if documents.makes_pdf(issuance.engine) else "typst"
    looks = (issuance.revision, issuance.feedback_language, issuance.reveal, engine)
    common = digest_of(looks, template_digests(store, issuance))
    shelf = Shelf(store, issuance, "feedback")
    stale: list[tuple[str, Attempt, list[str]]] = []

    def files(templates: Path | None) -> Iterator[tuple[str, bytes]]:
        for start in range(0, len(stale), _AT_ONCE):
            part = stale[start : start + _AT_ONCE]
            made = {name: [_document(store, issuance, work, notes)] for name, work, notes in part}
            pages = ((f"{x}.html", documents.as_html(one, templates)) for x, (one,) in made.items())
            yield from alongside(documents.render(made, engine, templates), pages)

    with use_language(issuance.feedback_language), thawed_templates(store, issuance) as templates:
        for standing in everyone:
            for name, attempt in _names(standing).items():
                notes = list(_notes(standing, attempt))
                paths = [*typeset_paths(name, engine), f"{name}.html"]
                if shelf.lacks(paths, digest_of(common, notes, _shown(attempt))):
                    stale.append((name, attempt, notes))
        shelf.stock(files(templates), progress)


def _names(standing: Standing) -> dict[str, Attempt]:
    """Where an earlier attempt counts, the student still wants to hear about the latest."""
    if standing.counted is None:
        return {}
    name = f"{FOLDER}/{student_stem(standing.student)}"
    latest = standing.attempts[-1]
    if latest is standing.counted or not latest.file:
        return {name: standing.counted}
    return {name: standing.counted, f"{name} ({latest.number})": latest}


def _shown(attempt: Attempt) -> object:
    result = attempt.result
    steps = [(s.status, s.points, s.mistake and s.mistake.message) for s in result.steps]
    return attempt.key, attempt.issued.key, attempt.student.person, result.score, steps


def _notes(standing: Standing, attempt: Attempt) -> Iterator[str]:
    """The teacher's reasons stay in the log: they may speak of copying."""
    if len(standing.attempts) > 1:
        yield _("Attempt {number}.", number=attempt.number)
    if standing.counted and attempt is not standing.counted:
        yield _("Your mark comes from attempt {number}.", number=standing.counted.number)
    if attempt.late:
        yield _("The work was handed in after the due date.")
    in_force = [override for override in attempt.overrides if not override.undone_at]
    changed = {override.step for override in in_force}
    if any(override.kind == "total" for override in in_force):
        yield _("The score was set by the teacher.")
    elif numbers := [str(step.number) for step in attempt.result.steps if step.id in changed]:
        yield _("The teacher set the points for steps: {numbers}.", numbers=", ".join(numbers))


def _document(store: Store, issuance: Issuance, attempt: Attempt, notes: list[str]) -> Document:
    task, path = attempt.issued.under(issuance.assignment), None
    if issuance.reveal == "solution" and attempt.file:
        answers, _warnings = read_answers(load_submission(store, attempt.key), task)
        path = own_path(task, answers)
    return documents.feedback(
        task, attempt.result, attempt.student.person, reveal=issuance.reveal, path=path, notes=notes
    )

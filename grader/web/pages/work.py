"""Step 4: taking the students' files in, and those that wait for the teacher."""

from flask import Blueprint, url_for
from werkzeug import Response

from grader import course, documents
from grader.errors import InputError
from grader.i18n import _
from grader.web import fields, here
from grader.web.memory import Notice
from grader.web.replies import go, page, progress

pages = Blueprint("work", __name__, url_prefix=here.SUBJECT)


@pages.get("/work")
def show() -> str:
    status = course.status(here.course(), here.issuance().name)
    return page("work", status=status)


@pages.post("/work")
def grade() -> Response:
    if not (files := fields.files("files")):
        raise InputError(_("choose the files first"))
    # An old tab must not bring back a setting that was changed since it was opened.
    is_changed = fields.text("reveal") != fields.text("reveal-shown")
    reveal = fields.choice("reveal", documents.REVEALS) if is_changed else None
    name = here.issuance().name
    graded = course.grade(here.course(), name, files, reveal=reveal, progress=progress())
    counts = [_("Marked now: {count}.", count=graded.new)]
    if seen := len(graded.attempts) - graded.new:
        counts.append(_("Marked before: {count}.", count=seen))
    if waiting := len(graded.unmatched) + len(graded.refused):
        counts.append(_("Files that need you: {count}.", count=waiting))
    return go(url_for(".show"), Notice(" ".join(counts), _warnings(graded)))


@pages.post("/work/<int:file>/assign")
def assign(file: int) -> Response:
    if not (typed := fields.text("student")):
        raise InputError(_("choose the student first"))
    own = here.course()
    listed = {str(student): student for student in course.students(own)}
    owner = listed.get(typed) or course.student(own, typed)
    graded = course.grade(own, here.issuance().name, assign={file: owner.key}, progress=progress())
    if unmarked := (*graded.unmatched, *graded.refused):
        raise InputError(unmarked[0].reason, unmarked[0].file)
    return go(url_for(".show"), Notice(_("Marked for {name}.", name=owner), _warnings(graded)))


@pages.post("/work/<int:file>/set-aside")
def set_aside(file: int) -> Response:
    course.grade(here.course(), here.issuance().name, set_aside=[file])
    return go(url_for(".show"), Notice(_("The file has been set aside.")))


def _warnings(graded: course.Graded) -> tuple[str, ...]:
    """Those about the class, and then what was odd in each file, such as a blank form."""
    of_files = (warning for attempt in graded.attempts for warning in attempt.result.warnings)
    return tuple(dict.fromkeys((*graded.warnings, *of_files)))

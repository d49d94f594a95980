"""Step 2: the class list, and how it was read. Latecomers come the same way."""

from flask import Blueprint, request, url_for
from werkzeug import Response

from grader import course
from grader.course import File, Student
from grader.errors import InputError
from grader.i18n import _
from grader.intake import RosterEntry, read_roster
from grader.web import fields, here
from grader.web.memory import ClassList
from grader.web.replies import go, page

pages = Blueprint("class_list", __name__, url_prefix=here.SUBJECT)


@pages.get("/class")
def show() -> str:
    chosen = here.memory().class_lists.get(request.args.get("list", ""))
    lacking = _without_a_sheet()
    rows = _rows(chosen) if chosen else []
    keys = {student.key for student in lacking}
    newcomers = sum(known is None or known.key in keys for _entry, known in rows)
    return page("class_list", chosen=chosen, rows=rows, lacking=lacking, newcomers=newcomers)


@pages.post("/class")
def read() -> Response:
    pasted, files = request.form.get("pasted", ""), fields.files("file")
    if not files and not pasted.strip():
        raise InputError(_("paste the list or choose its file first"))
    file = files[0] if files else File(_("pasted list"), pasted.encode())
    roster = read_roster(file.name, file.content)
    return _checked(ClassList(roster, fields.group(), "" if files else pasted))


@pages.post("/class/known")
def take_known() -> Response:
    return _checked(ClassList(None, fields.group()))


def _checked(chosen: ClassList) -> Response:
    """A list that the course would refuse is refused here, while it is still in the form."""
    _rows(chosen)
    return go(url_for(".show", list=here.memory().class_lists.add(chosen)))


def _rows(chosen: ClassList) -> list[tuple[RosterEntry, Student | None]]:
    if chosen.roster:
        return course.preview_roster(here.course(), chosen.roster, group=chosen.group)
    return [
        (RosterEntry(id=known.id, name=known.name, email=known.email, group=known.group), known)
        for known in course.students(here.course(), group=chosen.group)
    ]


def _without_a_sheet() -> list[Student]:
    own = here.course()
    if issuance := here.issued():
        return list(course.status(own, issuance.name).not_issued)
    return course.students(own) if own.exists() else []

"""Step 1: the built-in assignments, a teacher's own, and a look at the sheet."""

from flask import Blueprint, url_for
from werkzeug import Response

from grader import documents
from grader.errors import InputError
from grader.i18n import _
from grader.method import Assignment, Task, builtin_names, load_assignment
from grader.solver import deal
from grader.web import fields, here
from grader.web.guards import DOCUMENT_POLICY
from grader.web.memory import Notice
from grader.web.own_assignment import read_assignment
from grader.web.replies import go, page

pages = Blueprint("choosing", __name__)


@pages.get(f"{here.COURSE}/assignments")
def catalogue() -> str:
    return page("catalogue", builtin=[load_assignment(name) for name in builtin_names()])


@pages.post(f"{here.COURSE}/assignments")
def upload() -> Response:
    if not (files := fields.files("files")):
        raise InputError(_("choose the files first"))
    assignment, warnings = read_assignment(files)
    text = _("The assignment can be issued, but look at these first.")
    notice = Notice(text if warnings else _("The check found no defects."), warnings)
    return go(url_for(".preview", subject=here.memory().assignments.add(assignment)), notice)


@pages.get(f"{here.SUBJECT}/")
def preview() -> str:
    return page("preview")


@pages.get(f"{here.SUBJECT}/sheet")
def sheet() -> Response:
    issuance = here.issued()
    specimen = documents.sheet(
        _specimen(here.assignment()),
        documents.Person(_("A student")),
        formulas=issuance is None or issuance.formulas,
    )
    headers = {"Content-Security-Policy": DOCUMENT_POLICY}
    return Response(documents.as_html(specimen), mimetype="text/html", headers=headers)


def _specimen(assignment: Assignment) -> Task:
    if assignment.variants:
        return assignment.task(min(assignment.variants))
    dealt = deal(assignment, [None]).variants[0]
    return assignment.task(dealt.number, dealt.givens)

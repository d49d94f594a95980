"""Step 3: issuing, and the sheets, forms and key to hand out."""

from itertools import count

from flask import Blueprint, request, url_for
from werkzeug import Response

from grader import course, documents
from grader.course import Issuance, Issued
from grader.errors import InputError
from grader.i18n import LANGUAGES, _
from grader.web import fields, here
from grader.web.memory import ClassList, Notice
from grader.web.replies import go, page, progress
from grader.web.settings_form import distinct_steps, read_settings

pages = Blueprint("issuing", __name__, url_prefix=here.SUBJECT)

_DEALING = ("table", "individual", "table-only")
_MOST_NAMED = 10


@pages.get("/issue")
def show() -> Response | str:
    if issuance := here.issued():
        return page("handouts", status=course.status(here.course(), issuance.name))
    if here.memory().class_lists.get(request.args.get("list", "")) is None:
        return go(url_for("class_list.show"))
    assignment = here.assignment()
    return page(
        "issue",
        name=_free_name(assignment.name),
        steps=distinct_steps(assignment),
        has_tex=documents.makes_pdf("latex"),
    )


@pages.post("/issue")
def issue() -> Response:
    chosen = here.found(here.memory().class_lists.get(fields.text("list")))
    issuance = here.issued()
    issued = _to_latecomers(issuance, chosen) if issuance else _first_time(chosen)
    new = [str(handout.student) for handout in issued.handouts if handout.is_new]
    text = _("New sheets: {count}", count=len(new))
    if issuance and 0 < len(new) <= _MOST_NAMED:
        text += f" — {', '.join(new)}"
    return go(url_for(".show", subject=issued.issuance.key), Notice(text, issued.warnings))


def _first_time(chosen: ClassList) -> Issued:
    assignment = here.assignment()
    name = " ".join(fields.text("name").split()) or assignment.name
    if _free_name(name) != name:
        cause = _("the course has an assignment of this name; open it, or choose another name")
        raise InputError(cause, name)
    settings, dealing = read_settings(assignment), fields.choice("dealing", _DEALING)
    return course.issue(
        here.course(),
        assignment,
        chosen.roster,
        name=name,
        group=chosen.group,
        individual=dealing == "individual",
        table_only=dealing == "table-only",
        formulas=fields.ticked("formulas"),
        engine="latex" if fields.ticked("latex") else "typst",
        due=fields.due([""]),
        settings=lambda _present: settings,
        language=fields.choice("language", LANGUAGES),
        progress=progress(),
    )


def _to_latecomers(issuance: Issuance, chosen: ClassList) -> Issued:
    return course.issue(
        here.course(),
        issuance.assignment,
        chosen.roster,
        name=issuance.name,
        group=chosen.group,
        progress=progress(),
    )


def _free_name(wanted: str) -> str:
    taken = {issuance.name.casefold() for issuance in course.issuances(here.course())}
    names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
    return next(name for name in names if name.casefold() not in taken)

"""Step 5, one student: their numbers beside the right ones, and the teacher's last word."""

from flask import Blueprint, request, url_for
from werkzeug import Response

from grader import course
from grader.errors import InputError
from grader.i18n import _
from grader.web import fields, here
from grader.web.memory import Notice
from grader.web.replies import go, page, progress

pages = Blueprint("review", __name__, url_prefix=f"{here.SUBJECT}/results/<int:student>")


@pages.get("")
def show(student: int) -> str:
    own, name = here.course(), here.issuance().name
    review = course.review(own, name, student, attempt=request.args.get("attempt", type=int))
    everyone = [standing.student for standing in course.status(own, name).standings]
    place = next((at for at, other in enumerate(everyone) if other.key == student), None)
    around = [None, *everyone, None]
    previous, following = (None, None) if place is None else (around[place], around[place + 2])
    return page("review", review=review, everyone=everyone, previous=previous, following=following)


@pages.post("/step")
def override_step(student: int) -> Response:
    step, attempt = fields.text("step"), _attempt(student)
    points, reason = fields.required_number("points", _("Points")), fields.text("reason")
    name = here.issuance().name
    course.override_step(here.course(), name, student, step, points, reason, attempt=attempt)
    address = url_for(".show", student=student, attempt=attempt, _anchor=f"step-{step}")
    return go(address, Notice(_("The points are set.")))


@pages.post("/total")
def override_total(student: int) -> Response:
    score, reason = fields.required_number("score", _("Score")), fields.text("reason")
    name, attempt = here.issuance().name, _attempt(student)
    course.override_total(here.course(), name, student, score, reason, attempt=attempt)
    return go(url_for(".show", student=student), Notice(_("The score is set.")))


@pages.post("/accept")
def accept(student: int) -> Response:
    name, attempt = here.issuance().name, _attempt(student)
    course.accept(here.course(), name, student, fields.text("reason"), attempt=attempt)
    address = url_for(".show", student=student, attempt=attempt)
    return go(address, Notice(_("The work is accepted.")))


@pages.post("/undo")
def undo(student: int) -> Response:
    course.undo_override(here.course(), here.issuance().name, student, fields.key("override"))
    return go(url_for(".show", student=student), Notice(_("The decision is undone.")))


@pages.post("/retake")
def retake(student: int) -> Response:
    own, issuance = here.course(), here.issuance()
    # A form sent twice, or from an old tab, must not deal a second retake.
    if course.review(own, issuance.name, student).standing.issued.key != fields.key("task"):
        raise InputError(_("this student has a new sheet already; reload the page"))
    issued = course.issue(
        own, issuance.assignment, name=issuance.name, reissue=[student], progress=progress()
    )
    notice = Notice(_("The new sheet is ready. Download it below."), issued.warnings)
    return go(url_for(".show", student=student), notice)


def _attempt(student: int) -> int | None:
    """The number of the attempt that was on screen, which earlier work sent since may shift."""
    if not fields.text("attempt"):
        return None
    standing = course.review(here.course(), here.issuance().name, student).standing
    numbers = {attempt.key: attempt.number for attempt in standing.attempts}
    return here.found(numbers.get(fields.key("attempt")))

"""The course's students: corrections, groups, withdrawals and duplicates."""

from flask import Blueprint, url_for
from werkzeug import Response

from grader import course
from grader.course import Student
from grader.i18n import _
from grader.web import fields, here
from grader.web.memory import Notice
from grader.web.replies import go, page

pages = Blueprint("students", __name__, url_prefix=f"{here.COURSE}/students")


@pages.get("")
def show() -> str:
    own = here.course()
    return page("students", students=course.students(own, withdrawn=True) if own.exists() else [])


@pages.get("/<int:student>")
def edit(student: int) -> str:
    own = here.course()
    return page(
        "student",
        student=course.student(own, student),
        aliases=course.aliases(own, student),
        groups=course.groups(own),
        others=[other for other in course.students(own) if other.key != student],
    )


@pages.post("/<int:student>")
def save(student: int) -> Response:
    own, name = here.course(), fields.text("name")
    saved = course.rename(own, student, name, id=fields.text("id"), email=fields.text("email"))
    if fields.text("group") != saved.group:
        saved = course.move(own, student, fields.text("group"))
    return _saved(saved)


@pages.post("/<int:student>/withdraw")
def withdraw(student: int) -> Response:
    return _saved(course.withdraw(here.course(), student))


@pages.post("/<int:student>/restore")
def restore(student: int) -> Response:
    return _saved(course.restore(here.course(), student))


@pages.post("/<int:student>/merge")
def merge(student: int) -> Response:
    return _saved(course.merge(here.course(), student, fields.key("into")))


def _saved(student: Student) -> Response:
    return go(url_for(".show"), Notice(_("Saved: {name}", name=student)))

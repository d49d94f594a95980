"""Step 5: the class as a grid of students and steps."""

from collections.abc import Sequence

from flask import Blueprint, request

from grader import course
from grader.course import Standing, Status
from grader.documents.report_statistics import Paper, class_statistics
from grader.web import fields, here
from grader.web.replies import page

pages = Blueprint("grid", __name__, url_prefix=here.SUBJECT)


@pages.get("/results")
def show() -> str:
    own, issuance = here.course(), here.issuance()
    status = course.status(own, issuance.name, group=fields.group())
    papers = [
        Paper(
            standing.student.label,
            standing.student.name,
            standing.student.group,
            (standing.counted or standing).issued.under(issuance.assignment),
            standing.counted.result if standing.counted else None,
        )
        for standing in status.standings
    ]
    views = _views(status)
    view = request.args.get("show", "")
    return page(
        "grid",
        status=status,
        statistics=class_statistics(papers),
        groups=course.groups(own),
        views=views,
        rows=views.get(view, status.standings),
    )


def _views(status: Status) -> dict[str, Sequence[Standing]]:
    return {
        "": status.standings,
        "held": status.held,
        "unreadable": status.unreadable,
        "late": status.late,
        "missing": status.missing,
    }

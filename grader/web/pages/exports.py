"""Step 6: the gradebook in any format, the feedback and the report."""

from flask import Blueprint
from werkzeug import Response

from grader import course, gradebook
from grader.errors import InputError
from grader.gradebook.scales import read_scale
from grader.i18n import _
from grader.web import fields, here
from grader.web.replies import deliver, page, progress

pages = Blueprint("exports", __name__, url_prefix=here.SUBJECT)

_OWN_SCALE = "own"
_FILLED_IN = ("moodle-worksheet", "canvas")
_FOR_MANY_ASSIGNMENTS = ("csv", "xlsx", "moodle")


@pages.get("/export")
def show() -> str:
    own = here.course()
    status = course.status(own, here.issuance().name)
    scales = {name: read_scale(name).thresholds for name in gradebook.SCALES}
    return page("export", status=status, scales=scales, has_others=len(course.issuances(own)) > 1)


@pages.post("/export")
def export() -> Response:
    format = fields.choice("format", gradebook.FORMATS)
    scale = fields.text("scale") or "points"
    if scale == _OWN_SCALE and not (scale := fields.text("thresholds")):
        raise InputError(_("type your thresholds, or choose another scale"))
    template = next(iter(fields.files("template")), None)
    if template is None and format in _FILLED_IN:
        raise InputError(_("first choose the file that you downloaded from Moodle or Canvas"))
    is_whole_course = fields.ticked("whole-course") and format in _FOR_MANY_ASSIGNMENTS
    exported = course.export(
        here.course(),
        None if is_whole_course else here.issuance().name,
        format,
        group=fields.group(),
        scale=scale,
        steps=fields.ticked("steps"),
        dialect="semicolon" if fields.ticked("semicolon") else "standard",
        identify_by=fields.text("identify-by"),
        template=template,
        column=fields.text("column"),
        progress=progress(),
    )
    return deliver(exported)


@pages.post("/report")
def report() -> Response:
    return deliver(course.report(here.course(), here.issuance().name, group=fields.group()))

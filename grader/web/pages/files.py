"""Files to save. None is ever shown in the page, as students wrote some of them."""

import io
from typing import get_args

from flask import Blueprint, send_file
from werkzeug import Response

from grader import course
from grader.web import fields, here
from grader.web.replies import deliver, progress

pages = Blueprint("files", __name__)


@pages.post(f"{here.SUBJECT}/download")
def document() -> Response:
    kinds: tuple[course.Download, ...] = get_args(course.Download)
    exported = course.download(
        here.course(),
        here.issuance().name,
        fields.choice("what", kinds),
        group=fields.group(),
        student=fields.key("student") if fields.text("student") else None,
        progress=progress(),
    )
    return deliver(exported)


@pages.get(f"{here.COURSE}/handed-in/<int(max=999999999):file>")
def handed_in(file: int) -> Response:
    kept = course.submitted_file(here.course(), file)
    return _attachment(kept.name, kept.content)


@pages.get("/files/<key>")
def save(key: str) -> Response:
    exported = here.found(here.memory().files.get(key))
    return _attachment(exported.name, exported.content)


def _attachment(name: str, content: bytes) -> Response:
    kind = "application/octet-stream"
    response = send_file(io.BytesIO(content), kind, as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response

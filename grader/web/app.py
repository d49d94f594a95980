"""The Flask application: its pages, its templates and what it says when something fails."""

import mimetypes

from flask import Flask
from jinja2 import StrictUndefined
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from grader.errors import GraderError
from grader.files import shipped_folder
from grader.grids.limits import MEGABYTE
from grader.i18n import _
from grader.method import Defects
from grader.web import guards, here, replies, wording
from grader.web.memory import Memory, Notice
from grader.web.pages import PAGES

# The Windows registry may call these plain text, which a browser then refuses.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def create_app(memory: Memory, token: str, port: int) -> Flask:
    for suffix, kind in _TYPES.items():
        mimetypes.add_type(kind, suffix)
    folder = shipped_folder("templates") / "web"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.config.update(
        MAX_CONTENT_LENGTH=guards.LARGEST_UPLOAD,
        MAX_FORM_MEMORY_SIZE=guards.LARGEST_TEXT,
        MAX_FORM_PARTS=guards.MOST_FILES,
    )
    app.jinja_options = {
        "autoescape": True,
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    app.jinja_env.filters.update(wording.FILTERS)
    app.jinja_env.globals.update(wording.NAMES, too_large=_too_large, limits=guards)
    app.extensions["memory"] = memory
    app.url_value_preprocessor(here.take_from_address)
    app.url_defaults(here.add_to_address)
    app.after_request(guards.with_safe_headers)
    app.teardown_request(replies.forget_progress)
    app.register_error_handler(GraderError, _refused)
    app.register_error_handler(HTTPException, _failed)
    for blueprint in PAGES:
        app.register_blueprint(blueprint)
    app.wsgi_app = guards.Gate(app.wsgi_app, memory, token, port)  # type: ignore[method-assign]
    return app


def _refused(error: GraderError) -> Response:
    if isinstance(error, Defects):
        text = _("The assignment has defects. Mend them and upload it again.")
        return replies.stay(Notice(text, tuple(map(str, error.errors)), is_error=True), 400)
    text = str(error) if error.place else wording.sentence(error.cause)
    return replies.stay(Notice(text, is_error=True), 400)


def _failed(error: HTTPException) -> Response:
    texts = {
        404: _("This page is not here any more. Go back to the course and start from there."),
        413: _too_large(),
        500: _("Something went wrong in the program. Its window has the details."),
    }
    status = error.code or 500
    text = texts.get(status) or _("The form was not understood. Reload the page and try again.")
    return replies.stay(Notice(text, is_error=True), status)


def _too_large() -> str:
    return _(
        "That is too much at once. Send up to {files} files and {size} MB at a time, "
        "and upload a very long text as a file.",
        files=guards.MOST_FILES,
        size=guards.LARGEST_UPLOAD // MEGABYTE,
    )

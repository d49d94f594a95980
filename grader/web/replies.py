"""Answers to requests.

The page's script sends each form itself, to show progress and to keep what was typed if the form
is refused. It gets JSON: an address to ``go`` to, or a ``notice`` to show in place. Without the
script the same forms lead to plain pages.
"""

from flask import g, jsonify, make_response, redirect, render_template, request, url_for
from werkzeug import Response

from grader.course import Exported, Progress
from grader.i18n import _
from grader.web import here
from grader.web.memory import Notice

_JOB = "X-Job"


def page(template: str, /, **context: object) -> str:
    place: dict[str, object] = {}
    if "course" in g.place:
        place["course"] = here.course()
    if "subject" in g.place:
        place |= {"issuance": here.issued(), "assignment": here.assignment()}
    notice = here.memory().notices.pop(request.script_root + request.path, None)
    return render_template(f"{template}.html.j2", notice=notice, **place | context)


def go(address: str, notice: Notice | None = None) -> Response:
    """Lead to another page, which shows the notice once."""
    if notice:
        here.memory().notices[address.partition("#")[0].partition("?")[0]] = notice
    return jsonify(go=address) if _JOB in request.headers else redirect(address, 303)


def stay(notice: Notice, status: int = 200) -> Response:
    if _JOB in request.headers:
        return jsonify(notice=render_template("notice.html.j2", notice=notice))
    return make_response(render_template("outcome.html.j2", notice=notice), status)


def deliver(file: Exported) -> Response:
    """A download goes through a notice, so that its warnings are seen."""
    address = url_for("files.save", key=here.memory().files.add(file))
    return stay(Notice(_("Ready: {name}", name=file.name), file.warnings, file=address))


def progress() -> Progress:
    """Records how far this request has got, for the script to ask meanwhile."""
    jobs, job = here.memory().progress, request.headers.get(_JOB, "")

    def record(done: int, total: int) -> None:
        jobs[job] = (done, total)

    return record


def forget_progress(_error: BaseException | None) -> None:
    here.memory().progress.pop(request.headers.get(_JOB, ""), None)

"""An issuance's due dates and settings, and marking it again."""

import hashlib
import json
from typing import get_args

from flask import Blueprint, url_for
from werkzeug import Response

from grader import course, documents
from grader.course import Issuance, Regraded
from grader.errors import InputError
from grader.i18n import _
from grader.web import fields, here
from grader.web.memory import Notice
from grader.web.own_assignment import read_assignment
from grader.web.replies import go, page, progress, stay
from grader.web.settings_form import distinct_steps, read_settings

pages = Blueprint("settings", __name__, url_prefix=here.SUBJECT)


@pages.get("/settings")
def show() -> str:
    issuance = here.issuance()
    steps, groups = distinct_steps(issuance.assignment), course.groups(here.course())
    return page("settings", steps=steps, groups=groups, version=_version(issuance))


@pages.post("/settings")
def save() -> Response:
    own, issuance = here.course(), here.issuance()
    if fields.text("version") != _version(issuance):
        raise InputError(_("the settings have been changed elsewhere; reload the page"))
    settings = read_settings(issuance.assignment)
    countings: tuple[course.Counting, ...] = get_args(course.Counting)
    regraded = course.configure(
        own,
        issuance.name,
        settings=lambda _present: settings,
        counting=fields.choice("counting", countings),
        due=fields.due(["", *course.groups(own)]),
        reveal=fields.choice("reveal", documents.REVEALS),
        dry_run=fields.ticked("trial"),
        progress=progress(),
    )
    return _outcome(regraded, _("The settings are saved."))


@pages.post("/regrade")
def regrade() -> Response:
    files = fields.files("files")
    regraded = course.regrade(
        here.course(),
        here.issuance().name,
        source=read_assignment(files)[0] if files else None,
        dry_run=fields.ticked("trial"),
        progress=progress(),
    )
    return _outcome(regraded, _("Marked again: {count}.", count=regraded.marked))


def _outcome(regraded: Regraded, done: str) -> Response:
    if fields.ticked("trial"):
        text = _("This is a trial; nothing has been saved.")
        return stay(Notice(text, regraded.warnings, regraded=regraded))
    return go(url_for(".show"), Notice(done, regraded.warnings, regraded=regraded))


def _version(issuance: Issuance) -> str:
    """The form sends every setting, so an old one would undo what a command has set since."""
    state = (issuance.revision, issuance.counting, issuance.reveal, issuance.due)
    return hashlib.sha256(json.dumps(state, default=str, sort_keys=True).encode()).hexdigest()

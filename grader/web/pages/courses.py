"""The start: choosing or making a course, and what a course holds."""

import os
from contextlib import suppress
from pathlib import Path

from flask import Blueprint, jsonify, request, url_for
from werkzeug import Response

from grader import course
from grader.course import Course
from grader.errors import InputError, StorageError
from grader.files import explain_os_error, safe_name
from grader.i18n import LANGUAGES, _
from grader.web import fields, here, preferences
from grader.web.course_names import keep_name
from grader.web.replies import go, page

pages = Blueprint("courses", __name__)


@pages.get("/")
def start() -> Response | str:
    first = here.memory().first_course
    return go(url_for(".overview", course=first)) if first else choose()


@pages.get("/courses")
def choose() -> str:
    return page("courses", folders=_known_courses(), home=preferences.courses_folder())


@pages.post("/courses/new")
def create() -> Response:
    if not (name := fields.text("name")):
        raise InputError(_("give the course a name"))
    folder = preferences.courses_folder() / safe_name(name)
    if Course(folder).exists():
        raise InputError(_("there is a course of this name; open it, or choose another"), name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(explain_os_error(error), str(folder)) from error
    keep_name(folder, name)
    return go(url_for("choosing.catalogue", course=here.memory().open(folder)))


@pages.post("/courses/open")
def open_folder() -> Response:
    # Windows copies a path in quotes.
    typed = fields.text("folder").strip('"')
    folder = Path(os.path.expanduser(typed))  # noqa: PTH111 - never raises
    if folder.name == Course(folder).file.name:
        folder = folder.parent
    if folder not in _known_courses() and not (typed and Course(folder).exists()):
        raise InputError(_("there is no course in this folder"), typed)
    return go(url_for(".overview", course=here.memory().open(folder)))


@pages.get(f"{here.COURSE}/")
def overview() -> str:
    own = here.course()
    statuses = [course.status(own, issuance.name) for issuance in course.issuances(own)]
    return page("overview", statuses=statuses)


@pages.post("/language")
def set_language() -> Response:
    here.memory().chosen_language = code = fields.choice("language", LANGUAGES)
    preferences.remember_language(code)
    back = fields.text("back")
    is_own = back.startswith(f"{request.script_root}/") and back.isprintable()
    return go(back if is_own else url_for(".start"))


@pages.get("/progress/<job>")
def progress(job: str) -> Response:
    done, total = here.memory().progress.get(job, (0, 0))
    return jsonify(done=done, total=total)


def _known_courses() -> list[Path]:
    """The recent ones that are within reach, then any others where the page makes them."""
    folders = preferences.recent_courses()
    with suppress(OSError, StorageError):
        home = preferences.courses_folder().resolve()
        folders += sorted(folder for folder in home.iterdir() if Course(folder).exists())
    return [folder for folder in dict.fromkeys(folders) if os.path.isdir(folder)]  # noqa: PTH112

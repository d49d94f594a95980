"""Issuances and their revisions: frozen copies of an assignment's files and settings."""

import json
import secrets
import sqlite3
from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from pathlib import Path, PurePath
from typing import get_args

from grader.course.people import listed
from grader.course.records import Counting, Issuance
from grader.course.store import OWN_FILES, Store, as_text, now
from grader.documents import ENGINES, REVEALS
from grader.errors import InputError
from grader.files import safe_name
from grader.i18n import LANGUAGES, _, language
from grader.method import Assignment, Settings, load_files

_FOLDER_LENGTH = 40
_CHOICES = {
    "language": LANGUAGES,
    "feedback_language": LANGUAGES,
    "engine": ENGINES,
    "reveal": REVEALS,
    "counting": get_args(Counting),
}


def load_issuances(store: Store) -> list[Issuance]:
    return [_issuance(store, row) for row in store.rows("SELECT * FROM issuance ORDER BY key")]


def load_issuance(store: Store, key: int) -> Issuance:
    return _issuance(store, store.rows("SELECT * FROM issuance WHERE key = ?", key)[0])


def issuance_named(store: Store, name: str) -> Issuance | None:
    for row in store.rows("SELECT * FROM issuance"):
        if row["name"].casefold() == name.casefold():
            return _issuance(store, row)
    return None


def find_issuance(store: Store, name: str | None) -> Issuance:
    """By its name, by the path or name of its assignment, or the only one that there is."""
    rows = store.rows("SELECT * FROM issuance ORDER BY key")
    fitting = rows
    if name is not None:
        path = PurePath(name)
        for spelling in (name, path.name, path.stem, path.parent.name):
            fitting = [row for row in rows if row["name"].casefold() == spelling.casefold()]
            fitting = fitting or [r for r in rows if spelling in origins(store, r["key"])]
            if fitting:
                break
    if len(fitting) == 1:
        return _issuance(store, fitting[0])
    names = listed(row["name"] for row in fitting or rows)
    if fitting:
        raise InputError(_("say which assignment is meant: {names}", names=names))
    cause = _("this has not been issued in the course, which has: {names}", names=names)
    raise InputError(cause, name or "")


def origins(store: Store, issuance: int) -> set[str]:
    """The names of the assignments that an issuance's revisions were copied from."""
    rows = store.rows("SELECT assignment FROM revision WHERE issuance = ?", issuance)
    return {row[0] for row in rows}


def own_paths(store: Store) -> list[Path]:
    """The files and folders that the course has made; a teacher may keep others beside them."""
    folders = (safe_name(row[0]) for row in store.rows("SELECT folder FROM issuance"))
    return [store.folder / name for name in (*OWN_FILES, *folders)]


def create_issuance(store: Store, name: str, assignment: Assignment) -> Issuance:
    folders = [row[0] for row in store.rows("SELECT folder FROM issuance")]
    key = store.insert(
        "issuance",
        name=name,
        folder=distinct_name(name, [*OWN_FILES, *folders]),
        language=language(),
        feedback_language="",
        engine="typst",
        formulas=True,
        reveal="hints",
        counting="last",
        seed=secrets.randbits(48),
        individual=False,
        table_only=False,
    )
    add_revision(store, key, assignment)
    return load_issuance(store, key)


def add_revision(store: Store, issuance: int, assignment: Assignment) -> None:
    number = len(store.rows("SELECT 1 FROM revision WHERE issuance = ?", issuance)) + 1
    store.insert(
        "revision",
        issuance=issuance,
        number=number,
        assignment=assignment.name,
        settings=as_text(assignment.settings.as_json()),
        made_at=now(),
    )
    for path, content in assignment.files.items():
        digest = store.keep(content)
        store.insert("revision_file", issuance=issuance, revision=number, path=path, content=digest)


def change_issuance(store: Store, key: int, **options: object) -> Issuance:
    """Set the options that are not ``None``, and give the issuance as it then is."""
    row = store.rows("SELECT * FROM issuance WHERE key = ?", key)[0]
    for name, choices in _CHOICES.items():
        if options.get(name) not in (None, *choices):
            cause = _("choose one of: {choices}", choices=", ".join(choices))
            raise InputError(cause, str(options[name]))
    changes = {name: value for name, value in options.items() if value not in (None, row[name])}
    store.update("issuance", key, **changes)
    return load_issuance(store, key)


def distinct_name(text: str, taken: Iterable[str]) -> str:
    """A safe file name that differs from ``taken`` also where letter case is ignored."""
    used = {name.casefold() for name in taken}
    name = stem = safe_name(text[:_FOLDER_LENGTH])
    number = 1
    while name.casefold() in used:
        number += 1
        name = f"{stem} {number}"
    return name


def _issuance(store: Store, row: sqlite3.Row) -> Issuance:
    key = row["key"]
    number, settings = store.rows(
        "SELECT number, settings FROM revision WHERE issuance = ? ORDER BY number DESC", key
    )[0]
    frozen = store.rows(
        """SELECT path, content FROM revision_file
        WHERE issuance = ? AND revision = ? ORDER BY rowid""",
        key,
        number,
    )
    files = tuple((path, store.kept(digest)) for path, digest in frozen)
    due = store.rows("SELECT group_name, at FROM due WHERE issuance = ?", key)
    return Issuance(
        key=key,
        name=row["name"],
        folder=store.folder / safe_name(row["folder"]),
        assignment=_assignment(row["name"], files, settings),
        revision=number,
        language=row["language"],
        feedback_language=row["feedback_language"] or row["language"],
        engine=row["engine"],
        formulas=bool(row["formulas"]),
        reveal=row["reveal"],
        counting=row["counting"],
        seed=row["seed"],
        individual=bool(row["individual"]),
        table_only=bool(row["table_only"]),
        due={group: datetime.fromisoformat(at) for group, at in due},
    )


@lru_cache(maxsize=16)
def _assignment(name: str, files: tuple[tuple[str, bytes], ...], settings: str) -> Assignment:
    return load_files(name, dict(files)).with_settings(Settings.from_json(json.loads(settings)))

"""Files that have no mark and wait for the teacher, and finding a file that the teacher names."""

import json
import sqlite3
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from grader.course.people import Students, listed
from grader.course.records import Issuance, WaitingFile
from grader.course.store import Store
from grader.errors import InputError
from grader.i18n import _

_COLUMNS = "key, state, task, file, line, reason, likely, received_at, submission NOTNULL is_read"
_UNSETTLED = ("unmatched", "refused")


def load_waiting(store: Store, issuance: Issuance, students: Students) -> list[WaitingFile]:
    """Work that has since been marked in the issuance where it belongs waits no longer."""
    query = f"""SELECT {_COLUMNS} FROM attempt AS own
        WHERE issuance = ? AND state IN ('unmatched', 'refused') AND NOT EXISTS (
            SELECT 1 FROM attempt WHERE fingerprint = own.fingerprint AND state = 'marked'
        ) ORDER BY key"""
    return [_waiting(row, students) for row in store.rows(query, issuance.key)]


def load_set_aside(store: Store, issuance: Issuance, students: Students) -> list[WaitingFile]:
    query = f"""SELECT {_COLUMNS} FROM attempt
        WHERE issuance = ? AND state = 'set-aside' ORDER BY key"""
    return [_waiting(row, students) for row in store.rows(query, issuance.key)]


def waiting_file(store: Store, key: int, students: Students) -> WaitingFile:
    return _waiting(store.rows(f"SELECT {_COLUMNS} FROM attempt WHERE key = ?", key)[0], students)


def find_files(store: Store, issuance: Issuance, wanted: Sequence[int | str]) -> list[sqlite3.Row]:
    """As ``find_file``, but a folder, an archive or a class's table stands for all that it held."""
    rows = _files(store, issuance) if wanted else []
    found = []
    for one in wanted:
        name = _plain(str(one)).removeprefix("./").strip("/")
        within = defaultdict(list)
        for row in rows:
            above, is_there, below = f"/{_plain(row['file'])}/".partition(f"/{name}/")
            # A file sent again under one name is another file, which was perhaps not meant.
            if is_there and (below or row["line"]) and not name.isdecimal():
                within[above].append(row)
        found += within.popitem()[1] if len(within) == 1 else [_one_of(rows, one)]
    return found


def find_file(store: Store, issuance: Issuance, wanted: int | str) -> sqlite3.Row:
    """By its number, or by its path or a part of that. Files that wait are looked at first."""
    return _one_of(_files(store, issuance), wanted)


def _one_of(rows: Sequence[sqlite3.Row], wanted: int | str) -> sqlite3.Row:
    text = _plain(str(wanted)).removeprefix("#")
    if text.isdecimal():
        fitting = [row for row in rows if str(row["key"]) == text]
    else:
        paths = [(row, "/" + _plain(_place(row))) for row in rows]
        fitting = [row for row, path in paths if path.endswith("/" + text.lstrip("/"))]
        fitting = fitting or [row for row, path in paths if text and text in path]
        fitting = [row for row in fitting if row["state"] in _UNSETTLED] or fitting
    if len(fitting) == 1:
        return fitting[0]
    if not fitting:
        raise InputError(_("the course has no such file"), str(wanted))
    files = listed(f"{row['key']} ({_place(row)})" for row in fitting)
    raise InputError(_("several files fit; give the number of one: {files}", files=files), text)


def _files(store: Store, issuance: Issuance) -> list[sqlite3.Row]:
    query = f"SELECT {_COLUMNS} FROM attempt WHERE issuance = ? AND file != '' ORDER BY key"
    return store.rows(query, issuance.key)


def _waiting(row: sqlite3.Row, students: Students) -> WaitingFile:
    return WaitingFile(
        key=row["key"],
        file=_place(row),
        reason=row["reason"],
        readable=bool(row["is_read"]) and row["state"] != "refused",
        likely=tuple(students[key] for key in json.loads(row["likely"]) if key in students),
        received_at=datetime.fromisoformat(row["received_at"]),
    )


def _place(row: sqlite3.Row) -> str:
    return f"{row['file']}:{row['line']}" if row["line"] else str(row["file"])


def _plain(path: str) -> str:
    return unicodedata.normalize("NFC", path).replace("\\", "/").strip().casefold()

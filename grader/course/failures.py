"""What a failure of the course file means to the teacher."""

import errno
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import StorageError
from grader.files import explain_os_error
from grader.i18n import _

BACKUP_NAME = "course-backup.zip"


@contextmanager
def explained(file: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StorageError(explain_os_error(error), str(error.filename or file)) from error
    except (zlib.error, json.JSONDecodeError) as error:
        raise damaged(file) from error
    except sqlite3.DatabaseError as error:
        cause = _explain(error, file)
        if cause is None:
            raise
        raise StorageError(cause, str(file)) from error


def damaged(file: Path) -> StorageError:
    cause = _(
        "the course file is damaged or lost, and nothing was changed; replace it with the copy "
        "in {backup}, which was made after the last change",
        backup=BACKUP_NAME,
    )
    return StorageError(cause, str(file))


def _explain(error: sqlite3.DatabaseError, file: Path) -> str | None:
    if isinstance(error, sqlite3.ProgrammingError):
        return None
    # Text that cannot be decoded is reported with no code.
    code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
    if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        return _("another command is working on this course; try again when it has finished")
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return damaged(file).cause
    if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
        return _("the disk is full or cannot be reached; mend that and run the command again")
    if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM):
        return explain_os_error(PermissionError(errno.EACCES, ""))
    return None

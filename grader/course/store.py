"""The course file: opening, locking, transactions, migration and its backup."""

import hashlib
import io
import json
import logging
import sqlite3
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from grader.course.failures import BACKUP_NAME, damaged, explained
from grader.course.schema import APPLICATION_ID, MIGRATIONS
from grader.errors import InputError, StorageError
from grader.files import write_whole
from grader.i18n import _
from grader.marking.result import Result

FILE_NAME = "course.sqlite"
_LOCK_NAME = ".lock"
OWN_FILES = (FILE_NAME, f"{FILE_NAME}-journal", BACKUP_NAME, _LOCK_NAME)


class Store(sqlite3.Connection):
    """An open course, always inside a transaction."""

    folder: Path
    results: dict[bytes, Result]
    """Those already unpacked, since a command reads each more than once."""

    def insert(self, table: str, *, replace: bool = False, **columns: object) -> int:
        verb = "REPLACE" if replace else "INSERT"
        names, marks = ", ".join(columns), ", ".join("?" * len(columns))
        statement = f"{verb} INTO {table} ({names}) VALUES ({marks})"
        return self.execute(statement, _storable(columns)).lastrowid or 0

    def update(self, table: str, key: int, **columns: object) -> None:
        if columns:
            changes = ", ".join(f"{name} = ?" for name in columns)
            self.execute(f"UPDATE {table} SET {changes} WHERE key = ?", [*_storable(columns), key])

    def rows(self, query: str, *values: object) -> list[sqlite3.Row]:
        return self.execute(query, values).fetchall()

    def keep(self, content: bytes) -> str:
        """Store bytes once, however often they come, and give their digest."""
        digest = hashlib.sha256(content).hexdigest()
        self.execute("INSERT OR IGNORE INTO content VALUES (?, ?)", (digest, content))
        return digest

    def kept(self, digest: str) -> bytes:
        row = self.execute("SELECT bytes FROM content WHERE digest = ?", (digest,)).fetchone()
        if row is None or hashlib.sha256(row[0]).hexdigest() != digest:
            raise damaged(self.folder / FILE_NAME)
        return bytes(row[0])

    def save(self) -> None:
        """Make the changes so far permanent, before the slow and repeatable work on documents."""
        self.commit()
        self.execute("BEGIN")

    def abandon(self) -> None:
        """Forget the changes so far, as a dry run does."""
        self.rollback()
        self.execute("BEGIN")


@dataclass(frozen=True)
class Course:
    """Names a course folder. It holds nothing open, so it can be shared.

    ``patience`` is how many seconds to wait for another command on the same course.
    """

    folder: Path
    patience: float = 60
    migrations: Sequence[str] = MIGRATIONS

    @property
    def file(self) -> Path:
        return self.folder.absolute() / FILE_NAME

    def exists(self) -> bool:
        """A first command that was stopped leaves an empty file, which is no course yet."""
        with suppress(StorageError), explained(self.file):
            if self._backup.exists() or not self.file.is_file():
                return self._backup.exists()
            # Reading the file takes back whatever a killed command had begun to write.
            with closing(self._connect(create=True)) as store:
                return self._version(store) > 0
        # Whatever is wrong with it, opening the course will say.
        return True

    @property
    def _backup(self) -> Path:
        return self.file.with_name(BACKUP_NAME)

    @contextmanager
    def reading(self) -> Iterator[Store]:
        """One consistent view. It needs no right to write, unless the format is an old one."""
        with explained(self.file), ExitStack() as stack:
            store = stack.enter_context(closing(self._connect()))
            if self._version(store) < len(self.migrations):
                store.close()
                store = stack.enter_context(self.writing())
            yield store

    @contextmanager
    def writing(self, *, create: bool = False) -> Iterator[Store]:
        """One command's changes: all of them, or none if it fails."""
        with explained(self.file):
            if create:
                self.file.parent.mkdir(parents=True, exist_ok=True)
            elif not self.exists():
                raise self._absent()
            with self._alone(), closing(self._connect(create)) as store:
                self._migrate(store, create)
                yield store
                store.commit()
                self._back_up(store)

    def _back_up(self, store: Store) -> None:
        """The command has succeeded, so a copy that cannot be written must not fail it."""
        if self._backup.exists() and self._backup.stat().st_mtime > self.file.stat().st_mtime:
            return
        sweep_scratch_files(store.folder)
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(FILE_NAME, store.serialize())
        try:
            write_whole(self._backup, packed.getvalue())
        except StorageError as error:
            message = _("The course is saved, but its backup is out of date: {cause}", cause=error)
            logging.getLogger("grader").warning(message)

    def _connect(self, create: bool = False) -> Store:
        if not self.file.is_file() or not self.file.stat().st_size:
            # Starting afresh would deal new givens to students who have theirs on paper.
            if self._backup.exists():
                raise damaged(self.file)
            if not create:
                raise self._absent()
        store = sqlite3.connect(self.file, self.patience, isolation_level=None, factory=Store)
        store.folder, store.results = self.file.parent, {}
        store.row_factory = sqlite3.Row
        try:
            store.execute("PRAGMA foreign_keys = ON")
            store.execute("PRAGMA trusted_schema = OFF")
            # Spilling changes into the file early would shut readers out until the commit.
            store.execute("PRAGMA cache_spill = OFF")
            store.execute("BEGIN")
        except sqlite3.Error:
            store.close()
            raise
        return store

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """Keep other writers out until the documents are written too.

        SQLite's lock on an empty file works on every system, and dies with its process.
        """
        path = self.file.with_name(_LOCK_NAME)
        with closing(sqlite3.connect(path, self.patience, isolation_level=None)) as lock:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN IMMEDIATE")
            yield

    def _version(self, store: Store) -> int:
        version: int = store.execute("PRAGMA user_version").fetchone()[0]
        application = store.execute("PRAGMA application_id").fetchone()[0]
        is_empty = not store.execute("SELECT 1 FROM sqlite_master").fetchone()
        if application != APPLICATION_ID and not is_empty:
            raise StorageError(_("this file is not a course"), str(self.file))
        if version > len(self.migrations):
            raise StorageError(
                _("a newer version of step-grader made this course; update the program to open it"),
                str(self.file),
            )
        return version

    def _migrate(self, store: Store, create: bool) -> None:
        version = self._version(store)
        if store.rows("PRAGMA quick_check(1)")[0][0] != "ok":
            raise damaged(self.file)
        if version == 0 and not create:
            raise self._absent()
        if version == len(self.migrations):
            return
        if version:
            backup = self.file.with_name(f"{FILE_NAME}.format-{version}.backup")
            write_whole(backup, store.serialize())
        for script in self.migrations[version:]:
            for statement in _statements(script):
                store.execute(statement)
        store.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        store.execute(f"PRAGMA user_version = {len(self.migrations)}")
        if version:
            store.save()

    def _absent(self) -> InputError:
        return InputError(
            _("there is no course here; issue an assignment first, or name the course's folder"),
            str(self.folder),
        )


def sweep_scratch_files(folder: Path) -> None:
    """A killed command leaves the file that it was writing under a scratch name."""
    with suppress(OSError):
        for scratch in folder.glob(".*.part"):
            scratch.unlink()


def _storable(columns: dict[str, object]) -> list[object]:
    """A file name in an unknown encoding holds halves of characters, which SQLite refuses."""
    return [
        value.encode(errors="replace").decode() if isinstance(value, str) else value
        for value in columns.values()
    ]


def _statements(script: str) -> Iterator[str]:
    """``executescript`` would commit first, and a migration must be all or nothing."""
    statement = ""
    for piece in script.split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""


def now() -> str:
    return datetime.now().astimezone().isoformat()


def as_text(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=str)


def digest_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:32]

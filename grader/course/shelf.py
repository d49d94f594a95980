"""The files in an issuance's folder: which are out of date, and writing just those."""

import io
import zipfile
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from contextvars import copy_context
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath

from grader.course.failures import damaged
from grader.course.progress import Progress
from grader.course.records import Issuance, Student
from grader.course.store import Store, sweep_scratch_files
from grader.documents import Engine, latex_source, makes_pdf
from grader.errors import StorageError
from grader.files import explain_os_error, safe_name, write_whole
from grader.i18n import _

WRITERS = 4
_BACKLOG = 64


class Shelf:
    """One kind of document of one issuance. Paths are relative to the issuance's folder.

    A document's fingerprint is a digest of all that it is made from. Only the files that the
    course itself has written are ever removed.
    """

    def __init__(self, store: Store, issuance: Issuance, kind: str) -> None:
        self._store = store
        self._issuance = issuance
        self._kind = kind
        query = "SELECT path, fingerprint FROM document WHERE issuance = ? AND kind = ?"
        self._recorded = {row[0]: row[1] for row in store.rows(query, issuance.key, kind)}
        self._kept: set[str] = set()
        self._stale: dict[str, str] = {}

    def keep(self, paths: Iterable[str]) -> None:
        """Let files stay as they are, though nobody asks for them now."""
        self._kept.update(paths)

    def lacks(self, paths: Iterable[str], fingerprint: str) -> bool:
        """Whether any of these files must be made. Those that are in order stay untouched."""
        lacking = False
        for path in paths:
            self._kept.add(path)
            if self._recorded.get(path) != fingerprint or not self._place(path).is_file():
                self._stale[path] = fingerprint
                lacking = True
        return lacking

    def stock(self, files: Iterable[tuple[str, bytes]], progress: Progress | None) -> None:
        """Save the course, then write ``files``. One that fails does not stop the others."""
        obsolete = self._recorded.keys() - self._kept
        self._disown([*self._stale, *obsolete])
        self._store.save()
        for folder in {self._place(path).parent for path in self._stale}:
            sweep_scratch_files(folder)
        failures, done = [], 0
        wanted = (file for file in files if file[0] in self._stale or file[0] not in self._kept)
        # Closing waits for the writers, which must not outlast the course's lock.
        with closing(self._written(wanted)) as written:
            for path, failure in written:
                if failure:
                    failures.append(failure)
                elif path in self._stale:
                    self._record(path, self._stale[path])
                    done += 1
                    if progress:
                        progress(done, len(self._stale))
        for path in obsolete:
            with suppress(OSError):
                self._place(path).unlink(missing_ok=True)
                self._store.execute(
                    "DELETE FROM document WHERE issuance = ? AND path = ?",
                    (self._issuance.key, path),
                )
        self._store.save()
        if failures:
            note = _("The course is saved; files not written: {count}", count=len(failures))
            raise StorageError(f"{failures[0].cause}. {note}", failures[0].place)

    def _place(self, path: str) -> Path:
        return inside(self._issuance.folder, path)

    def _written(
        self, files: Iterable[tuple[str, bytes]]
    ) -> Generator[tuple[str, StorageError | None], None, None]:
        """The next files are made while the disk is still busy with the last ones."""

        def write(path: str, content: bytes) -> tuple[str, StorageError | None]:
            try:
                write_whole(self._place(path), content)
            except StorageError as failure:
                return path, failure
            return path, None

        pending: deque[Future[tuple[str, StorageError | None]]] = deque()
        with ThreadPoolExecutor(WRITERS) as pool:
            for file in files:
                pending.append(pool.submit(copy_context().run, partial(write, *file)))
                while pending and (pending[0].done() or len(pending) > _BACKLOG):
                    yield pending.popleft().result()
            yield from (future.result() for future in pending)

    def _disown(self, paths: Iterable[str]) -> None:
        """Were the command killed now, these files would be trusted to be neither old nor new."""
        for path in paths:
            self._record(path, "")

    def _record(self, path: str, fingerprint: str) -> None:
        row = {"issuance": self._issuance.key, "path": path, "kind": self._kind}
        self._store.insert("document", replace=True, **row, fingerprint=fingerprint)


def inside(folder: Path, relative: str) -> Path:
    """A course file may come from someone else, and no path in it may lead out of the folder."""
    if relative.startswith("/") or "\\" in relative or ":" in relative:
        raise damaged(folder)
    if ".." in PurePosixPath(relative).parts:
        raise damaged(folder)
    return folder / relative


def student_stem(student: Student) -> str:
    """The key keeps namesakes apart, and files in the roster's order."""
    return f"{student.key:03d} {safe_name(student.name or student.label)}"


def alongside(
    typeset: Iterable[tuple[str, bytes]], others: Iterable[tuple[str, bytes]]
) -> Iterator[tuple[str, bytes]]:
    """The first typeset file sets the other cores to work; ``others`` are made meanwhile."""
    started = iter(typeset)
    yield from islice(started, 1)
    yield from others
    yield from started


def typeset_paths(name: str, engine: Engine) -> list[str]:
    """The files that a document is rendered into, the one to open first."""
    sources = [latex_source(name)] if engine == "latex" else []
    return [f"{name}.pdf", *sources] if makes_pdf(engine) else sources


def read_document(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise StorageError(explain_os_error(error), str(path)) from error


def zipped(files: Mapping[str, Path]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, path in files.items():
            archive.writestr(name, read_document(path))
    return packed.getvalue()

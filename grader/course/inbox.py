"""Taking files into the course, each piece of work once. Whose it is gets settled afterwards."""

import hashlib
import os
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

from grader.course.due import local
from grader.course.ownership import Owners
from grader.course.records import Issuance, WaitingFile
from grader.course.revisions import own_paths
from grader.course.store import Store, as_text, digest_of, now
from grader.gradebook import File
from grader.i18n import _
from grader.intake import Refusal, Submission, Upload, collect, read_submissions, unpack

# Files that one download stamped with its own time are closer together than this.
_DOWNLOAD_TIME = timedelta(minutes=10)
_COPY_NUMBER = re.compile(r"\((\d{1,3})\)\.\w+$")
_READ_AGAIN = ("unmatched", "refused", "replaced")


class Inbox:
    """``keys`` are the attempts that the files gave, and ``fresh`` those not seen before."""

    def __init__(self, store: Store, issuance: Issuance, owners: Owners) -> None:
        self._store = store
        self._issuance = issuance
        self._owners = owners
        self.keys: dict[int, None] = {}
        self.fresh: dict[int, Submission] = {}
        self.files: set[str] = set()
        self.absent: list[WaitingFile] = []

    def take(self, sources: Iterable[Path | File], columns: Mapping[str, str] | None) -> None:
        uploads, refusals = self._opened(list(sources))
        for refusal in refusals:
            self._refuse(refusal)
        uploads.sort(key=_arrival)
        for upload in _with_true_times(uploads):
            self.files.add(upload.name)
            content = hashlib.sha256(upload.content).hexdigest()
            receipt = digest_of(_tail(upload.name), upload.sender, content, columns)
            query = """SELECT key, state FROM receipt JOIN attempt ON attempt.key = receipt.attempt
                WHERE receipt.issuance = ? AND upload = ?"""
            known = self._store.rows(query, self._issuance.key, receipt)
            if known and all(row["state"] not in _READ_AGAIN for row in known):
                self.keys |= {row["key"]: None for row in known}
            else:
                self._read(upload, columns, receipt)

    def give_back(self, key: int) -> None:
        """Forget work that this command is not meant for, so that a later one reads it again."""
        uploads = self._store.rows("SELECT upload FROM receipt WHERE attempt = ?", key)
        for (upload,) in uploads:
            statement = "DELETE FROM receipt WHERE issuance = ? AND upload = ?"
            self._store.execute(statement, (self._issuance.key, upload))
        self._store.execute("DELETE FROM attempt WHERE key = ?", (key,))
        del self.keys[key]

    def _opened(self, sources: Sequence[Path | File]) -> tuple[list[Upload], list[Refusal]]:
        paths = [source for source in sources if not isinstance(source, File)]
        # The blank forms among the course's own files would give everyone a zero.
        uploads, refusals = collect(paths, skip=own_paths(self._store))
        # A mistyped path or an empty folder is nobody's work, so it is reported and not kept.
        absent = {x.as_posix() for x in paths if not os.path.lexists(x) or x.is_dir()}
        self.absent = [
            WaitingFile(0, refusal.file, refusal.reason, False, (), datetime.now().astimezone())
            for refusal in refusals
            if refusal.file in absent
        ]
        refusals = [refusal for refusal in refusals if refusal.file not in absent]
        for source in sources:
            if isinstance(source, File):
                more_uploads, more_refusals = unpack(*source)
                uploads += more_uploads
                refusals += more_refusals
        return uploads, refusals

    def _read(self, upload: Upload, columns: Mapping[str, str] | None, receipt: str) -> None:
        try:
            submissions, refusals = read_submissions(upload, self._issuance.assignment, columns)
        except Exception as error:
            submissions, refusals = [], [Refusal(upload.name, our_fault(error), upload.sender)]
        for refusal in refusals:
            self._refuse(refusal, None if submissions else upload.content)
        for submission in submissions:
            key = self._keep(submission)
            if not refusals:
                issuance = self._issuance.key
                self._store.insert(
                    "receipt", replace=True, issuance=issuance, upload=receipt, attempt=key
                )

    def _keep(self, submission: Submission) -> int:
        is_nameless = not (submission.sender or submission.student or submission.name)
        # There the folder's name may be all that tells two students' equal files apart.
        folder = _tail(submission.file)[0] if is_nameless and not submission.email else ""
        fingerprint = digest_of(submission.fingerprint, folder)
        if known := self._known(fingerprint):
            key: int = known["key"]
            if known["state"] in _READ_AGAIN:
                self._store.update("attempt", key, state="unmatched", file=submission.file)
        else:
            key = self._store.insert(
                "attempt",
                issuance=self._issuance.key,
                fingerprint=fingerprint,
                state="unmatched",
                file=submission.file,
                line=0 if submission.original else submission.line,
                sent_at=submission.sent_at and local(submission.sent_at).isoformat(),
                received_at=now(),
                content=self._store.keep(submission.content),
                submission=as_text(submission.as_json()),
            )
            self.fresh[key] = submission
        self.keys[key] = None
        return key

    def _refuse(self, refusal: Refusal, content: bytes | None = None) -> None:
        fingerprint = digest_of("refused", _tail(refusal.file), refusal.sender)
        facts = {
            "state": "refused",
            "file": refusal.file,
            "reason": refusal.reason,
            "likely": as_text(self._owners.of_refused(refusal)),
            "content": content and self._store.keep(content),
        }
        if (known := self._known(fingerprint)) is None:
            place = {"issuance": self._issuance.key, "fingerprint": fingerprint}
            key = self._store.insert("attempt", replace=False, received_at=now(), **place, **facts)
        else:
            key = known["key"]
            if known["state"] != "set-aside":
                self._store.update("attempt", key, **facts)
        self.keys[key] = None

    def _known(self, fingerprint: str) -> sqlite3.Row | None:
        query = "SELECT key, state FROM attempt WHERE fingerprint = ? AND issuance = ?"
        return next(iter(self._store.rows(query, fingerprint, self._issuance.key)), None)


def our_fault(error: Exception) -> str:
    """One file that trips the program must not stop the class, nor be blamed on its student."""
    return _(
        "not marked through a fault of the program, not of the file; please report it: {error}",
        error=repr(error),
    )


def _tail(path: str) -> list[str]:
    """A file's folder and name, which stay the same wherever the teacher keeps them."""
    return f"/{path}".split("/")[-2:]


def _arrival(upload: Upload) -> tuple[datetime, int, float]:
    """Dates that do not say when files were sent still put them in order, as does "work (1)"."""
    copy = _COPY_NUMBER.search(upload.name)
    saved_at = 0.0
    with suppress(OSError, ValueError):
        saved_at = Path(upload.name).stat().st_mtime
    return upload.sent_at or datetime.max, int(copy[1]) if copy else 0, saved_at


def _with_true_times(uploads: Sequence[Upload]) -> Iterable[Upload]:
    """A date in an archive says when work was sent only if an LMS gave each file its own."""
    dates = defaultdict(list)
    for upload in uploads:
        if upload.sender and upload.sent_at:
            dates[_archive(upload)].append(upload.sent_at)
    dated = {archive for archive, own in dates.items() if max(own) - min(own) > _DOWNLOAD_TIME}
    return (x if x.sender and _archive(x) in dated else replace(x, sent_at=None) for x in uploads)


def _archive(upload: Upload) -> str:
    archive, found, _rest = upload.name.casefold().partition(".zip/")
    return archive if found else ""

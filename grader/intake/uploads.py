"""Files out of the paths that a teacher gives: folders are walked, archives read in memory."""

import os
import re
import unicodedata
import zipfile
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.errors import InputError
from grader.files import explain_os_error
from grader.grids import limits, read_file
from grader.grids.archives import open_archive, read_member
from grader.grids.kinds import TABLES, Kind, foreign_kind, kind_of, why_not_a_table
from grader.i18n import _
from grader.intake.records import Identity, Refusal, Upload
from grader.intake.senders import canvas_senders, moodle_sender

_LITTER = re.compile(
    r"(?:^|/)(?:__MACOSX|\.git|\.DS_Store|Thumbs\.db|desktop\.ini|(?:\._|~\$|\.~lock\.)[^/]*)(?:/|$)"
)
_UTF8_NAME = 0x800
_LARGE = 50_000


def collect(paths: Iterable[Path], skip: Iterable[Path] = ()) -> tuple[list[Upload], list[Refusal]]:
    """Each file that may hold a table, and a refusal for each other one.

    The walk through a folder does not enter what is in ``skip``.
    """
    collector, skipped = _Collector(), [path.resolve() for path in skip]
    found = (file for path in paths for file in collector.files_under(path, skipped))
    files = list(dict.fromkeys(found))
    names = [_printable(file.as_posix()) for file in files]
    for file, name, sender in zip(files, names, _senders(names), strict=True):
        try:
            collector.add(Upload(name, read_file(file), sender))
        except InputError as error:
            collector.refusals.append(Refusal(name, error.cause, sender))
    return collector.uploads, collector.refusals


def unpack(name: str, content: bytes) -> tuple[list[Upload], list[Refusal]]:
    """As ``collect``, for one file that is already in memory."""
    collector = _Collector()
    name = _printable(name)
    collector.add(Upload(name, content, _senders([name])[0]))
    return collector.uploads, collector.refusals


class _Collector:
    def __init__(self) -> None:
        self.uploads: list[Upload] = []
        self.refusals: list[Refusal] = []
        self._entries = self._unpacked = 0

    def files_under(self, path: Path, skip: Iterable[Path]) -> list[Path]:
        if not path.is_dir():
            return [path]
        root = path.resolve()
        skipped = [path / x.relative_to(root) for x in skip if x.is_relative_to(root)]
        files = [
            file
            for folder, _folders, names in os.walk(path, onerror=self._refuse_folder)
            for file in (Path(folder, name) for name in names)
            if not _LITTER.search(file.relative_to(path).as_posix())
            and not any(map(file.is_relative_to, skipped))
            # A pipe would be waited on for ever; a broken link is reported when it is read.
            and (file.is_file() or not file.exists())
        ]
        if not files:
            reason = _("there are no files in it")
            if skipped:
                reason = _("it holds only the course's own files; give those of the students")
            self.refusals.append(Refusal(_printable(path.as_posix()), reason))
        return sorted(files)

    def _refuse_folder(self, error: OSError) -> None:
        self.refusals.append(Refusal(_printable(str(error.filename)), explain_os_error(error)))

    def add(self, upload: Upload, depth: int = 0) -> None:
        if not depth:
            self._entries = self._unpacked = 0
        try:
            kind = kind_of(upload.content)
            if kind is Kind.ZIP:
                self._open(upload, depth + 1)
            elif kind in TABLES:
                limits.FILE_SIZE.check(len(upload.content))
                self.uploads.append(upload)
            else:
                raise InputError(why_not_a_table(kind))
        except InputError as error:
            self.refusals.append(Refusal(upload.name, error.cause, upload.sender))

    def _open(self, upload: Upload, depth: int) -> None:
        limits.ARCHIVE_DEPTH.check(depth)
        with open_archive(upload.content) as archive:
            named = ((_member_name(member), member) for member in archive.infolist())
            members = [(n, m) for n, m in named if not n.endswith("/") and not _LITTER.search(n)]
            if not members:
                raise InputError(_("there are no files in it"))
            # Counted through all nested archives, and before anything is unpacked.
            entries = self._entries + len(members)
            limits.ARCHIVE_ENTRIES.check(entries)
            left = {member: _why_left_packed(archive, member) for _name, member in members}
            unpacked = self._unpacked + sum(member.file_size for member in left if not left[member])
            limits.ARCHIVE_UNPACKED.check(unpacked)
            self._entries, self._unpacked = entries, unpacked
            senders = _senders([name for name, _member in members])
            for (name, member), sender in zip(members, senders, strict=True):
                # The LMS's word is outermost: a student's own archive cannot name another sender.
                sent_at = upload.sent_at if upload.sender else _date(member)
                inner = Upload(f"{upload.name}/{name}", b"", upload.sender or sender, sent_at)
                try:
                    if left[member]:
                        raise InputError(left[member])
                    self.add(replace(inner, content=read_member(archive, member)), depth)
                except InputError as error:
                    self.refusals.append(Refusal(inner.name, error.cause, inner.sender))


def _why_left_packed(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> str:
    """A large scan is known by its first bytes, and does not count towards the limit."""
    try:
        if member.file_size > _LARGE and (kind := foreign_kind(read_member(archive, member, 64))):
            return why_not_a_table(kind)
        limits.FILE_SIZE.check(member.file_size)
    except InputError as error:
        return error.cause
    return ""


def _senders(paths: list[str]) -> list[Identity | None]:
    folders = defaultdict(list)
    parts = [path.rpartition("/") for path in paths]
    for folder, _slash, name in parts:
        folders[folder].append(name)
    canvas = {folder: canvas_senders(names) for folder, names in folders.items()}
    return [
        moodle_sender(path) or canvas[folder].get(name)
        for path, (folder, _slash, name) in zip(paths, parts, strict=True)
    ]


def _member_name(member: zipfile.ZipInfo) -> str:
    name = member.filename
    if not member.flag_bits & _UTF8_NAME:
        # zipfile has taken the name for cp437; macOS writes UTF-8 there, and Windows cp866.
        with suppress(UnicodeEncodeError):
            raw = name.encode("cp437")
            name = raw.decode("cp866")
            with suppress(UnicodeDecodeError):
                name = raw.decode("utf-8")
    return _printable(name.replace("\\", "/"))


def _printable(name: str) -> str:
    name = unicodedata.normalize("NFC", name[-1000:])
    return re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff]", "\ufffd", name)


def _date(member: zipfile.ZipInfo) -> datetime | None:
    try:
        return datetime(*member.date_time)
    except ValueError:
        return None

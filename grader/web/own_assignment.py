"""An assignment out of uploaded files: a folder, a ZIP, or the files themselves."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from grader.authoring import Finding, lint
from grader.course import File
from grader.errors import AssignmentError, InputError
from grader.files import safe_name, write_whole
from grader.grids import limits
from grader.grids.archives import open_archive, read_member
from grader.i18n import N_, _
from grader.method import Assignment, Defects, load_assignment
from grader.method.sources import ENTRY_FILE

_UNNAMED = "assignment"
_FILES = limits.Limit(1000, N_("an assignment may have at most {limit} files"))


def read_assignment(uploads: Sequence[File]) -> tuple[Assignment, tuple[str, ...]]:
    """The assignment and lint's warnings. Raises ``Defects`` if lint finds an error.

    It is loaded from a scratch folder, so that it can include the built-in blocks.
    """
    files = {path: content for upload in uploads for path, content in _unpacked(upload)}
    _FILES.check(len(files))
    limits.FILE_SIZE.check(sum(map(len, files.values())))
    entry = _entry(list(files))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, safe_name(entry.parent.name or _UNNAMED))
        for path, content in files.items():
            if path.is_relative_to(entry.parent):
                write_whole(folder / path.relative_to(entry.parent), content)
        findings = lint(folder / entry.name)
        reports = [_report(finding).replace(f"{folder}{os.sep}", "") for finding in findings]
        if any(finding.severity == "error" for finding in findings):
            raise Defects([AssignmentError(report) for report in reports])
        return load_assignment(folder / entry.name), tuple(reports)


def _unpacked(upload: File) -> Iterator[tuple[PurePosixPath, bytes]]:
    own = _contained(upload.name)
    if own.suffix.lower() != ".zip":
        if not _is_hidden(upload.name):
            yield own, upload.content
        return
    with open_archive(upload.content) as archive:
        members = [x for x in archive.infolist() if not (x.is_dir() or _is_hidden(x.filename))]
        _FILES.check(len(members), upload.name)
        limits.FILE_SIZE.check(sum(member.file_size for member in members), upload.name)
        for member in members:
            yield own.with_suffix("") / _contained(member.filename), read_member(archive, member)


def _parts(name: str) -> list[str]:
    return [part for part in name.replace("\\", "/").split("/") if part != "."]


def _is_hidden(name: str) -> bool:
    return any(part.startswith((".", "__MACOSX")) for part in _parts(name))


def _contained(name: str) -> PurePosixPath:
    """A path that stays inside the folder, whatever the upload calls itself."""
    return PurePosixPath(*map(safe_name, _parts(name)))


def _entry(paths: list[PurePosixPath]) -> PurePosixPath:
    """The outermost assignment.yaml, else the only YAML file."""
    named = [path for path in paths if path.name == ENTRY_FILE]
    candidates = named or [path for path in paths if path.suffix.lower() in (".yaml", ".yml")]
    depth = min((len(path.parts) for path in candidates), default=0)
    outermost = [path for path in candidates if len(path.parts) == depth]
    if len(outermost) != 1:
        raise InputError(_("choose one assignment: its assignment.yaml, tables and figures"))
    return outermost[0]


def _report(finding: Finding) -> str:
    text = "; ".join(filter(None, (finding.message, finding.fix)))
    text = text if finding.severity == "error" else _("Warning: {text}", text=text)
    return str(AssignmentError(text, finding.place))

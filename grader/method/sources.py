"""The files that an assignment is made of: in a folder, or frozen in a course."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from grader.errors import AssignmentError
from grader.files import explain_os_error, shipped_folder
from grader.i18n import _
from grader.method.defects import suggestion

ENTRY_FILE = "assignment.yaml"
MAX_FILE_BYTES = 5_000_000
MAX_FILES = 100


class Sources:
    """Finds files by relative name, and keeps each one that was read in ``files``."""

    def __init__(self, frozen: Mapping[str, bytes] | None = None) -> None:
        self.files: dict[str, bytes] = {}
        self._frozen = frozen or {}

    def shown(self, name: str) -> str:
        """How messages name a file."""
        return name

    def find(self, written: str, place: str, beside: str = ENTRY_FILE) -> str:
        """The name in ``files`` of a file that ``beside`` refers to."""
        path = PurePosixPath(written.replace("\\", "/"))
        if path.is_absolute() or ".." in path.parts or ":" in written or "\0" in written:
            raise AssignmentError(_outside(written), place)
        for name in (str(PurePosixPath(beside).parent / path), str(path)):
            if name in self.files:
                return name
            if len(self.files) >= MAX_FILES:
                cause = _("the assignment has over {limit} files; join some", limit=MAX_FILES)
                raise AssignmentError(cause, place)
            if (content := self._read(name, place)) is not None:
                self.files[name] = content
                return name
        near = self._names_like(path)
        hint = suggestion(written, near) if near else _("; put it in the assignment's folder")
        raise AssignmentError(_("there is no file {name}", name=written) + hint, place)

    def _names_like(self, path: PurePosixPath) -> list[str]:
        return []

    def _read(self, name: str, place: str) -> bytes | None:
        return self._frozen.get(name)


class FolderSources(Sources):
    """The author's folder first, then the built-in assignments and what they share."""

    def __init__(self, entry: Path) -> None:
        super().__init__()
        self._entry = entry
        self._paths: dict[str, Path] = {}

    def shown(self, name: str) -> str:
        return str(self._paths.get(name, name))

    def _read(self, name: str, place: str) -> bytes | None:
        for folder in (self._entry.parent, shipped_folder("variants")):
            path = self._entry if name == ENTRY_FILE else folder / name
            try:
                if not os.path.isfile(path):  # noqa: PTH113 - never raises
                    continue
                if name != ENTRY_FILE and not path.resolve().is_relative_to(folder.resolve()):
                    raise AssignmentError(_outside(name), place)
                if path.stat().st_size > MAX_FILE_BYTES:
                    raise too_large(MAX_FILE_BYTES, str(path))
                self._paths[name] = path
                return path.read_bytes()
            except OSError as error:
                raise AssignmentError(explain_os_error(error), str(path)) from error
        return None

    def _names_like(self, path: PurePosixPath) -> list[str]:
        from difflib import get_close_matches

        names: list[str] = []
        for folder in (self._entry.parent, shipped_folder("variants")):
            with suppress(OSError, ValueError):
                names += (str(path.parent / x.name) for x in (folder / path.parent).iterdir())
        return get_close_matches(str(path)[:100], names, n=1, cutoff=0.7)


def too_large(limit: int, place: str) -> AssignmentError:
    cause = _("the file is larger than {limit} kB; make it smaller", limit=limit // 1000)
    return AssignmentError(cause, place)


def _outside(name: str) -> str:
    return _("{name} lies outside the assignment's folder; copy it there", name=name)

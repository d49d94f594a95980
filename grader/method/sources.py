"""The files that an assignment is made of: in a folder, or frozen in a course."""

from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from grader.errors import AssignmentError
from grader.files import explain_os_error, shipped_folder
from grader.i18n import _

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
            raise AssignmentError(_("a file must lie inside the assignment's folder"), place)
        for name in (str(PurePosixPath(beside).parent / path), str(path)):
            if name in self.files:
                return name
            if len(self.files) >= MAX_FILES:
                cause = _("an assignment may have at most {limit} files", limit=MAX_FILES)
                raise AssignmentError(cause, place)
            if (content := self._read(name)) is not None:
                self.files[name] = content
                return name
        raise AssignmentError(_("there is no file {name}", name=written), place)

    def _read(self, name: str) -> bytes | None:
        return self._frozen.get(name)


class FolderSources(Sources):
    """The author's folder first, then the built-in assignments and what they share."""

    def __init__(self, entry: Path) -> None:
        super().__init__()
        self._entry = entry
        self._paths: dict[str, Path] = {}

    def shown(self, name: str) -> str:
        return str(self._paths.get(name, name))

    def _read(self, name: str) -> bytes | None:
        for folder in (self._entry.parent, shipped_folder("variants")):
            path = self._entry if name == ENTRY_FILE else folder / name
            try:
                if not path.is_file():
                    continue
                if name != ENTRY_FILE and not path.resolve().is_relative_to(folder.resolve()):
                    cause = _("a file must lie inside the assignment's folder")
                    raise AssignmentError(cause, str(path))
                if path.stat().st_size > MAX_FILE_BYTES:
                    cause = _("the file is larger than {limit} kB", limit=MAX_FILE_BYTES // 1000)
                    raise AssignmentError(cause, str(path))
                self._paths[name] = path
                return path.read_bytes()
            except OSError as error:
                raise AssignmentError(explain_os_error(error), str(path)) from error
        return None

"""Start an assignment's folder."""

import json
from pathlib import Path, PurePosixPath

from grader.authoring.schema import json_schema
from grader.authoring.starter import starter_files
from grader.errors import InputError
from grader.files import write_whole
from grader.i18n import _
from grader.method import Assignment
from grader.method.sources import ENTRY_FILE

SCHEMA_FILE = "assignment.schema.json"
_SCHEMA_COMMENT = b"# yaml-language-server: $schema="


def create(folder: Path, original: Assignment | None = None) -> list[Path]:
    """Write the starter, or a copy of ``original`` with all that it includes; list the files."""
    if folder.exists() and (not folder.is_dir() or any(map(_is_visible, folder.iterdir()))):
        raise InputError(_("something is here already; name a new or empty folder"), str(folder))
    files = dict(original.files) if original else starter_files()
    files[SCHEMA_FILE] = json.dumps(json_schema(), indent=1).encode() + b"\n"
    # The main file comes last, so that a folder which has it has everything.
    for name in sorted(files, key=lambda name: name == ENTRY_FILE):
        write_whole(folder / name, _linked_to_schema(name, files[name]))
    return [folder / name for name in files]


def _is_visible(path: Path) -> bool:
    return not path.name.startswith(".")


def _linked_to_schema(name: str, content: bytes) -> bytes:
    path = PurePosixPath(name)
    # Nothing may stand before a byte order mark.
    if path.suffix != ".yaml" or _SCHEMA_COMMENT in content or not content[:1].isascii():
        return content
    link = "../" * (len(path.parts) - 1) + SCHEMA_FILE
    return _SCHEMA_COMMENT + link.encode() + b"\n" + content

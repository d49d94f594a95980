"""A course's name as it was typed, where a folder's name cannot hold all its signs."""

from contextlib import suppress
from pathlib import Path

from grader.files import safe_name, write_whole

_FILE = "name.txt"
_LONGEST = 200


def keep_name(folder: Path, name: str) -> None:
    if name != folder.name:
        write_whole(folder / _FILE, name.encode())


def course_name(folder: Path) -> str:
    """A folder that has been renamed since goes by its new name."""
    with suppress(OSError, UnicodeError), (folder / _FILE).open(encoding="utf-8") as file:
        if safe_name(name := file.read(_LONGEST)) == folder.name:
            return name
    return folder.name

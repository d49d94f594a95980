"""What is remembered between starts: the recent courses and the page's language."""

import json
from contextlib import suppress
from pathlib import Path

import platformdirs

from grader.errors import StorageError
from grader.files import write_whole
from grader.i18n import LANGUAGES

_NAME = "step-grader"
_MOST_RECENT = 20


def courses_folder() -> Path:
    """Where the page makes new courses."""
    return platformdirs.user_documents_path() / _NAME


def recent_courses() -> list[Path]:
    """The latest first. One on a drive that is unplugged now stays in the list."""
    saved = _read().get("recent")
    return [Path(x) for x in saved if isinstance(x, str)] if isinstance(saved, list) else []


def remember_course(folder: Path) -> None:
    recent = dict.fromkeys(map(str, (folder, *recent_courses())))
    _write(recent=list(recent)[:_MOST_RECENT])


def saved_language() -> str | None:
    saved = _read().get("language")
    return str(saved) if saved in LANGUAGES else None


def remember_language(code: str) -> None:
    _write(language=code)


def _file() -> Path:
    return platformdirs.user_config_path(_NAME, appauthor=False) / "page.json"


def _read() -> dict[str, object]:
    with suppress(OSError, ValueError):
        if isinstance(saved := json.loads(_file().read_bytes()), dict):
            return saved
    return {}


def _write(**changes: object) -> None:
    """These are conveniences, so a profile that cannot be written stops nothing."""
    with suppress(StorageError):
        write_whole(_file(), json.dumps(_read() | {"format": 1} | changes, indent=1).encode())

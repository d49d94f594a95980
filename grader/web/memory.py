"""What the running page holds between requests. All that matters is in the course."""

import hashlib
import os
import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from grader.course import Exported, Regraded
from grader.i18n import LANGUAGES
from grader.intake import Roster
from grader.method import Assignment
from grader.web import preferences

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Notice:
    """What the teacher is told after a form. ``file`` is the address of a file to save."""

    text: str
    details: tuple[str, ...] = ()
    is_error: bool = False
    file: str = ""
    regraded: Regraded | None = None


@dataclass(frozen=True, slots=True)
class ClassList:
    """A list that has been read but not issued to. No roster means the course's own students."""

    roster: Roster | None
    group: str | None
    pasted: str = ""


class Kept(Generic[T]):
    """The latest few things of one kind, each under a random key."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._things: dict[str, T] = {}

    def add(self, thing: T) -> str:
        key = f"k{secrets.token_hex(6)}"
        self._things[key] = thing
        for old in list(self._things)[: -self._most]:
            self._things.pop(old, None)
        return key

    def get(self, key: str) -> T | None:
        return self._things.get(key)


class Memory:
    """Each address names its course, so two tabs can show two courses."""

    def __init__(self, course: Path | None = None, language: str | None = None) -> None:
        self.chosen_language = language or preferences.saved_language()
        self.folders: dict[str, Path] = {}
        self.assignments = Kept[Assignment](20)
        self.class_lists = Kept[ClassList](20)
        self.files = Kept[Exported](8)
        self.notices: dict[str, Notice] = {}
        self.progress: dict[str, tuple[int, int]] = {}
        self.first_course = self.open(course) if course else None

    def open(self, folder: Path) -> str:
        """The key that stands for a course's folder in addresses."""
        folder = folder.resolve()
        key = hashlib.sha256(os.fsencode(folder)).hexdigest()[:10]
        self.folders[key] = folder
        preferences.remember_course(folder)
        return key

    def language(self, accepted: Iterable[str]) -> str:
        codes = (tag[:2].lower() for tag in accepted)
        return self.chosen_language or next((x for x in codes if x in LANGUAGES), LANGUAGES[0])

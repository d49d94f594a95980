"""What comes in, once it is read: people, uploaded files and submissions."""

import hashlib
import json
from dataclasses import asdict, dataclass, field, fields
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any, Literal, NamedTuple


@dataclass(frozen=True, slots=True, kw_only=True)
class Identity:
    """What one source knows of a person; the rest is empty.

    ``id`` is the roster's id, Moodle's ID number or Canvas's SIS User ID; ``username`` is Moodle's
    or Canvas's SIS Login ID. ``participant`` is Moodle's number, good for one assignment only.
    """

    id: str = ""
    name: str = ""
    email: str = ""
    username: str = ""
    canvas_id: str = ""
    participant: str = ""

    @property
    def label(self) -> str:
        known = self.id or self.email or self.name or self.username
        return known or self.canvas_id or self.participant


@dataclass(frozen=True, slots=True, kw_only=True)
class RosterEntry(Identity):
    group: str = ""
    variant: int | None = None
    line: int = 0


@dataclass(frozen=True, slots=True)
class Roster:
    """``columns`` says how it was read: an entry's field, and the headers that it came from."""

    entries: tuple[RosterEntry, ...]
    columns: dict[str, str]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Upload:
    """One file. ``name`` is its path, through any archives; ``sender`` is the LMS's word."""

    name: str
    content: bytes
    sender: Identity | None = None
    sent_at: datetime | None = None


@dataclass(frozen=True, slots=True)
class Refusal:
    """A file, or a row of one, that cannot be graded."""

    file: str
    reason: str
    sender: Identity | None = None


EntryKind = Literal["text", "number", "date", "formula", "split"]


class Entry(NamedTuple):
    """One answer as the file has it, under the name that the file gives its step.

    Its kind is how the file held it: as typed text, in a spreadsheet's number, date or
    uncalculated formula cell, or split over cells in a way that cannot be put together.
    ``unit_beside`` is what a column of units says, which changes no reading.
    """

    name: str
    text: str
    kind: EntryKind = "text"
    line: int = 0
    unit_beside: str = ""


@dataclass(frozen=True, slots=True)
class Submission:
    """One student's work, not yet read against a task. Blank answers have no entry.

    ``student`` is whatever the file says under that heading: an id, an e-mail or a name.
    ``decimal_mark`` is what the file's separator or form suggests, if anything.
    ``line`` is the student's row in a class table, and ``original`` a file of the student's own.
    ``sent_at`` has no time zone: it is the clock time that the table or the archive shows.
    """

    file: str
    entries: tuple[Entry, ...]
    student: str = ""
    name: str = ""
    email: str = ""
    assignment: str = ""
    variant: int | None = None
    shuffle: int = 0
    givens: tuple[Entry, ...] = ()
    decimal_mark: str = ""
    sender: Identity | None = None
    sent_at: datetime | None = None
    line: int = 0
    warnings: tuple[str, ...] = ()
    original: bytes = field(default=b"", compare=False, repr=False)

    @property
    def label(self) -> str:
        """Who it seems to be from; with nothing better, the file's name."""
        stated = self.student or self.email or self.name or (self.sender and self.sender.label)
        stem = PurePosixPath(self.file).stem
        return stated or (f"{stem}:{self.line}" if self.is_class_row else stem)

    @property
    def is_class_row(self) -> bool:
        """Whether the file holds other students' work too."""
        return bool(self.line) and not self.original

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def place_of(self, entry: Entry) -> str:
        return f"{self.file}:{entry.line}" if entry.line else self.place

    @property
    def content(self) -> bytes:
        """The bytes to keep: the student's own file, or their part of a class table as JSON."""
        return self.original or json.dumps(self.as_json(), ensure_ascii=False).encode()

    @property
    def fingerprint(self) -> str:
        """Equal for the same work from the same person, wherever in a grown export it stands."""
        who = [self.label, self.name, self.email, self.sender and asdict(self.sender)]
        # An archive's dates change with each download; a response's time is part of it.
        responded = self.sent_at.isoformat() if self.line and self.sent_at else None
        work = sorted(entry[:3] for entry in (*self.givens, *self.entries))
        facts = [who, responded, self.assignment, self.variant, self.shuffle, work]
        return hashlib.sha256(json.dumps(facts).encode()).hexdigest()

    def as_json(self) -> dict[str, Any]:
        """All but ``original``: enough to mark the work again."""
        plain = {item.name: getattr(self, item.name) for item in fields(self) if item.compare}
        return plain | {
            "entries": [list(entry) for entry in self.entries],
            "givens": [list(entry) for entry in self.givens],
            "sender": self.sender and asdict(self.sender),
            "sent_at": self.sent_at and self.sent_at.isoformat(),
            "warnings": list(self.warnings),
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Submission":
        restored: dict[str, Any] = {
            "entries": tuple(Entry(*entry) for entry in data["entries"]),
            "givens": tuple(Entry(*entry) for entry in data["givens"]),
            "sender": data["sender"] and Identity(**data["sender"]),
            "sent_at": data["sent_at"] and datetime.fromisoformat(data["sent_at"]),
            "warnings": tuple(data["warnings"]),
        }
        return cls(**data | restored)

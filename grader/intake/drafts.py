"""A submission while its file is being read, whatever the layout."""

import re
from collections.abc import Mapping
from datetime import datetime
from functools import lru_cache

from grader.grids import DateCell, FormulaCell, NumberCell, limits, unguarded
from grader.i18n import _
from grader.intake.headings import field_of, is_same_heading
from grader.intake.records import Entry, EntryKind, Refusal, Submission, Upload
from grader.intake.spelling import id_key, shortened, tidy
from grader.intake.step_names import StepNames

STEP, GIVEN = "a step", "a given"
_FORM_ROWS = ("student", "name", "assignment", "variant", "shuffle")
NAME_PARTS = ("surname", "first_name", "patronymic")
PERSON = ("student", "id", "name", *NAME_PARTS, "email", "username")
_FACTS = (*PERSON, "assignment", "variant", "shuffle", "decimal_mark")
_NO_LETTERS = re.compile(r"[-0-9.,; ]*")
_WHOLE = re.compile(r"(?:[^\W\d]+\.? ?)?[№#]? ?([0-9]{1,18})(?:[.,]0*)?")


class SplitCell(str):
    """Neighbouring cells that hold one answer or more, with no telling where each begins."""

    __slots__ = ()


_KINDS: dict[type, EntryKind] = {
    NumberCell: "number",
    DateCell: "date",
    FormulaCell: "formula",
    SplitCell: "split",
}


class Labels:
    """What each label of a file stands for: a step, a given, or a fact such as the student."""

    def __init__(self, steps: StepNames, named: Mapping[str, str]) -> None:
        self.steps = steps
        self.named = dict(named)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)
        self.is_known = lru_cache(maxsize=4096)(self._is_known)

    def _is_known(self, label: str) -> bool:
        """Whether it is more than a number: a fact, a given, or a step by its name."""
        if _NO_LETTERS.fullmatch(label) and not self.named:
            return False
        role, name = self.meaning(label)
        return role != STEP or bool(self.steps.find(name).ids)

    def _meaning(self, label: str) -> tuple[str, str]:
        """Its role, and the name to keep it under. An unknown label is taken for a step's."""
        label = tidy(label)
        for field, heading in self.named.items():
            if is_same_heading(label, heading):
                return (STEP, field) if field in self.steps.units else (field, field)
        if label not in _FORM_ROWS:
            if given := self.steps.given(label):
                return GIVEN, given
            if self.steps.find(label).ids:
                return STEP, label
        return field_of(label) or STEP, label


class Draft:
    def __init__(self, file: str, labels: Labels, decimal_mark: str = "", line: int = 0) -> None:
        self.file = file
        self.line = line
        self.entries: list[Entry] = []
        self.sent_at: datetime | None = None
        self.fault = ""
        self.is_form = False
        """Whether the file names steps, even if it leaves them blank."""
        self._labels = labels
        self._decimal_mark = decimal_mark
        self._facts: dict[str, str] = {}
        self._givens: list[Entry] = []
        self._warnings: list[tuple[int, str]] = []

    @property
    def assignment(self) -> str:
        return self._facts.get("assignment", "")

    def put(self, label: str, cell: str, line: int) -> None:
        role, name = self._labels.meaning(label)
        self.is_form = self.is_form or (role == STEP and self._labels.steps.is_step(name))
        if not (text := cell.strip()):
            return
        if role in (STEP, GIVEN):
            entry = Entry(name, text, _KINDS.get(type(cell), "text"), line)
            (self.entries if role == STEP else self._givens).append(entry)
            if len(self.entries) + len(self._givens) > limits.ANSWERS.most:
                raise limits.ANSWERS.error()
        elif role in _FACTS and text.strip("-–—?"):
            text = tidy(unguarded(text))
            earlier = self._facts.setdefault(role, text)
            if earlier != text and id_key(earlier) != id_key(text):
                self.fault = _(
                    "“{name}” is both {first} and {second}; one piece of work can have only one",
                    name=shortened(name),
                    first=shortened(earlier),
                    second=shortened(text),
                )

    def warn(self, message: str, line: int = 0) -> None:
        self._warnings.append((line or self.line, message))

    def finish(self, upload: Upload, original: bytes) -> Submission | Refusal:
        facts = self._facts
        if self.fault:
            return Refusal(self._place(self.line), self.fault, upload.sender)
        if not self.entries:
            self.warn(_("no answer is filled in"))
        login = facts.get("username", "")
        student = facts.get("id") or facts.get("student") or ("" if "@" in login else login)
        name = full_name(facts) or (facts.get("student", "") if "id" in facts else "")
        variant, shuffle = self._whole("variant"), self._whole("shuffle")
        mark = facts.get("decimal_mark", "")
        return Submission(
            self.file,
            tuple(self.entries),
            student=student,
            name=name,
            email=facts.get("email") or (login if "@" in login else ""),
            assignment=self.assignment,
            variant=variant,
            shuffle=shuffle or 0,
            givens=tuple(self._givens),
            decimal_mark=mark if mark in (".", ",") else self._decimal_mark,
            sender=upload.sender,
            sent_at=self.sent_at or upload.sent_at,
            line=self.line,
            warnings=tuple(f"{self._place(line)}: {text}" for line, text in self._warnings),
            original=original,
        )

    def _whole(self, field: str) -> int | None:
        if not (text := self._facts.get(field)):
            return None
        if (number := whole_number(text)) is None:
            self.warn(f"{field}: " + _("“{text}” is not a whole number", text=shortened(text)))
        return number

    def _place(self, line: int) -> str:
        return f"{self.file}:{line}" if line else self.file


def whole_number(text: str) -> int | None:
    """``3``, ``3.0``, ``№3`` or ``Variant 3``."""
    return int(found[1]) if (found := _WHOLE.fullmatch(text)) else None


def full_name(facts: Mapping[str, str]) -> str:
    """The surname leads in Cyrillic, as class lists have it, and comes last otherwise."""
    surname, *others = (facts.get(part, "") for part in NAME_PARTS)
    parts = (surname, *others) if re.search("[Ѐ-ӿ]", surname) else (*others, surname)
    return facts.get("name") or " ".join(filter(None, parts))

"""A submission while its file is being read, whatever the layout."""

from datetime import datetime

from grader.grids import DateCell, FormulaCell, NumberCell, limits, unguarded
from grader.i18n import _
from grader.intake.facts import email_address, full_name, whole_number
from grader.intake.headings import PERSON
from grader.intake.labels import GIVEN, STEP, Labels
from grader.intake.records import Entry, EntryKind, Refusal, Submission, Upload
from grader.intake.spelling import id_key, shortened, tidy

_FACTS = (*PERSON, "assignment", "variant", "shuffle", "decimal_mark")


class SplitCell(str):
    """Neighbouring cells that hold one answer or more, with no telling where each begins."""

    __slots__ = ()


_KINDS: dict[type, EntryKind] = {
    NumberCell: "number",
    DateCell: "date",
    FormulaCell: "formula",
    SplitCell: "split",
}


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

    def put(self, label: str, cell: str, line: int, unit_beside: str = "") -> None:
        role, name = self._labels.meaning(label)
        self.is_form = self.is_form or (role == STEP and self._labels.steps.is_step(name))
        if not (text := cell.strip()):
            return
        if role in (STEP, GIVEN):
            entry = Entry(name, text, _KINDS.get(type(cell), "text"), line, unit_beside)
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
            email=email_address(facts),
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

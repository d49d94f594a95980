"""A submission's entries, read against the task that they answer."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from grader import units
from grader.errors import InputError
from grader.i18n import _, format_number
from grader.intake.cut_givens import uncut
from grader.intake.numbers import marks_in, other_mark, plain_number
from grader.intake.records import Entry, Submission
from grader.intake.spelling import shortened, tidy
from grader.intake.step_names import Named, StepNames, step_names
from grader.intake.values import LONGEST_ANSWER, read_entry
from grader.method import Assignment, Step, Task
from grader.method.answers import Answer, Misfit, Number, Unreadable

_MOST_WARNINGS = 20
_BARE_NUMBER = re.compile(r"[-−+]?\d[\d\s.,]*")


def read_answers(submission: Submission, task: Task) -> tuple[dict[str, Answer], list[str]]:
    """Answers by step id, and warnings for the teacher. A step with no entry has no key."""
    reader = _Reader(submission, task)
    return reader.read(), reader.warnings


def typed_answers(
    task: Task, texts: Mapping[str, str], decimal_mark: str = ""
) -> dict[str, Answer]:
    """Answers that come from no file. ``decimal_mark`` serves where the texts show none."""
    entries = tuple(Entry(name, text) for name, text in texts.items() if text.strip())
    return _Reader(Submission("", entries, decimal_mark=decimal_mark), task).read()


def read_givens(submission: Submission, assignment: Assignment) -> dict[str, float | str]:
    """The givens that an answer form carries."""
    givens: dict[str, float | str] = {}
    for entry in submission.givens:
        place = submission.place_of(entry)
        value = _read_given(assignment, uncut(entry, assignment, submission.variant, place), place)
        if givens.setdefault(entry.name, value) != value:
            raise InputError(_("“{name}” is given twice, differently", name=entry.name), place)
    return givens


def read_given(assignment: Assignment, given_id: str, text: str) -> float | str:
    """A number in the given's unit, or the id of its row."""
    return _read_given(assignment, Entry(given_id, text), "")


def _read_given(assignment: Assignment, entry: Entry, place: str) -> float | str:
    given = next((given for given in assignment.givens if given.id == entry.name), None)
    if given is None:
        known = ", ".join(given.id for given in assignment.givens)
        cause = _("the assignment has no given “{name}”; it has: {known}")
        raise InputError(cause.format(name=shortened(entry.name), known=known), place)
    rows = assignment.rows(given.id) if given.entry == "name" else ()
    reading = read_entry(entry, given, (rows, rows))
    if isinstance(reading, Number):
        return reading.value
    if isinstance(reading, str):
        return reading
    reason = reading.reason if isinstance(reading, Unreadable | Misfit) else _("it has no value")
    raise InputError(f"{given.id}: {reason}", place)


class _Reader:
    def __init__(self, submission: Submission, task: Task) -> None:
        self.warnings: list[str] = []
        self._submission = submission
        self._task = task
        self._steps = task.plan.by_id
        self._answers: dict[str, Answer] = {}
        self._marks: set[str] = set()

    def read(self) -> dict[str, Answer]:
        # What reads one way goes first, since it shows the student's decimal mark.
        waiting = []
        for entry, step, unit in self._named_entries():
            plain, proven, doubtful = _first_look(entry, step, unit)
            self._marks.add(proven)
            if entry.unit_beside and not unit:
                self._check_unit(entry, step)
            if plain and not doubtful:
                self._keep(entry, step, plain)
            else:
                waiting.append((entry, step, unit, plain, doubtful))
        for item in waiting:
            self._read(*item)
        return self._answers

    def _read(
        self, entry: Entry, step: Step, unit: str, answer: Answer | None, doubtful: str
    ) -> None:
        mark = self._decimal_mark(doubtful) if doubtful else ""
        if answer is None or mark != doubtful:
            rows = self._task.rows(step.id) if step.entry == "name" else ((), ())
            answer = Answer(_written(entry, unit), read_entry(entry, step, rows, mark, unit))
        self._keep(entry, step, answer)
        # A dot read as a decimal point surprises nobody.
        is_plain = mark == doubtful and (mark == "." or mark in self._marks)
        if doubtful and not is_plain and isinstance(answer.reading, Number):
            message = _(
                "{step}: “{typed}” may be a decimal or grouped thousands; it is read as {value}",
                step=step.id,
                typed=shortened(entry.text),
                value=format_number(answer.reading.value, 12),
            )
            self._warn(entry, message)

    def _check_unit(self, entry: Entry, step: Step) -> None:
        if entry.text[-1].isdigit() and _is_another_unit(entry.unit_beside, step.unit):
            message = _(
                "{step}: the unit column says {typed}, but a bare number is read in {unit}; "
                "write the unit in the answer itself",
                step=step.id,
                typed=entry.unit_beside,
                unit=units.label(step.unit) or "1",
            )
            self._warn(entry, message)

    def _decimal_mark(self, doubtful: str) -> str:
        if doubtful in self._marks:
            return doubtful
        if other_mark(doubtful) in self._marks:
            return other_mark(doubtful)
        # None of our languages groups by dots, so a file's separator alone does not make it so.
        return "." if doubtful == "." else self._submission.decimal_mark or ","

    def _keep(self, entry: Entry, step: Step, answer: Answer) -> None:
        earlier = self._answers.get(step.id)
        if earlier is None or earlier.reading is None:
            self._answers[step.id] = answer
        elif answer.reading is not None and _meaning(earlier) != _meaning(answer):
            reason = _("the step is answered twice, with different values")
            both = f"{earlier.written} | {answer.written}"[:LONGEST_ANSWER]
            self._answers[step.id] = Answer(both, Unreadable(reason))
            self._warn(entry, f"{step.id}: {reason}")

    def _named_entries(self) -> Iterator[tuple[Entry, Step, str]]:
        entries = self._submission.entries
        if all(entry.name in self._steps for entry in entries):
            yield from ((entry, self._steps[entry.name], "") for entry in entries)
            return
        names = step_names(self._task.assignment)
        recased = names.recased_ids(entry.name for entry in entries)
        for entry in entries:
            named = recased.get(entry.name) or names.find(entry.name)
            if len(ids := self._ids(named)) == 1:
                yield entry, self._steps[ids[0]], named.unit
            elif len(self.warnings) <= _MOST_WARNINGS and entry.text.strip("-–—?"):
                self._warn(entry, _why_unused(entry, named, ids, names))

    def _ids(self, named: Named) -> list[str]:
        ids = [step for step in named.ids if step in self._steps]
        if not named.number or len(ids) == 1:
            return ids
        numbers = self._task.numbers
        fitting = ids if named.ids else numbers
        return [step for step in fitting if numbers.get(step) == named.number] or ids

    def _warn(self, entry: Entry, message: str) -> None:
        if len(self.warnings) < _MOST_WARNINGS:
            self.warnings.append(f"{self._submission.place_of(entry)}: {message}")
        elif len(self.warnings) == _MOST_WARNINGS:
            self.warnings.append(f"{self._submission.place}: " + _("further warnings are left out"))


def _first_look(entry: Entry, step: Step, unit: str) -> tuple[Answer | None, str, str]:
    """The answer if it is bare digits; the decimal mark that it proves; one that is in doubt."""
    if step.entry != "number" or len(entry.text) > LONGEST_ANSWER:
        return None, "", ""
    plain = None if unit else plain_number(entry.text)
    if entry.kind == "text":
        return plain or (None, *marks_in(tidy(entry.text)))
    # A spreadsheet's number says nothing of how its owner types.
    answer = plain[0] if plain and entry.kind == "number" else None
    return answer, "", ""


@lru_cache(maxsize=256)
def _is_another_unit(typed: str, wanted: str) -> bool:
    try:
        return units.factor(typed, wanted) != 1
    except (units.UnknownUnit, units.WrongDimension):
        return False


def _written(entry: Entry, unit: str) -> str:
    """With the unit from its header, or a bare 50 in kN would be quoted as 50 N."""
    text = entry.text[:LONGEST_ANSWER]
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _meaning(answer: Answer) -> object:
    return answer.reading.value if isinstance(answer.reading, Number) else answer.reading


def _why_unused(entry: Entry, named: Named, ids: list[str], names: StepNames) -> str:
    if not (shown := shortened(entry.name)):
        return _("“{text}” is beside no step, and is not used", text=shortened(entry.text))
    if ids:
        message = _("“{name}” fits several steps, so its answer is not used: {steps}")
        return message.format(name=shown, steps=", ".join(ids))
    if named.ids:
        return _("this variant has no step “{name}”, so its answer is not used", name=shown)
    message = _("there is no step “{name}”, so its answer is not used", name=shown)
    nearest = names.nearest(entry.name)
    return f"{message}; " + _("perhaps {names}", names=nearest) if nearest else message

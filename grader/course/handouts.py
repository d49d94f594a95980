"""The files that go out with an issuance: sheets, forms, the files to print, and the key."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from pathlib import Path

from grader import documents
from grader.course.due import due_of
from grader.course.outcomes import Handout
from grader.course.people import load_students, remember_labels
from grader.course.progress import Progress, tracked
from grader.course.records import Issuance, IssuedTask, Student
from grader.course.revisions import distinct_name
from grader.course.shelf import Shelf, alongside, student_stem, typeset_paths
from grader.course.store import Store, as_text, digest_of
from grader.course.tasks import load_tasks
from grader.course.templates import template_digests, thawed_templates
from grader.documents.model import Document
from grader.i18n import use_language
from grader.method import Task
from grader.solver import solve

_KEY = "key"
_PRINT = "print"


class Handouts:
    """Knows where each file belongs; ``make`` writes those that are absent or out of date."""

    def __init__(self, store: Store, issuance: Issuance) -> None:
        self._store = store
        self._issuance = issuance
        tasks = load_tasks(store, issuance)
        self._everyone = [s for s in load_students(store).values() if s.key in tasks]
        self.issued = {s: tasks[s.key][-1] for s in self._everyone if not s.withdrawn}
        self._due = {s: due_of(issuance, s, x, tasks[s.key][0]) for s, x in self.issued.items()}
        self._task = cache(self._task_of)
        self._print_files = _print_files(list(self.issued))

    def of(self, student: Student, *, is_new: bool = False) -> Handout:
        forms = (self._issuance.folder / path for path in _forms(student))
        return Handout(student, self.issued[student], is_new, self._path(_sheet(student)), *forms)

    @property
    def to_print(self) -> dict[str, Path]:
        return {group: self._path(name) for group, (name, _members) in self._print_files.items()}

    @property
    def key(self) -> Path:
        return self._path(_KEY)

    def make(self, progress: Progress | None = None) -> None:
        issuance = self._issuance
        remember_labels(self._store, self.issued)
        shelf = Shelf(self._store, issuance, "handout")
        for student in self._everyone:
            if student.withdrawn:
                shelf.keep([*_forms(student), *typeset_paths(_sheet(student), issuance.engine)])
        looks = (issuance.revision, issuance.language, issuance.formulas, issuance.engine)
        common = digest_of(looks, template_digests(self._store, issuance))
        marks = {
            s: digest_of(common, s.person, task.key, str(self._due[s]))
            for s, task in self.issued.items()
        }
        with use_language(issuance.language), thawed_templates(self._store, issuance) as templates:
            forms = self._stale_forms(shelf, marks)
            files = self._stale_documents(shelf, marks, progress)
            typeset = documents.render(files, issuance.engine, templates) if files else ()
            shelf.stock(alongside(typeset, self._form_files(forms)), progress)
        statement = "UPDATE task SET printed = 1 WHERE issuance = ? AND NOT printed"
        self._store.execute(statement, (issuance.key,))

    def _task_of(self, student: Student) -> Task:
        return self.issued[student].under(self._issuance.assignment)

    def _path(self, name: str) -> Path:
        return self._issuance.folder / typeset_paths(name, self._issuance.engine)[0]

    def _stale_forms(self, shelf: Shelf, marks: Mapping[Student, str]) -> dict[Student, bytes]:
        stale = {}
        for student, mark in marks.items():
            *tables, page = _forms(student)
            # Someone may be filling a form in where it lies, so only a real change replaces it.
            csv = documents.csv_form(self._task(student), student.person, self._issuance.name)
            if shelf.lacks(tables, hashlib.sha256(csv).hexdigest()) | shelf.lacks([page], mark):
                stale[student] = csv
        return stale

    def _form_files(self, forms: Mapping[Student, bytes]) -> Iterator[tuple[str, bytes]]:
        from grader.documents.phone_form import phone_form

        name = self._issuance.name
        for student, csv in forms.items():
            task = self._task(student)
            page = phone_form(
                task,
                student=student.label,
                name=student.name,
                group=student.group,
                assignment=name,
                formulas=self._issuance.formulas,
                due=self._due[student],
            )
            xlsx = documents.xlsx_form(task, student.person, name)
            yield from zip(_forms(student), (csv, xlsx, page), strict=True)

    def _stale_documents(
        self, shelf: Shelf, marks: Mapping[Student, str], progress: Progress | None
    ) -> dict[str, list[Document]]:
        def lacks(name: str, members: Sequence[Student]) -> bool:
            paths = typeset_paths(name, self._issuance.engine)
            return bool(members) and shelf.lacks(paths, digest_of([marks[s] for s in members]))

        @cache
        def sheet(student: Student) -> Document:
            formulas, due = self._issuance.formulas, self._due[student]
            return documents.sheet(self._task(student), student.person, formulas=formulas, due=due)

        wanted = {_sheet(student): [student] for student in marks} | dict(
            self._print_files.values()
        )
        stale = [(name, own) for name, own in wanted.items() if lacks(name, own)]
        files = {name: list(map(sheet, own)) for name, own in tracked(stale, progress)}
        if lacks(_KEY, list(marks)):
            files[_KEY] = self._key(progress)
        return files

    def _key(self, progress: Progress | None) -> list[Document]:
        sharing = defaultdict(list)
        for student, issued in self.issued.items():
            sharing[_sameness(issued)].append(student)
        solutions, keys = {}, []
        for same, owners in tracked(sharing.items(), progress):
            solutions[same] = solve(self._task(owners[0]))
            keys.append(documents.key(solutions[same], [student.person for student in owners]))
        entries = [(s.person, solutions[_sameness(task)]) for s, task in self.issued.items()]
        return [documents.key_summary(entries), *keys]


def _sameness(task: IssuedTask) -> str:
    return as_text([task.variant, task.givens, task.shuffle, task.step_order])


def _sheet(student: Student) -> str:
    return f"sheets/{student_stem(student)}"


def _forms(student: Student) -> list[str]:
    return [f"forms/{student_stem(student)}.{suffix}" for suffix in ("csv", "xlsx", "html")]


def _print_files(students: list[Student]) -> dict[str, tuple[str, list[Student]]]:
    """By group, the file's name and who is in it. The class's file has one group after another."""
    groups = defaultdict(list)
    for student in students:
        groups[student.group].append(student)
    files = {"": (_PRINT, list(chain(*groups.values())))}
    for group, members in groups.items():
        if group:
            own = distinct_name(f"{_PRINT} {group}", (name for name, _members in files.values()))
            files[group] = (own if len(groups) > 1 else _PRINT, members)
    return files

"""An invented class: its roster, and the mixed work that it hands in."""

import csv
import io
import random
from collections.abc import Sequence

from grader.grids import read_grids
from grader.i18n import language
from grader.method import Task
from grader.method.steps import FormulaStep
from grader.simulation.works import (
    Texts,
    honest_work,
    work_with_failed_check,
    work_with_mistake,
    work_with_slip,
)

_LOCALES = {"en": "en_GB", "uk": "uk_UA", "ru": "ru_RU"}
_GROUPS = {"en": "ME-{}", "uk": "МБ-{}", "ru": "МС-{}"}
_SEED = 7
_CAST = (
    *("clean", "mistake", "clean", "slip", "clean", "failed check", "clean", "mistake"),
    *("clean", "absent", "slip", "clean", "unfinished", "clean", "mistake"),
)
_COPIER = 20


def invented_roster(size: int) -> bytes:
    """A CSV of two groups, with names in the current language."""
    from faker import Faker

    faker = Faker(_LOCALES[language()])
    faker.seed_instance(_SEED)
    names: set[str] = set()
    rows = [("id", "name", "group", "email")]
    while (number := len(rows)) <= size:
        if number % 3:
            first, last = faker.first_name_male(), faker.last_name_male()
        else:
            first, last = faker.first_name_female(), faker.last_name_female()
        name = f"{first} {last}" if language() == "en" else f"{last} {first}"
        if name not in names:
            names.add(name)
            group = _GROUPS[language()].format(21 if number <= size / 2 else 22)
            rows.append((f"s{number:02}", name, group, f"s{number:02}@example.org"))
    return _csv(rows, ",")


def class_work(tasks: Sequence[Task]) -> list[Texts | None]:
    """Mostly clean, with slips, a failed check, a copied sheet, and ``None`` for an absentee."""
    rng = random.Random(_SEED)
    works = [_work(_CAST[index % len(_CAST)], task, rng) for index, task in enumerate(tasks)]
    if len(tasks) > _COPIER:
        alike = (i for i in range(_COPIER) if tasks[i].plan is tasks[_COPIER].plan and works[i])
        works[_COPIER] = works[next(alike, _COPIER)]
    return works


def filled_form(form: bytes, texts: Texts) -> bytes:
    """An issued CSV form with answers in its last column."""
    grid = read_grids("form.csv", form)[0]
    rows = [[*row[:-1], texts.get(row[0], row[-1])] for row in grid.rows]
    return _csv(rows, grid.delimiter)


def _work(role: str, task: Task, rng: random.Random) -> Texts | None:
    if role == "absent":
        return None
    texts = None
    if role == "slip":
        texts = work_with_slip(task, rng)[0]
    elif role == "failed check":
        texts = work_with_failed_check(task, rng)
    elif role == "mistake":
        known = [
            (x.id, m.formula) for x in task.steps if isinstance(x, FormulaStep) for m in x.mistakes
        ]
        rng.shuffle(known)
        texts = next(filter(None, (work_with_mistake(task, rng, *pair) for pair in known)), None)
    texts = texts or honest_work(task, rng)
    return dict(list(texts.items())[:-3]) if role == "unfinished" else texts


def _csv(rows: Sequence[Sequence[str]], delimiter: str) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode("utf-8-sig")

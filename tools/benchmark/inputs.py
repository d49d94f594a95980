"""Invented classes and their work, as files in the current folder."""

import csv
import random
from pathlib import Path

from grader import course, load, solve
from grader.i18n import decimal_mark, format_number, use_language
from grader.simulation import key_work, work_with_slip
from grader.simulation.classroom import class_work, filled_form, invented_roster
from grader.solver import deal


def roster(size: int) -> str:
    path = Path(f"roster-{size}.csv")
    path.write_bytes(invented_roster(size))
    return str(path)


def filled_forms(name: str, course_folder: str, folder: Path) -> list[Path]:
    """An answer file from every student of a course."""
    issued = course.issue(course.Course(Path(course_folder)), name)
    tasks = [handout.task.under(issued.issuance.assignment) for handout in issued.handouts]
    folder.mkdir()
    for handout, task, texts in zip(issued.handouts, tasks, class_work(tasks), strict=True):
        form = handout.answer_form
        work = texts or key_work(solve(task.assignment, givens=task.givens))
        (folder / form.name).write_bytes(filled_form(form.read_bytes(), work))
    return sorted(folder.iterdir())


def work_with_a_slip(name: str, path: Path) -> None:
    """One student's file on variant 1, in the form that any language reads."""
    with use_language("en"):
        texts, _step = work_with_slip(load(name).task(1), random.Random(1))
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("step", "answer"), ("variant", "1"), *texts.items()])


def table_of_work(name: str, size: int, path: Path) -> None:
    """A row for each student, each with givens of their own."""
    assignment = load(name)
    dealt = deal(assignment, [None] * size, [], seed=1, individual=False, table_only=False)
    tasks = [assignment.task(x.number, x.givens, shuffle=x.shuffle) for x in dealt.variants]
    givens = [f"given.{given.id}" for given in assignment.givens]
    steps = dict.fromkeys(step.id for step in assignment.steps)
    with path.open("w", encoding="utf-8", newline="") as file:
        header = ["student", "variant", "shuffle", *givens, *steps]
        writer = csv.DictWriter(file, header, delimiter=delimiter())
        writer.writeheader()
        for number, (task, texts) in enumerate(zip(tasks, class_work(tasks), strict=True)):
            row = {"student": f"s{number}", "variant": task.variant, "shuffle": task.shuffle}
            for column, value in zip(givens, task.givens.values(), strict=True):
                row[column] = value if isinstance(value, str) else format_number(value, 12)
            writer.writerow(row | (texts or key_work(solve(assignment, givens=task.givens))))


def delimiter() -> str:
    return ";" if decimal_mark() == "," else ","

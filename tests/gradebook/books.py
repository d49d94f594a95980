"""Small invented classes for the tests of the exports."""

import csv
import io

from grader.gradebook import Column, Gradebook, Mark, Student
from grader.marking.result import Result, StepResult

HOSTILE = r"=1+1 \input{x} #let $&% <b>"
OLENA = Student("1", "007", "Тестенко Олена Іванівна", "КМ-21", "olena@example.edu", "007")
PETRO = Student("2", "s2", "Зразковий Петро", "КМ-21", "petro@example.edu", "s2")
IRYNA = Student("3", "s3", "Прикладна Ірина", "КМ-22", "iryna@example.edu", "s3")
TARAS = Student("4", "s4", "Вигаданий Тарас", "КМ-22", "taras@example.edu", "s4")


def step(id, status="ok", points=3.0, written="1", **more):
    return StepResult(id, 1, status, written, 1.0, "mm", 1.0, 0.99, 1.01, points, 3.0, **more)


def result(score, *steps, max_score=100, student="s", **more):
    return Result(student, 3, score, max_score, True, steps, **more)


def column(marks, name="beam", **more):
    return Column(name, {"force": "Force", "torque": "Torque"}, marks, **more)


def book(**more):
    """Olena has 87.5 and Petro 0; Iryna is held, and Taras has handed in nothing."""
    marks = {
        "1": Mark(result(87.5, step("force"), step("torque", "wrong", 0)), comment="a &lt; b<br>c"),
        "2": Mark(result(0, step("force", "missing", 0))),
        "3": Mark(result(98, step("force"), step("torque", "carried", 1.5)), held=True),
    }
    return Gradebook((OLENA, PETRO, IRYNA, TARAS), (column(marks, **more),))


def book_of(scores, others=(), **more):
    marks = {student.key: Mark(result(score)) for student, score in scores.items()}
    return Gradebook(tuple(scores), (column(marks, **more),), others)


def rows(content, delimiter=","):
    text = io.StringIO(content.decode("utf-8-sig"), newline="")
    return list(csv.reader(text, delimiter=delimiter))


def warned(export, *words):
    return any(all(word in warning for word in words) for warning in export.warnings)

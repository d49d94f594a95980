"""A small class on a ten-step assignment, where each step is worth ten points."""

import json
import shutil
from datetime import datetime
from pathlib import Path

from grader import course
from grader.course import Course, File
from grader.intake import Roster, RosterEntry

BEAM = Path(__file__).parent / "beam"
STEPS = [
    "reaction",
    "moment",
    "modulus",
    "depth",
    "area",
    "shear",
    "volume",
    "inertia",
    "slope",
    "sag",
]
ANN = RosterEntry(id="s1", name="Ann Testenko", email="ann@example.org", group="A")
BOB = RosterEntry(id="s2", name="Bob Probenko", email="bob@example.org", group="A")
EVA = RosterEntry(id="s3", name="Eva Zrazkova", email="eva@example.org", group="B")


def roster(*entries):
    return Roster(tuple(RosterEntry(name=x) if isinstance(x, str) else x for x in entries), {})


def copy_of(source, folder):
    shutil.copytree(source.folder, folder)
    return Course(folder)


def givens(own, name=None):
    return {s.student.label: s.issued.givens for s in course.status(own, name).standings}


def scores(own, name=None):
    return {s.student.label: s.score for s in course.status(own, name).standings}


def solved(load, span, **factors):
    """The beam, worked as a student would, with some steps multiplied by mistake."""
    values = {}

    def put(step, value):
        values[step] = value * factors.get(step, 1)
        return values[step]

    reaction = put("reaction", load / 2)
    modulus = put("modulus", put("moment", reaction * span / 2) / 12)
    depth = put("depth", (6 * modulus / 80) ** 0.5)
    area = put("area", 80 * depth)
    put("shear", 1.5 * reaction / area)
    put("volume", area * span)
    inertia = put("inertia", modulus * depth / 2)
    put("slope", span / depth)
    put("sag", load * span**3 / (480000 * inertia))
    return {step: f"{value:.4f}" for step, value in values.items()}


def work(own, student, *, name=None, **factors):
    task = course.review(own, name, student).standing.issued
    return solved(**task.givens, **factors)


def answer_file(student, answers, file=None, **stated):
    rows = {"student": student, **stated, **answers}
    text = "step,answer\n" + "".join(f"{k},{v}\n" for k, v in rows.items() if v is not None)
    return File(file or f"{student}.csv", text.encode())


def hand_in(own, student, *, name=None, **factors):
    return course.grade(own, name, [answer_file(student, work(own, student, name=name, **factors))])


def responses(*rows):
    """A form's export. Each row is a time, a student and answers."""
    lines = [",".join(["Timestamp", "student", *STEPS])]
    for time, student, answers in rows:
        sent = datetime.fromisoformat(time).strftime("%d.%m.%Y %H:%M:%S")
        lines.append(",".join([sent, student, *answers.values()]))
    return File("responses.csv", "\n".join(lines).encode())


def text_of(path):
    from pypdf import PdfReader

    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def state(own):
    """All that a teacher can see of a course, to compare before and after."""
    seen = [course.status(own, issuance.name) for issuance in course.issuances(own)]
    return json.dumps([[s.as_json(), [x.issued.givens for x in s.standings]] for s in seen])

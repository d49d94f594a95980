"""Courses stored by released versions. These files never change, and must always open."""

import shutil
from pathlib import Path

import pytest

from grader import course
from grader.course import Course
from grader.course.schema import MIGRATIONS
from tests.course.classroom import answer_file, givens, scores, solved, text_of


@pytest.fixture(params=range(1, len(MIGRATIONS) + 1))
def stored(request, tmp_path):
    own = Course(tmp_path)
    shutil.copyfile(Path(__file__).parent / "formats" / f"format-{request.param}.sqlite", own.file)
    return own


def test_a_stored_course_shows_all_that_was_put_into_it(stored):
    status = course.status(stored)
    assert [s.issued.givens["load"] for s in status.standings] == [4000, 23000, 11000, 16000]
    # Of 20: half a step lost; faultless; a copy, wrong in five steps; 60 % for work on paper.
    assert scores(stored) == {"s1": 19, "s2": 20, "s3": 10, "s4": 12}
    assert [s.student.label for s in status.late] == ["s1"]
    assert [s.student.label for s in status.held] == ["s3"]
    assert [s.student.label for s in status.missing] == ["s2"]
    assert [file.file for file in status.unmatched + status.refused] == ["Nobody.csv", "scan.pdf"]
    assert course.student(stored, "Ann Testenko").name == "Ann Novak"
    assert [line.reason for _work, line in course.override_log(stored)] == [
        "a slip of the pen",
        "on paper",
    ]


def test_a_stored_course_can_be_worked_on(stored):
    dealt = givens(stored)
    assert course.regrade(stored).changes == ()
    course.grade(stored, None, [answer_file("s2", solved(23000, 3600, sag=2))])
    assert scores(stored)["s2"] == 18
    assert "Дарина Макетенко" in text_of(course.issue(stored, "beam").to_print["B"])
    assert givens(stored) == dealt

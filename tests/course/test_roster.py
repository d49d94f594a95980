from dataclasses import replace

import pytest

from grader import course
from grader.course import Course
from grader.errors import InputError
from grader.intake import RosterEntry
from tests.course.classroom import ANN, BEAM, BOB, EVA, answer_file, hand_in, roster, scores, work

pytestmark = pytest.mark.usefixtures("no_documents")


def test_a_fuller_list_of_the_same_people_adds_nobody(tmp_path):
    own = Course(tmp_path)
    course.issue(own, BEAM, roster("Тестенко О. І.", "Пробенко Ігор"))
    fuller = roster(
        RosterEntry(id="02", name="Ігор Пробенко", group="КМ-21"),
        RosterEntry(id="01", name="Тестенко Олена Іванівна", email="o@example.org", group="КМ-21"),
    )
    assert [known.key for _entry, known in course.preview_roster(own, fuller)] == [2, 1]
    handouts = course.issue(own, BEAM, fuller).handouts
    assert [(h.student.label, h.task.variant) for h in handouts] == [("01", 1), ("02", 2)]
    assert handouts[0].student.name == "Тестенко Олена Іванівна"


def test_namesakes_with_no_ids_stay_two_people_whose_forms_find_them(tmp_path):
    own, twins = Course(tmp_path), roster("Ann Testenko", "Ann Testenko")
    course.issue(own, BEAM, twins)
    labels = [handout.student.label for handout in course.issue(own, BEAM, twins).handouts]
    assert labels == ["Ann Testenko #1", "Ann Testenko #2"]
    hand_in(own, labels[1])
    assert list(scores(own).values()) == [None, 100]


def test_an_id_given_to_someone_of_another_group_is_refused(issued):
    with pytest.raises(InputError, match="belongs to Ann Testenko"):
        course.issue(issued, BEAM, roster(RosterEntry(id="s1", name="Fay Inshenko", group="C")))


def test_another_class_numbered_alike_is_refused_though_first_names_agree(issued):
    others = roster(
        RosterEntry(id="s1", name="Ann Inshenko"), RosterEntry(id="s2", name="Bob Novak")
    )
    with pytest.raises(InputError, match="belongs to Bob Probenko"):
        course.issue(issued, BEAM, others)


@pytest.mark.parametrize(
    ("name", "email", "kept", "warnings"),
    [
        ("Ann Inshenko", "", "Ann Testenko", 1),
        ("Ann Tesstenko", "", "Ann Tesstenko", 1),
        ("Ann Novak", ANN.email, "Ann Novak", 0),
        ("Ann Marie Testenko", "", "Ann Marie Testenko", 0),
    ],
)
def test_an_id_with_another_name_renames_only_where_that_is_safe(
    issued, name, email, kept, warnings
):
    again = course.issue(issued, BEAM, roster(RosterEntry(id="s1", name=name, email=email)))
    assert (course.student(issued, "s1").name, len(again.warnings)) == (kept, warnings)


def test_namesakes_whom_a_fuller_list_cannot_tell_apart_are_pointed_out(tmp_path):
    own = Course(tmp_path)
    course.issue(own, BEAM, roster("Тестенко Олена", "Тестенко Олена"))
    fuller = roster("Тестенко Олена Іванівна", "Тестенко Олена Петрівна")
    assert ["namesake" in x for x in course.issue(own, BEAM, fuller).warnings] == [True, True]


def test_one_word_of_a_name_finds_its_only_bearer(issued):
    assert course.student(issued, "probenko").label == "s2"
    course.rename(issued, "s3", "Eva Probenko")
    with pytest.raises(InputError, match="which student is meant"):
        course.student(issued, "Probenko")


def test_after_a_rename_the_old_name_still_finds_the_student(issued):
    course.rename(issued, "s1", "Ann Novak", id="n1")
    course.grade(issued, None, [answer_file("Ann Testenko", work(issued, "n1"))])
    course.issue(issued, BEAM, roster(ANN, BOB, EVA))
    assert scores(issued) == {"n1": 100, "s2": None, "s3": None}
    assert course.student(issued, "s1").name == "Ann Novak"
    assert course.aliases(issued, "n1") == ["Ann Testenko", "s1"]
    with pytest.raises(InputError, match="Bob Probenko"):
        course.rename(issued, "n1", id="S2")


def test_a_move_outlasts_the_old_roster(issued):
    course.move(issued, "s1", "b")
    course.issue(issued, BEAM, roster(ANN, BOB, EVA))
    assert [s.label for s in course.students(issued, group="B")] == ["s1", "s3"]
    assert course.groups(issued) == ["A", "B"]


def test_a_withdrawn_student_leaves_the_lists_and_keeps_their_work(issued):
    hand_in(issued, "s2", sag=2)
    course.withdraw(issued, "s2")
    assert b"Bob" not in course.export(issued).content
    assert "withdrawn" in hand_in(issued, "s2").unmatched[0].reason
    course.restore(issued, "s2")
    assert scores(issued)["s2"] == 90


def test_a_merge_keeps_the_work_of_both(issued):
    course.issue(issued, BEAM, roster(replace(ANN, id="", email="", name="Hanna Testenko")))
    hand_in(issued, "Hanna Testenko", sag=2)
    course.merge(issued, "Hanna Testenko", "s1")
    assert scores(issued) == {"s1": 90, "s2": None, "s3": None}
    assert course.review(issued, None, "Hanna Testenko").standing.issued.variant == 4


def test_a_remark_in_the_roster_does_not_hide_the_name(tmp_path):
    own = Course(tmp_path)
    names = ("Пробенко Ілля Ілліч (староста)", "Тестенко Іван (ст.)", "Тестенко Іван (мол.)")
    course.issue(own, BEAM, roster(*names))
    assert course.student(own, "Пробенко Ілля Ілліч").key == 1
    assert course.student(own, "Іван Тестенко (мол.)").key == 3
    with pytest.raises(InputError, match="which student is meant"):
        course.student(own, "Тестенко Іван")

import io
import os
import zipfile
from datetime import datetime

import pytest

from grader import course
from grader.errors import InputError
from tests.course.classroom import BEAM, STEPS, answer_file, hand_in, responses, scores, work

pytestmark = pytest.mark.usefixtures("no_documents")


@pytest.mark.parametrize(("counting", "score"), [("last", 90), ("best", 100), ("first", 80)])
def test_the_teacher_chooses_which_attempt_counts(issued, counting, score):
    for slips in ({"sag": 2, "shear": 2}, {}, {"sag": 3}):
        hand_in(issued, "s1", **slips)
    course.configure(issued, None, counting=counting)
    assert scores(issued)["s1"] == score
    assert len(course.review(issued, None, "s1").standing.attempts) == 3


def test_responses_go_by_their_time_and_not_by_their_row(issued):
    later = ("2026-03-05 10:00", "s1", work(issued, "s1"))
    earlier = ("2026-03-04 10:00", "s1", work(issued, "s1", sag=2))
    course.grade(issued, None, [responses(later)])
    assert course.grade(issued, None, [responses(later, earlier)]).new == 1
    assert scores(issued)["s1"] == 100


def test_going_back_to_earlier_answers_is_a_new_attempt_where_times_show_it(issued):
    right, wrong = work(issued, "s1"), work(issued, "s1", sag=2)
    rows = [(f"2026-03-0{day} 10:00", "s1", x) for day, x in enumerate((right, wrong, right), 1)]
    course.grade(issued, None, [responses(*rows)])
    assert scores(issued)["s1"] == 100


def test_the_teacher_hears_when_the_file_given_is_not_the_one_that_counts(issued):
    hand_in(issued, "s1")
    hand_in(issued, "s1", sag=2)
    assert "attempt 2" in hand_in(issued, "s1").warnings[0]


def test_the_teacher_hears_when_nothing_tells_which_of_two_files_is_later(issued):
    files = [answer_file("s1", work(issued, "s1", sag=n), f"{n}.csv") for n in (1, 2)]
    assert "2.csv" in course.grade(issued, None, files).warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "days"), [("w.csv", "w (1).csv", 0), ("w.csv", "w mended.csv", 2)]
)
def test_of_two_files_in_a_folder_the_later_one_counts(issued, tmp_path, old, new, days):
    (folder := tmp_path / "answers").mkdir()
    for name, slips, day in ((old, {"sag": 2}, 0), (new, {}, days)):
        (folder / name).write_bytes(answer_file("s1", work(issued, "s1", **slips)).content)
        os.utime(folder / name, (1e9 + 86400 * day,) * 2)
    course.grade(issued, None, [folder])
    assert scores(issued)["s1"] == 100


def test_a_blank_form_does_not_displace_real_work(issued):
    hand_in(issued, "s1")
    course.grade(issued, None, [answer_file("s1", dict.fromkeys(work(issued, "s1"), ""))])
    assert scores(issued)["s1"] == 100


def test_a_blank_form_does_not_displace_a_total_for_work_on_paper(issued):
    course.override_total(issued, None, "s1", 70, "on paper")
    graded = course.grade(issued, None, [answer_file("s1", dict.fromkeys(STEPS, ""))])
    assert scores(issued)["s1"] == 70
    assert "few answers or none" in graded.warnings[0]


def test_a_remark_typed_into_moodle_does_not_displace_the_senders_file(issued):
    answers, packed = work(issued, "s1"), io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(
            "Ann Testenko_7_assignsubmission_file/a.csv", answer_file("s1", answers)[1]
        )
        remark = f"<p>reaction = {answers['reaction']}</p>"
        archive.writestr("Ann Testenko_7_assignsubmission_onlinetext/onlinetext.html", remark)
    graded = course.grade(issued, None, [course.File("all.zip", packed.getvalue())])
    assert [attempt.result.score for attempt in graded.attempts] == [100, 10]
    assert scores(issued)["s1"] == 100


def test_the_teacher_hears_when_a_part_of_the_work_replaces_the_whole(issued):
    hand_in(issued, "s1")
    scrap = answer_file("s1", {"reaction": work(issued, "s1")["reaction"]})
    assert "has more answers" in course.grade(issued, None, [scrap]).warnings[0]
    assert scores(issued)["s1"] == 10


def test_late_work_is_marked_by_its_groups_date_and_loses_nothing(issued):
    due = {"": course.read_due("05.03.2026"), "b": course.read_due("2026-03-09 12:00")}
    course.issue(issued, BEAM, due=due)
    times = {"s1": "2026-03-05 23:59", "s2": "2026-03-06 00:01", "s3": "2026-03-09 11:00"}
    course.grade(issued, None, [responses(*((t, s, work(issued, s)) for s, t in times.items()))])
    assert [(s.student.label, s.score) for s in course.status(issued).late] == [("s2", 100)]
    course.configure(issued, None, due={"B": None})
    assert [s.student.label for s in course.status(issued).late] == ["s2", "s3"]


def test_sending_the_same_answers_again_does_not_make_them_late(issued):
    course.configure(issued, None, due={"": datetime(2026, 3, 5)})
    rows = [(f"2026-03-0{day} 10:00", "s1", work(issued, "s1")) for day in (7, 4)]
    course.grade(issued, None, [responses(*rows)])
    assert course.status(issued).late == ()


@pytest.mark.parametrize("text", ["3/5/2026", "31.02.2026", "tomorrow", ""])
def test_a_date_that_could_be_misread_is_refused(text):
    with pytest.raises(InputError, match="2026-03-05"):
        course.read_due(text)


def test_the_old_mark_stands_until_the_retake_is_in(issued):
    old = answer_file("s1", work(issued, "s1"), variant=1)
    hand_in(issued, "s1", sag=2, shear=2)
    course.issue(issued, BEAM, reissue=["s1"])
    assert "s1" in [s.student.label for s in course.status(issued).missing]
    graded = course.grade(issued, None, [old])
    assert (graded.attempts[0].result.score, scores(issued)["s1"]) == (100, 80)
    assert "earlier task" in graded.warnings[0]
    assert hand_in(issued, "s1", sag=2).attempts[0].result.variant == 4
    assert scores(issued)["s1"] == 90


def test_after_a_retake_the_answers_show_which_task_they_are_for(issued):
    old = work(issued, "s1", sag=2)
    course.issue(issued, BEAM, reissue=["s1"])
    on_the_old_form = answer_file("s1", work(issued, "s1"), variant=1)
    attempts = course.grade(issued, None, [on_the_old_form, answer_file("s1", old)]).attempts
    assert [(x.result.variant, x.result.score) for x in attempts] == [(4, 100), (1, 90)]
    assert scores(issued)["s1"] == 100


def test_status_names_who_is_missing_and_what_was_not_understood(issued):
    course.grade(issued, None, [answer_file("s1", work(issued, "s1") | {"sag": "4 or 5"})])
    status = course.status(issued, group="A")
    assert [s.student.label for s in status.missing] == ["s2"]
    assert [s["unreadable"] for s in status.as_json()["students"]] == [["sag"], []]
    assert "earn no points: s1" in course.export(issued).warnings[0]


def test_the_teacher_hears_when_a_flag_goes(issued):
    for student in ("s1", "s2"):
        answers = work(issued, student) | {"shear": "7.391", "sag": "21.77"}
        course.grade(issued, None, [answer_file(student, answers)])
    assert len(course.status(issued).held) == 2
    graded = course.grade(issued, None, set_aside=["s2.csv"])
    assert "no longer flagged" in graded.warnings[0]
    assert "Ann Testenko" in graded.warnings[0]

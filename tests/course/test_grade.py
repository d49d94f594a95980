import io
import zipfile
from dataclasses import replace

import pytest

from grader import course
from grader.course import Course, File
from grader.errors import InputError
from tests.course.classroom import (
    ANN,
    BEAM,
    BOB,
    answer_file,
    hand_in,
    responses,
    roster,
    scores,
    solved,
    text_of,
    work,
)


def test_files_folders_and_archives_are_marked_and_each_gets_feedback(issued, tmp_path):
    (tmp_path / "inbox").mkdir()
    (tmp_path / "inbox" / "a.csv").write_bytes(answer_file("s1", work(issued, "s1")).content)
    with zipfile.ZipFile(tmp_path / "b.zip", "w") as archive:
        archive.writestr(*answer_file("BOB@example.org", work(issued, "s2", depth=1.17)))
    upload = answer_file("Zrazkova Eva", work(issued, "s3", moment=0.83, sag=1.4))
    graded = course.grade(issued, "beam", [upload, tmp_path / "inbox", tmp_path / "b.zip"])
    results = graded.as_json()["results"]
    assert [(x["student"], x["score"]) for x in results] == [("s1", 100), ("s2", 90), ("s3", 80)]
    assert graded.attempts[1].result.with_status("wrong") == ["depth"]
    assert "Bob Probenko" in text_of(graded.feedback_folder / "002 Bob Probenko.pdf")
    assert len(list(graded.feedback_folder.glob("*.html"))) == 3


def test_a_filled_in_form_comes_back(issued, no_documents):
    form = course.issue(issued, BEAM).handouts[0].answer_form
    answers, lines = work(issued, "s1"), form.read_text("utf-8-sig").splitlines()
    filled = [line + answers.get(line.split(",")[0], "") for line in lines]
    graded = course.grade(issued, None, [File("x.csv", "\n".join(filled).encode())])
    assert (graded.attempts[0].result.score, graded.warnings) == (100, ())


def test_the_same_work_twice_is_one_attempt(issued, no_documents):
    file = answer_file("s1", work(issued, "s1"))
    assert course.grade(issued, None, [file, file]).new == 1
    resaved = File("other.txt", file.content.replace(b",", b";").replace(b"s1", ANN.email.encode()))
    for again in (file, file._replace(name="renamed.csv"), resaved):
        graded = course.grade(issued, None, [again])
        assert (graded.new, [attempt.number for attempt in graded.attempts]) == (0, [1])
    assert course.submitted_file(issued, graded.attempts[0].key) == file


def test_one_new_file_reads_marks_and_typesets_only_that_one(issued, monkeypatch):
    from grader.course import inbox

    files = [answer_file(student, work(issued, student)) for student in ("s1", "s2", "s3")]
    folder = course.grade(issued, None, files[:2]).feedback_folder
    written = {path: path.stat().st_mtime_ns for path in folder.iterdir()}
    read, real = [], inbox.read_submissions
    monkeypatch.setattr(inbox, "read_submissions", lambda *x: read.append(x[0].name) or real(*x))
    assert len(course.grade(issued, None, files).attempts) == 3
    assert read == ["s3.csv"]
    assert written == {path: path.stat().st_mtime_ns for path in written}


def test_givens_come_from_the_course_whatever_the_file_says(issued, no_documents):
    stated = {"variant": 9, "given.load": 1000, "given.span": 1000}
    graded = course.grade(issued, None, [answer_file("s1", solved(1000, 1000), **stated)])
    result = graded.attempts[0].result
    assert (result.variant, result["reaction"].status, result["reaction"].expected) == (
        1,
        "wrong",
        2000,
    )
    assert "variant 9" in graded.warnings[0]


def test_bad_files_never_stop_the_rest(issued, tmp_path, no_documents):
    bad = [File("scan.pdf", b"%PDF-1.4"), File("empty.csv", b""), File("cut.zip", b"PK\x03\x04x")]
    good = answer_file("s1", work(issued, "s1"))
    graded = course.grade(issued, None, [*bad, tmp_path / "absent.csv", good])
    assert scores(issued)["s1"] == 100
    assert len(graded.refused) == 4
    waiting = course.status(issued).refused
    assert sorted(file.file for file in waiting) == ["cut.zip", "empty.csv", "scan.pdf"]
    course.grade(issued, None, [good._replace(name="empty.csv")], set_aside=["scan.pdf"])
    assert [file.file for file in course.status(issued).refused] == ["cut.zip"]


def test_a_fault_of_the_program_is_owned_up_to_and_costs_no_mark(issued, monkeypatch, no_documents):
    from grader.course import marks

    files = [answer_file(student, work(issued, student)) for student in ("s1", "s2")]
    real = marks.mark_submission
    with monkeypatch.context() as patch:
        patch.setattr(marks, "mark_submission", lambda t, s: real(t, s) if t.variant > 1 else 1 / 0)
        graded = course.grade(issued, None, files)
    assert "fault of the program" in graded.refused[0].reason
    assert scores(issued) == {"s1": None, "s2": 100, "s3": None}
    course.grade(issued, None, files)
    assert (scores(issued)["s1"], course.status(issued).refused) == (100, ())


def test_a_file_named_after_another_student_is_pointed_out(issued, no_documents):
    file = answer_file("s1", work(issued, "s1"), "Bob Probenko (1).csv")
    assert "named after another student" in course.grade(issued, None, [file]).warnings[0]
    assert scores(issued)["s1"] == 100


def test_a_near_match_waits_for_the_teacher_whose_answer_is_remembered(issued, no_documents):
    graded = course.grade(issued, None, [answer_file("Ann Testenco", work(issued, "s1", sag=2))])
    (waiting,) = graded.unmatched
    assert ([s.label for s in waiting.likely], scores(issued)["s1"]) == (["s1"], None)
    assert course.grade(issued, None, assign={waiting.key: "s1"}).new == 1
    assert (scores(issued)["s1"], course.status(issued).unmatched) == (90, ())
    again = course.grade(issued, None, [answer_file("Ann Testenco", work(issued, "s1"))])
    assert (again.unmatched, scores(issued)["s1"]) == ((), 100)


def test_an_answer_about_one_namesake_does_not_take_the_others_work(tmp_path, no_documents):
    own = Course(tmp_path)
    course.issue(own, BEAM, roster(ANN, replace(ANN, id="s2", email="")))
    first, second = (answer_file(ANN.name, work(own, x), f"{x}x.csv") for x in ("s1", "s2"))
    course.grade(own, None, [first], assign={"s1x.csv": "s1"})
    graded = course.grade(own, None, [first, second])
    assert [file.file for file in graded.unmatched] == ["s2x.csv"]
    assert scores(own) == {"s1": 100, "s2": None}


def test_an_answer_about_a_nameless_file_holds_for_that_file_alone(issued, no_documents):
    first, second = (answer_file(None, work(issued, x), "answers.csv") for x in ("s1", "s2"))
    course.grade(issued, None, [first], assign={"answers.csv": "s1"})
    assert len(course.grade(issued, None, [second]).unmatched) == 1


def test_work_given_to_the_wrong_student_can_be_moved(issued):
    file = answer_file("Nobody", work(issued, "s2"))
    folder = course.grade(issued, None, [file], assign={"Nobody.csv": "s1"}).feedback_folder
    course.grade(issued, None, [file], assign={"Nobody.csv": "s2"})
    assert scores(issued) == {"s1": None, "s2": 100, "s3": None}
    assert {path.stem for path in folder.iterdir()} == {"002 Bob Probenko"}


def test_work_set_aside_stays_in_view_and_can_be_brought_back(issued, no_documents):
    hand_in(issued, "s1")
    course.grade(issued, None, set_aside=["s1.csv"])
    assert "set them aside" in hand_in(issued, "s1").warnings[0]
    assert scores(issued)["s1"] is None
    (file,) = course.status(issued).set_aside
    course.grade(issued, None, assign={file.key: "s1"})
    assert (scores(issued)["s1"], course.status(issued).set_aside) == (100, ())


@pytest.mark.parametrize("name", ["wrong", "./wrong/", "responses.csv"])
def test_a_whole_folder_or_table_can_be_set_aside_and_brought_back(issued, no_documents, name):
    hand_in(issued, "s3")
    table = responses(*(("2026-03-05 10:00", s, work(issued, s, sag=2)) for s in ("s1", "s2")))
    course.grade(issued, None, [File(f"wrong/{table.name}", table.content)])
    course.grade(issued, None, set_aside=[name])
    assert scores(issued) == {"s1": None, "s2": None, "s3": 100}
    course.configure(issued, None, settings=lambda own: replace(own, max_score=10))
    course.grade(issued, None, bring_back=[name])
    assert scores(issued) == {"s1": 9, "s2": 9, "s3": 10}


def test_the_courses_own_blank_forms_are_not_taken_for_work(issued, no_documents):
    for folder in (issued.folder, issued.folder / "beam"):
        assert "course's own files" in course.grade(issued, None, [folder]).refused[0].reason
    (issued.folder / "s1.csv").write_bytes(answer_file("s1", work(issued, "s1")).content)
    assert course.grade(issued, None, [issued.folder.parent]).refused == ()
    assert scores(issued) == {"s1": 100, "s2": None, "s3": None}
    assert course.status(issued).refused == ()


def test_a_wrong_instruction_changes_nothing(issued, no_documents):
    file = answer_file("s1", work(issued, "s1"))
    with pytest.raises(InputError, match="no such file"):
        course.grade(issued, None, [file], assign={"absent.csv": "s1"})
    assert scores(issued)["s1"] is None


def test_a_strangers_work_is_marked_once_they_are_enrolled(issued, no_documents):
    course.grade(issued, None, [answer_file("Dan Novachok", solved(16000, 4200))])
    course.issue(issued, BEAM, roster("Dan Novachok"))
    course.grade(issued, None)
    assert scores(issued)["Dan Novachok"] == 100


def test_a_file_for_another_assignment_goes_to_the_teacher(issued, no_documents):
    course.issue(issued, BEAM, name="resit")
    file = answer_file("s1", work(issued, "s1", name="resit"), assignment="resit")
    assert "resit" in course.grade(issued, "beam", [file]).unmatched[0].reason
    course.grade(issued, "resit", [file])
    assert course.status(issued, "beam").unmatched == ()
    assert (scores(issued, "beam")["s1"], scores(issued, "resit")["s1"]) == (None, 100)


def moodle(*entries):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, number, file in entries:
            archive.writestr(f"{name}_{number}_assignsubmission_file/answers.csv", file.content)
    return File("moodle.zip", packed.getvalue())


def test_a_sender_who_hands_in_under_another_name_goes_to_the_teacher(issued, no_documents):
    archive = moodle((ANN.name, 11, answer_file("s2", work(issued, "s2"))))
    (waiting,) = course.grade(issued, None, [archive]).unmatched
    assert {student.label for student in waiting.likely} == {"s1", "s2"}


def test_two_senders_of_one_name_are_never_both_taken_for_one_student(issued, no_documents):
    files = [answer_file(None, work(issued, student)) for student in ("s1", "s2")]
    graded = course.grade(
        issued, None, [moodle((ANN.name, 11, files[0]), (ANN.name, 12, files[1]))]
    )
    assert (len(graded.unmatched), graded.attempts) == (2, ())
    course.grade(issued, None, assign={"_11_": "s1"})
    later = answer_file(None, work(issued, "s1", sag=2))
    course.grade(issued, None, [moodle((ANN.name, 11, later), (ANN.name, 12, files[1]))])
    assert (scores(issued)["s1"], len(course.status(issued).unmatched)) == (90, 1)


def test_a_group_leaves_other_groups_files_for_later(issued, no_documents):
    files = [answer_file(student, work(issued, student)) for student in ("s1", "s3")]
    assert "Eva" in course.grade(issued, None, files, group="A").warnings[0]
    assert scores(issued) == {"s1": 100, "s2": None, "s3": None}
    assert course.grade(issued, None, files).new == 1


def test_a_new_language_reaches_the_diagnoses_in_feedback_already_written(issued):
    file = answer_file("s1", work(issued, "s1") | {"sag": "4 or 5"})
    english = course.grade(issued, None, [file]).attempts[0].result["sag"].reason
    folder = course.grade(issued, None, language="uk").feedback_folder
    reason = course.review(issued, None, "s1").attempt.result["sag"].reason
    assert reason != english
    assert reason[1:12] in (folder / "001 Ann Testenko.html").read_text("utf-8")


@pytest.mark.parametrize(("days", "late"), [((4, 6), ["s2"]), ((6, 6), [])])
def test_an_archives_dates_count_unless_they_are_those_of_the_download(
    issued, no_documents, days, late
):
    course.configure(issued, None, due={"": course.read_due("2026-03-05")})
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for number, (student, day) in enumerate(zip((ANN, BOB), days, strict=True), 1):
            name = f"{student.name}_{number}_assignsubmission_file/a.csv"
            entry = zipfile.ZipInfo(name, (2026, 3, day, 12, 0, 2 * number))
            archive.writestr(entry, answer_file(None, work(issued, student.id)).content)
    assert course.grade(issued, None, [File("moodle.zip", packed.getvalue())]).new == 2
    assert [s.student.label for s in course.status(issued).late] == late


def test_equal_nameless_files_in_two_students_folders_are_two_pieces_of_work(issued, no_documents):
    files = [answer_file(None, work(issued, "s1"), f"{x.name}/answers.csv") for x in (ANN, BOB)]
    attempts = course.grade(issued, None, files).attempts
    assert [(x.student.label, x.held) for x in attempts] == [("s1", False), ("s2", True)]


def test_only_the_solution_reveals_the_right_value(issued):
    page = hand_in(issued, "s2", moment=1.3).feedback_folder / "002 Bob Probenko.html"

    def shows_the_moment():
        return "5425000" in "".join(page.read_text("utf-8").split())

    assert not shows_the_moment()
    course.grade(issued, None, reveal="solution")
    assert shows_the_moment()

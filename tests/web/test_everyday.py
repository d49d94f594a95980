import csv
import io
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime

import pytest

from grader import course
from grader.course import File
from grader.method import Settings
from tests.course.classroom import BEAM, answer_file, givens, hand_in, scores, state, work
from tests.web.visitor import TOKEN


def rows(content, **options):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), **options))


def test_the_grid_has_a_sign_for_each_step_and_narrows_to_a_list(visitor):
    page = visitor.open("results")
    assert "Ann Testenko A 100 · · · · · · · · · ·" in page
    assert "Bob Probenko A 90 · · · ✗ → → → → → →" in page
    assert "Eva Zrazkova B — not handed in" in page
    for part in ("show=missing", "group=B"):
        narrowed = visitor.follow(page, part)
        assert "Eva" in narrowed
        assert "Ann" not in narrowed


def test_a_students_number_stands_beside_the_right_one(visitor):
    # 7000 N on 3100 mm: W = 452083 mm³, and h = sqrt(6 W / 80) = 184.1 mm.
    assert "220.9638 184.1" in visitor.open("results/2")


def test_a_step_is_overridden_and_the_override_undone(visitor, own):
    typed = {"step": "depth", "points": "1,5", "reason": "a slip of the pen"}
    page = visitor.send(visitor.open("results/2"), "/step", typed)
    assert scores(own)["s2"] == 95
    assert "a slip of the pen" in page
    assert "undone" in visitor.send(page, "/undo", {"override": "1"})
    assert scores(own)["s2"] == 90


@pytest.mark.parametrize(
    ("typed", "complaint"),
    [
        ({"score": "lots", "reason": "x"}, "“lots” is not a number"),
        ({"score": "nan", "reason": "x"}, "“nan” is not a number"),
        ({"score": "", "reason": "x"}, "type a number"),
        ({"score": "101", "reason": "x"}, "from 0 to 100"),
        ({"score": "50", "reason": " "}, "Give a reason"),
    ],
)
def test_a_bad_score_is_explained(visitor, own, typed, complaint):
    assert complaint in visitor.send(visitor.open("results/2"), "/total", typed)
    assert scores(own)["s2"] == 90


def test_work_on_paper_gets_a_score(visitor, own):
    visitor.send(visitor.open("results/3"), "/total", {"score": "70", "reason": "on paper"})
    assert scores(own)["s3"] == 70
    assert "70 on paper" in visitor.open("results")


def test_copied_work_shows_its_evidence_and_is_held_until_accepted(visitor, own):
    visitor.send(visitor.open("work"), "/work", {"files": answer_file("s3", work(own, "s1"))})
    page = visitor.open("results/3")
    assert "Side by side with Ann Testenko" in page
    assert "Held marks stay out of Moodle and Canvas: 1" in visitor.open("export")
    visitor.send(page, "/accept", {"reason": "was handed the wrong sheet"})
    assert not course.status(own).held


def test_waiting_files_are_assigned_or_set_aside(visitor, own):
    files = [answer_file("someone", work(own, "s3")), File("scan.pdf", b"%PDF-1.4")]
    page = visitor.send(visitor.open("work"), "/work", {"files": files})
    assert "Files that need you: 2" in page
    assert visitor.send(page, "/assign", {"student": "Nobody"}).status == 400
    page = visitor.send(page, "/assign", {"student": "Eva Zrazkova (s3)"})
    assert scores(own)["s3"] == 100
    page = visitor.send(page, "/set-aside")
    assert "The file has been set aside" in page
    assert "Files that need you" not in page


def test_work_set_aside_by_mistake_is_brought_back(visitor, own):
    page = visitor.send(visitor.open("results/2"), "/set-aside")
    assert scores(own)["s2"] is None
    page = visitor.open("work")
    assert "Files set aside: 1" in page
    visitor.send(page, "/assign", {"student": "Bob Probenko"})
    assert scores(own)["s2"] == 90


def test_a_blank_form_is_warned_of_as_it_comes_in(visitor):
    page = visitor.open("work")
    blank = File("s3.json", b'{"student": "s3", "answers": {}}')
    assert "no answer is filled in" in visitor.send(page, "/work", {"files": [blank]})


def test_latecomers_get_sheets_and_the_others_keep_theirs(visitor, own):
    before = givens(own)
    pasted = "id\tname\ns4\tZoe Novak\ns1\tAnn Testenko"
    page = visitor.send(visitor.open("class"), "/class", {"pasted": pasted})
    assert "New sheets: 1" in page
    key = next(given["value"] for _tag, given in page.tags if given.get("name") == "list")
    assert "New sheets: 1 — Zoe Novak (s4)" in visitor.send(page, "/issue", {"list": key})
    assert givens(own) == before | {"s4": {"load": 16000, "span": 4200}}


def test_a_retake_sent_twice_is_dealt_once(visitor, own):
    page = visitor.open("results/2")
    task = next(given["value"] for _tag, given in page.tags if given.get("name") == "task")
    assert "Retake given on" in visitor.send(page, "/retake", {"task": task})
    assert "has a new sheet already" in visitor.send(page, "/retake", {"task": task})
    assert [task.variant for task in course.review(own, None, "s2").standing.tasks] == [2, 4]


def test_settings_are_tried_and_then_saved(visitor, own):
    page, typed = visitor.open("settings"), {"carried": "50", "date:B": "2027-03-05"}
    assert "Bob Probenko (s2) 90 60" in visitor.send(page, "/settings", typed | {"trial": "on"})
    assert scores(own)["s2"] == 90
    visitor.send(page, "/settings", typed | {"time:B": "18:00"})
    assert scores(own)["s2"] == 60
    assert {group: str(at) for group, at in course.issuance(own).due.items()} == {
        "B": "2027-03-05 18:00:00"
    }


@pytest.mark.parametrize("language", ["en", "uk"])
def test_saving_the_form_untouched_keeps_what_a_command_set(visitor, own, language):
    settings = Settings(
        weights={"depth": 0.125},
        tolerances={"area": "2%"},
        carried_share=0.57,
        failed_design_cap=0,
        leave_out=("sag",),
        max_score=12.5,
        heading="Університет\nКафедра",
    )
    due = {"": course.read_due("2027-03-05"), "A": course.read_due("2027-03-01 09:30")}
    course.configure(own, None, settings=lambda _old: settings, due=due, counting="best")
    before = course.issuance(own)
    visitor.memory.chosen_language = language
    assert visitor.send(visitor.open("settings"), "/settings").status == 200
    assert course.issuance(own) == before


def test_an_old_tab_does_not_undo_a_command(visitor, own):
    settings, files = visitor.open("settings"), visitor.open("work")
    course.configure(own, None, settings=lambda old: replace(old, max_score=10), reveal="none")
    assert "changed elsewhere" in visitor.send(settings, "/settings")
    visitor.send(files, "/work", {"files": answer_file("s3", work(own, "s3"))})
    assert scores(own)["s3"] == 10
    assert course.issuance(own).reveal == "none"


def test_an_override_goes_to_the_attempt_that_was_on_screen(visitor, own):
    page = visitor.open("results/2")
    hand_in(own, "s2", sag=2)
    visitor.send(page, "/step", {"step": "depth", "points": "3", "reason": "seen"})
    assert [a.overridden for a in course.review(own, None, "s2").standing.attempts] == [True, False]


def test_the_page_and_a_command_at_once_both_take_effect(visitor, own):
    page, file = visitor.open("results/2"), answer_file("s3", work(own, "s3"))
    with ThreadPoolExecutor() as pool:
        graded = pool.submit(course.grade, own, None, [file])
        visitor.send(page, "/total", {"score": "75", "reason": "oral answer"})
    assert graded.result().new == 1
    assert scores(own) == {"s1": 100, "s2": 75, "s3": 100}


def test_a_corrected_assignment_is_tried_before_it_changes_marks(visitor, own):
    corrected = (BEAM / "assignment.yaml").read_bytes().replace(b"480000", b"240000")
    files = [
        File("beam.yaml", corrected),
        File("variants.csv", (BEAM / "variants.csv").read_bytes()),
    ]
    page, before = visitor.open("settings"), state(own)
    assert "(s1) 100 90" in visitor.send(page, "/regrade", {"files": files, "trial": "on"})
    assert state(own) == before
    visitor.send(page, "/regrade", {"files": files})
    assert scores(own) == {"s1": 90, "s2": 80, "s3": None}


def test_the_gradebook_follows_the_scale_and_the_dialect(visitor):
    typed = {"format": "csv", "scale": "own", "thresholds": "95=A; 0=B", "semicolon": "on"}
    table = rows(
        visitor.saved(visitor.send(visitor.open("export"), "/export", typed)), delimiter=";"
    )
    assert [row[-1] for row in table] == ["beam", "A", "B", ""]


def test_the_teachers_worksheet_is_filled_in_and_its_warnings_are_shown(visitor):
    worksheet = File(
        "grades.csv",
        b"Identifier,Full name,Email address,Grade,Maximum Grade,Feedback comments\n"
        b"Participant 7,Bob Probenko,bob@example.org,,20,\n",
    )
    form, typed = visitor.open("export"), {"format": "moodle-worksheet"}
    assert "choose the file that you downloaded" in visitor.send(form, "/export", typed)
    page = visitor.send(form, "/export", typed | {"template": worksheet})
    assert float(rows(visitor.saved(page))[1][3]) == 18
    assert "Ann Testenko" in page


def test_the_forms_to_send_are_one_groups_and_hold_no_key(visitor):
    page = visitor.send(visitor.open("issue"), "/download", {"what": "handouts", "group": "B"})
    names = zipfile.ZipFile(io.BytesIO(visitor.saved(page))).namelist()
    assert len(names) == 4
    assert all("Eva" in name for name in names)


def test_a_student_is_corrected_withdrawn_brought_back_and_merged(visitor, own):
    eva = f"{visitor.course}/students/3"
    visitor.send(visitor.open(eva), "/3", {"name": "Eva Nova", "group": "A"})
    assert "Eva Nova A" in visitor.open("results")
    visitor.send(visitor.open(eva), "/withdraw")
    assert "Eva" not in visitor.open("results")
    assert "withdrawn" in visitor.open("results/3")
    visitor.send(visitor.open(eva), "/restore")
    visitor.send(visitor.open(eva), "/merge", {"into": "1"})
    assert [student.id for student in course.students(own, withdrawn=True)] == ["s1", "s2"]


def test_a_long_job_tells_how_far_it_is_and_is_then_forgotten(visitor, own, monkeypatch):
    grade, address, told = course.grade, f"/{TOKEN}/progress/7", []

    def watched(*arguments, progress, **options):
        def ask(done, total):
            progress(done, total)
            with ThreadPoolExecutor() as pool:
                told.append(pool.submit(visitor.request, address).result().json)

        return grade(*arguments, progress=ask, **options)

    monkeypatch.setattr(course, "grade", watched)
    file = answer_file("s3", work(own, "s3"))
    data = {"files": (io.BytesIO(file.content), file.name)}
    reply = visitor.request(f"{visitor.assignment}/work", "POST", data=data, headers={"X-Job": "7"})
    assert reply.json == {"go": f"{visitor.assignment}/work"}
    assert {"done": 1, "total": 1} in told
    assert visitor.request(address).json == {"done": 0, "total": 0}


def test_the_forms_follow_the_due_date(own):
    course.configure(own, None, due={"B": datetime(2027, 3, 5, 18)})
    forms = [path.read_text("utf-8") for path in own.folder.glob("*/forms/*.html")]
    assert ["Eva" in form for form in forms if "2027-03-05 18:00" in form] == [True]

import shutil
from dataclasses import replace
from pathlib import PureWindowsPath

import pytest

from grader import course
from grader.course import Course
from grader.errors import GraderError, InputError
from grader.files import shipped_folder
from grader.i18n import use_language
from grader.intake import RosterEntry
from tests.course.classroom import ANN, BEAM, BOB, EVA, givens, roster, text_of

DAN = RosterEntry(id="s4", name="Dan Novachok", group="B")


def test_rows_of_the_table_go_in_roster_order(first_issue):
    issued = first_issue[1].as_json()["issued"]
    assert [(x["student"], x["variant"], x["givens"]) for x in issued] == [
        ("s1", 1, {"load": 4000, "span": 2000}),
        ("s2", 2, {"load": 7000, "span": 3100}),
        ("s3", 3, {"load": 11000, "span": 2500}),
    ]


def test_each_student_has_a_sheet_and_three_forms_of_their_own(first_issue):
    for handout in first_issue[1].handouts:
        name = handout.student.name
        assert name in text_of(handout.sheet)
        assert name in handout.answer_form.read_text("utf-8-sig")
        assert name in handout.phone_form.read_text("utf-8")
        assert handout.xlsx_form.read_bytes().startswith(b"PK")


def test_there_is_a_file_to_print_for_the_class_and_for_each_group(first_issue):
    printed = {
        group: [entry.id for entry in (ANN, BOB, EVA) if entry.name in text_of(path)]
        for group, path in first_issue[1].to_print.items()
    }
    assert printed == {"": ["s1", "s2", "s3"], "A": ["s1", "s2"], "B": ["s3"]}


def test_the_key_has_the_answers_and_the_sheet_has_not(first_issue):
    moment = "5425000"  # 7000 N · 3100 mm / 4
    assert moment in text_of(first_issue[1].key).replace(" ", "")
    assert moment not in text_of(first_issue[1].handouts[1].sheet).replace(" ", "")


def test_a_longer_reordered_roster_only_adds_the_newcomer(issued):
    before = givens(issued)
    sheet = next(issued.folder.glob("beam/sheets/001*"))
    written = sheet.stat().st_mtime_ns
    again = course.issue(issued, BEAM, roster(DAN, EVA, replace(BOB, variant=5), ANN))
    assert givens(issued) == before | {"s4": {"load": 16000, "span": 4200}}
    assert [h.student.label for h in again.handouts if h.is_new] == ["s4"]
    assert "Bob Probenko" in again.warnings[0]
    assert DAN.name in text_of(again.to_print["B"])
    assert sheet.stat().st_mtime_ns == written


def test_three_hundred_students_get_three_hundred_givens_that_never_change(tmp_path, no_documents):
    own, names = Course(tmp_path), [RosterEntry(id=f"s{n}") for n in range(300)]
    course.issue(own, "power-screw-jack", roster(*names))
    dealt = givens(own)
    assert len({tuple(x.items()) for x in dealt.values()}) == 300
    course.issue(own, "power-screw-jack", roster(*reversed(names)), individual=True)
    assert givens(own) == dealt


def test_a_group_narrows_the_roster_or_names_one_that_has_none(tmp_path, no_documents):
    own = Course(tmp_path)
    course.issue(own, BEAM, roster(ANN, BOB, EVA), group="b")
    added = course.issue(own, BEAM, roster("Fay Inshenko"), group="C")
    assert [(s.name, s.group) for s in course.students(own)] == [
        ("Eva Zrazkova", "B"),
        ("Fay Inshenko", "C"),
    ]
    assert [h.task.variant for h in added.handouts] == [2]


def test_a_retake_adds_a_task_and_keeps_the_old(issued):
    retake = course.issue(issued, "beam", reissue=["Bob Probenko"])
    assert [h.task.variant for h in retake.handouts] == [1, 4, 3]
    assert [t.variant for t in course.review(issued, None, "s2").standing.tasks] == [2, 4]
    assert "16000" in text_of(retake.handouts[1].sheet).replace(" ", "")


def test_a_retake_from_the_table_alone_is_never_the_same_row(tmp_path, no_documents):
    own = Course(tmp_path)
    course.issue(own, BEAM, roster(*[RosterEntry(id=str(n)) for n in range(10)]), table_only=True)
    assert [s.issued.variant for s in course.status(own).standings] == [1, 2, 3, 4, 5] * 2
    assert course.issue(own, BEAM, reissue=["0"]).handouts[0].task.variant in (2, 3, 4, 5)


def test_one_method_can_be_issued_twice_under_two_names(issued, no_documents):
    again = course.issue(issued, BEAM, name="Resit", individual=True, group="A")
    assert [h.task.variant for h in again.handouts] == [6, 7]
    assert not any(x in givens(issued, "beam").values() for x in givens(issued, "resit").values())
    assert [s.label for s in course.status(issued, "Resit").not_issued] == ["s3"]
    with pytest.raises(InputError, match="beam, Resit"):
        course.status(issued)
    with pytest.raises(InputError, match="another assignment"):
        course.issue(issued, "power-screw-jack", name="Resit")


def test_options_stay_until_they_are_changed(issued):
    with_formulas = text_of(next(issued.folder.glob("beam/sheets/001*")))
    course.issue(issued, BEAM, formulas=False, language="uk")
    bare = text_of(course.issue(issued, BEAM).handouts[0].sheet)
    assert "480000" in with_formulas.replace(" ", "")
    assert "480000" not in bare.replace(" ", "")
    assert "Дерев’яна балка" in bare


def test_the_first_issue_takes_the_current_language(tmp_path, no_documents):
    with use_language("ru"):
        assert course.issue(Course(tmp_path), BEAM, roster(ANN)).issuance.language == "ru"


def test_without_tex_the_sources_are_kept_and_the_teacher_is_told(issued, monkeypatch):
    monkeypatch.setenv("PATH", "")
    made = course.issue(issued, BEAM, engine="latex")
    assert "Ann Testenko" in made.handouts[0].sheet.read_text("utf-8")
    assert made.key.suffix == ".tex"
    assert "Overleaf" in made.warnings[0]
    assert course.download(issued, None, "print").name.endswith(".zip")


def test_a_teachers_template_is_kept_in_the_course(issued, tmp_path):
    folder = tmp_path / "mine"
    folder.mkdir()
    page = (shipped_folder("templates") / "document.html.j2").read_text("utf-8")
    (folder / "document.html.j2").write_text(page + "Chair of Timber", "utf-8")
    course.issue(issued, BEAM, templates=folder)
    shutil.rmtree(folder)
    course.override_total(issued, None, "s1", 50, "on paper")
    feedback = course.download(issued, None, "feedback-html", student="s1")
    assert b"Chair of Timber" in feedback.content


def test_an_assignment_with_errors_is_refused_before_anything_is_made(tmp_path):
    broken = shutil.copytree(BEAM, tmp_path / "broken")
    text = (broken / "assignment.yaml").read_text("utf-8")
    (broken / "assignment.yaml").write_text(text.replace("load / 2", "sqrt(5000 - load)"), "utf-8")
    with pytest.raises(GraderError):
        course.issue(Course(tmp_path / "course"), broken, roster(ANN))
    assert not (tmp_path / "course").exists()


def test_changed_files_do_not_change_what_was_issued(issued, tmp_path):
    edited = shutil.copytree(BEAM, tmp_path / "beam")
    table = (edited / "variants.csv").read_text("utf-8")
    (edited / "variants.csv").write_text(table.replace("16000", "17000"), "utf-8")
    again = course.issue(issued, edited, roster(DAN))
    assert "regrade" in again.warnings[0]
    assert givens(issued)["s4"]["load"] == 16000


def test_names_make_safe_and_distinct_files_on_windows(tmp_path):
    names = [
        "CON",
        "con.",
        "a/b\\c",
        'a:b*c?"<>|',
        "..",
        "Я" * 300,
        "Я" * 299 + "ю",
        "=1+1 #let $&%",
    ]
    people = [RosterEntry(id=str(n), name=x, group=x) for n, x in enumerate(names)]
    made = course.issue(Course(tmp_path), BEAM, roster(*people), name="nul")
    paths = [*made.to_print.values(), *(p for h in made.handouts for p in (h.sheet, h.xlsx_form))]
    relative = [PureWindowsPath(path.relative_to(tmp_path)) for path in paths]
    assert len(set(relative)) == 1 + 3 * len(names)
    assert all(path.is_file() for path in paths)
    for path in relative:
        assert len(str(path)) < 130
        for part in path.parts:
            assert not set(part) & set('<>:"|?*') and part[-1] not in ". "
            assert part.split(".")[0].upper() not in ("CON", "NUL")


def test_deleted_documents_are_made_again_from_the_course_file(issued):
    shutil.rmtree(issued.folder / "beam")
    sheet = course.download(issued, None, "sheet", student="s3")
    assert (sheet.name, sheet.content[:4]) == ("003 Eva Zrazkova.pdf", b"%PDF")
    assert (issued.folder / "beam" / "key.pdf").is_file()

import csv
import io
import json
from pathlib import Path

import pytest

from tests.cli.running import run, run_json
from tests.marking.hoist import FILES, RIGHT


@pytest.fixture
def issued(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("hoist").mkdir()
    for name, text in FILES.items():
        Path("hoist", name).write_text(text, encoding="utf-8")
    roster = "id,name,group\ns1,Ann Example,A\ns2,Bob Sample,A\ns3,Cy Specimen,B\n"
    Path("roster.csv").write_text(roster, encoding="utf-8")
    return run_json("issue", "hoist", "--roster", "roster.csv", "--max-score", 28)["issued"]


def hand_in(name, student, status=0, **changes):
    data = {"student": student, "answers": RIGHT | changes}
    Path(name).write_text(json.dumps(data), encoding="utf-8")
    return run("grade", "hoist", name, status=status)


def gradebook(*options):
    text = run("export", *options).stdout_bytes.decode("utf-8-sig")
    return {row["student"]: row["hoist"] for row in csv.DictReader(io.StringIO(text))}


def test_issue_prints_absolute_paths_of_files_that_exist(issued):
    assert [(x["student"], x["variant"]) for x in issued] == [("s1", 1), ("s2", 2), ("s3", 3)]
    for path in (Path(x[key]) for x in issued for key in ("sheet", "answer_form")):
        assert path.is_absolute()
        assert path.stat().st_size


def test_the_teacher_has_the_last_word(issued):
    hand_in("a.json", "s1", force="12000")
    assert gradebook() == {"s1": "25", "s2": "", "s3": ""}
    assert "Bob Sample" in run("status").stdout
    assert "12000" in run("status", "--student", "Ann Example").stdout

    dry = run("settings", "--weight", "force=0", "--dry-run").stdout
    assert ("28" in dry, gradebook()["s1"]) == (True, "25")
    run("override", "hoist", "s1", "--step", "force", "--points", "1,5", "--reason", "misprint")
    run("regrade")
    assert gradebook()["s1"] == "26.5"
    run("override", "hoist", "s1", "--undo")
    assert gradebook()["s1"] == "25"
    assert run_json("override", "hoist")["overrides"][0]["reason"] == "misprint"

    run("settings", "--leave-out", "force", "--due", "B=2027-03-05")
    assert gradebook()["s1"] == "28"
    assert list(run_json("settings")["settings"]["due"]) == ["B"]
    run("settings", "--reset", "force")
    assert gradebook()["s1"] == "25"


def test_unmatched_work_is_assigned_with_one_option(issued):
    assert "Whose work is this?" in hand_in("x.json", "Ann Exampel", status=1).stdout
    run("grade", "hoist", "--assign", "x.json=s1")
    assert gradebook()["s1"] == "28"


def test_copied_work_is_held_until_it_is_accepted(issued):
    assert "held" in hand_in("c.json", "s3").stdout
    assert run_json("override", "hoist", "s3", "--accept", "--reason", "ours")["held"] is False


def test_roster_takes_the_course_before_or_after_its_subcommand(issued):
    Path("course").rename("moved")
    run("roster", "--course", "moved", "move", "s1", "B")
    run("roster", "withdraw", "s3", "--course", "moved")
    run("roster", "rename", "s1", "Anna Example", "--course", "moved")
    listed = run_json("roster", "--course", "moved", "--group", "B")["students"]
    assert [x["name"] for x in listed] == ["Anna Example"]


def test_the_demo_shows_a_diagnosis_a_copy_a_failed_design_and_an_absentee(tmp_path):
    text = run("demo", tmp_path).stdout
    for expected in ("follows from", "fits another variant", "design fails", "Not handed in"):
        assert expected in text
    for line in text.partition("Open these:\n")[2].splitlines()[:-1]:
        assert Path(line.partition(": ")[2].strip()).exists()
    with (tmp_path / "gradebook.csv").open(encoding="utf-8-sig") as stream:
        assert len(list(csv.DictReader(stream))) == 30


def test_the_demo_leaves_a_teachers_files_alone(tmp_path):
    (tmp_path / "roster.csv").write_text("mine", encoding="utf-8")
    run("demo", tmp_path, status=2)
    assert (tmp_path / "roster.csv").read_text(encoding="utf-8") == "mine"


def test_a_command_typed_inside_the_course_means_that_course(issued, monkeypatch):
    monkeypatch.chdir("course")
    again = run_json("issue", "hoist", "--roster", "../roster.csv")["issued"]
    assert [x["new"] for x in again] == [False] * 3
    assert not Path("course").exists()


def test_the_teacher_is_reminded_that_new_feedback_shows_the_solution(issued):
    run("settings", "--reveal", "solution")
    assert "--reveal hints" in hand_in("a.json", "s1").stderr


def test_status_lists_what_was_set_aside(issued):
    hand_in("a.json", "s1")
    run("grade", "hoist", "--set-aside", "a.json")
    assert "Set aside:\n  1. a.json" in run("status").output
    run("grade", "hoist", "--bring-back", "1")
    assert gradebook()["s1"] == "28"


@pytest.mark.parametrize("name", ["course.sqlite", "course-backup.zip"])
def test_an_export_never_replaces_the_course_or_its_backup(issued, name):
    before = Path("course", name).read_bytes()
    run("export", "-o", f"course/{name}", status=2)
    assert Path("course", name).read_bytes() == before


def test_an_export_knows_the_course_file_under_another_name(issued):
    Path("marks.csv").hardlink_to("course/course.sqlite")
    assert "the course file itself" in run("export", "-o", "marks.csv", status=2).stderr

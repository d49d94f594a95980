import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

import grader
from grader.cli import cli
from tests.cli.running import run, run_json
from tests.marking.hoist import FILES, RIGHT


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("hoist").mkdir()
    for name, text in FILES.items():
        Path("hoist", name).write_text(text, encoding="utf-8")


def answers(name="work.json", student="s1", changes=None, **head):
    data = {"student": student, "variant": 1, "answers": RIGHT | (changes or {})} | head
    Path(name).write_text(json.dumps(data), encoding="utf-8")
    return name


def test_list_counts_the_variants():
    listed = {x["name"]: x["variants"] for x in run_json("list")["assignments"]}
    assert (listed["power-screw-jack"], listed["bevel-gear"], len(listed)) == (10, 32, 10)


def test_solve_prints_the_published_json():
    (solution,) = run_json("solve", "hoist", "--variant", 1, "--given", "mass=1,2 t")["solutions"]
    assert (solution["variant"], solution["givens"]) == (1, {"mass": 1200, "height": 600})
    force = {"id": "force", "value": 12000, "unit": "N", "low": 11940, "high": 12060}
    assert solution["steps"][0] == force


def test_solve_all_goes_on_past_a_variant_with_no_design():
    data = run_json("solve", "hoist", "--all", "--choose", "rod=R125", status=1)
    assert [x["variant"] for x in data["solutions"]] == [1, 3]
    assert [x["variant"] for x in data["unsolved"]] == [2]


def test_the_language_may_stand_before_or_after_the_command_and_sets_the_decimal_mark():
    before = run("--lang", "uk", "solve", "hoist", "--variant", 1).stdout
    assert before == run("solve", "hoist", "--variant", 1, "--lang", "uk").stdout
    assert "31,25" in before
    assert "31.25" in run("solve", "hoist", "--variant", 1).stdout


def test_check_shows_what_was_written_the_band_and_the_cause():
    text = run("check", "hoist", answers(changes={"eye_min": "25.0", "eye": "25"})).stdout
    wrong, carried = (next(x for x in text.splitlines() if y in x) for y in ("wrong", "carried"))
    assert "25.0" in wrong
    assert "31.09…31.41" in wrong
    assert "eye_min (11)" in carried


def test_one_bad_file_does_not_stop_the_rest():
    Path("scan.pdf").write_bytes(b"%PDF-1.7 scan")
    files = ("scan.pdf", "absent.csv", answers(), answers("far.json", variant=77))
    data = run_json("check", "hoist", *files, status=1)
    assert sorted(x["file"] for x in data["refused"]) == ["absent.csv", "far.json", "scan.pdf"]
    assert [(x["student"], x["score"]) for x in data["results"]] == [("s1", 100)]
    assert run_json("check", "hoist", "scan.pdf", status=2)["results"] == []


def test_a_derived_variant_is_marked_by_the_givens_in_its_file():
    file = answers(variant=77, givens={"mass": 1000, "height": 600})
    assert run_json("check", "hoist", file)["results"][0]["score"] == 100


def test_a_file_cannot_change_the_givens_of_a_variant_in_the_table():
    result = run("check", "hoist", answers(variant=3, givens={"mass": 1000, "height": 600}))
    assert "givens differ" in result.stderr
    assert "wrong" in result.stdout


def test_fail_under_fails_low_scores_and_copied_work():
    run("check", "hoist", answers(), "--fail-under", 100)
    run("check", "hoist", answers(changes={"force": "12000"}), "--fail-under", 90, status=1)
    copied = run_json("check", "hoist", answers(variant=3), "--fail-under", 10, status=1)
    assert [flag["kind"] for flag in copied["results"][0]["flags"]] == ["other-variant"]


def test_junit_has_a_failure_for_the_wrong_step():
    output = run("check", "hoist", answers(changes={"force": "12000"}), "--format", "junit").stdout
    assert len(ElementTree.fromstring(output).findall(".//failure")) == 1


def test_a_students_text_cannot_steer_the_terminal():
    text = run("check", "hoist", answers(student="[bold]A\x1b[2J\x07"), answers("b.json")).stdout
    assert "[bold]A" in text
    assert "\x07" not in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("solve", "power-screw-jak", "--variant", 1), "did you mean power-screw-jack"),
        (("solve", "hoist"), "name the variant"),
        (("solve", "hoist", "--given", "mass"), "write ID=VALUE"),
        (("isue", "--lang", "uk"), "команди isue немає"),
        (("issue", "hoist", "--rooster", "x"), "did you mean --roster"),
        (("list", "--lang", "ua"), "en, uk, ru"),
        (("check", "hoist"), "FILES is needed"),
        (("export", "--format", "csv", "-o", "marks.xlsx"), "*.csv"),
        (("status",), "course"),
        (("issue", "hoist", "--roster", "absent.csv"), "absent.csv"),
    ],
)
def test_a_refusal_names_its_cause(arguments, message):
    assert message in run(*arguments, status=2).stderr


def test_every_command_has_help_in_ukrainian():
    for name in cli.list_commands(None):
        assert "Мова документів" in run("--lang", "uk", name, "--help").stdout


def test_a_cp1251_console_does_not_crash_and_json_stays_whole():
    def output(*arguments):
        root = str(Path(grader.__file__).parent.parent)
        environment = os.environ | {"PYTHONIOENCODING": "cp1251", "PYTHONPATH": root}
        command = [sys.executable, "-m", "grader", *arguments, "--lang", "uk"]
        return subprocess.run(command, env=environment, capture_output=True, check=True).stdout

    assert "варіант 1" in output("solve", "power-screw-jack", "--variant", "1").decode("cp1251")
    data = json.loads(output("check", "hoist", answers(student="σ 李"), "--format", "json"))
    assert data["results"][0]["student"] == "σ 李"


def test_json_is_one_object_even_when_nothing_can_be_done():
    assert (
        "not in the table" in run_json("solve", "hoist", "--variant", 9, status=2)["error"]["cause"]
    )

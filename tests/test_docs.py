"""The docs' commands and Python examples, run as printed. The tutorial has a test of its own."""

import re
import shlex
import shutil
import zipfile
from pathlib import Path

import pytest

from grader import check, solve
from grader.simulation import key_work
from tests.cli.running import run

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMAND = re.compile(r"^\s*(?:\$ |- )?grader (?!serve)(.*?)(?: > \S+)?$", re.MULTILINE)
JACK = "power-screw-jack"
NAMES = {"s01": "Ann Example", "s02": "Bob Sample", "s03": "Cy Specimen"}
WORKSHEET = "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments\n"  # noqa: E501
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Power screw jack (987)\nPoints Possible,,,,,100\n"
)


def blocks(page, *kinds):
    text = page.read_text(encoding="utf-8")
    found = re.findall(r"^ *```(\w*)\n(.*?)^ *```", text, re.MULTILINE | re.DOTALL)
    return [block for kind, block in found if kind in kinds]


def commands(page):
    return [x for block in blocks(page, "sh", "console", "yaml") for x in COMMAND.findall(block)]


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


@pytest.fixture(scope="module")
def teachers_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs")
    worksheet, canvas = WORKSHEET, CANVAS
    with zipfile.ZipFile(folder / "submissions.zip", "w") as archive:
        for number, (student, name) in enumerate(NAMES.items(), 1):
            worksheet += f"Participant {number},{name},,Submitted,,100,Yes,-,\n"
            canvas += f"{name},{number},{student},,ME-21,\n"
            if student != "s03":
                work = {"student": student, "variant": number} | key_work(solve(JACK, number))
                text = "step;answer\n" + "".join(f"{k};{x}\n" for k, x in work.items())
                write(folder / "answers" / f"{student}.csv", text)
                archive.writestr(f"{name}_{number}_assignsubmission_file/work.csv", text)
    shutil.copy(folder / "answers" / "s01.csv", folder / "answers.csv")
    write(folder / "worksheet.csv", worksheet)
    write(folder / "gradebook.csv", canvas)
    write(folder / "roster.csv", blocks(ROOT / "docs" / "guide.md", "text")[0])
    return folder


@pytest.fixture
def in_a_copy(teachers_files, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(teachers_files, tmp_path / "work"))


@pytest.mark.parametrize(
    "page", [x for x in PAGES if commands(x) and x.name != "tutorial.md"], ids=lambda x: x.name
)
def test_the_commands_run(page, in_a_copy):
    lines = commands(page)
    for roster in (block for block in blocks(page, "text") if "\ns01;" in block):
        write("roster.csv", roster)
    if not any(line.startswith("issue") for line in lines):
        run("issue", JACK, "--roster", "roster.csv")
        run("grade", JACK, "answers")
    for line in lines:
        assert run(*shlex.split(line)).output, line


@pytest.mark.parametrize("page", [x for x in PAGES if blocks(x, "python")], ids=lambda x: x.name)
def test_the_python_examples_run(page, in_a_copy, capsys):
    for block in blocks(page, "python"):
        exec(block, {})
    assert "100" in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda x: x.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", x).lower().replace(" ", "-") for x in headings]


def test_the_worked_case_is_marked_as_printed():
    text = (ROOT / "docs" / "marking.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(\w+)` \| (\S+) \|.*\| `(\w+)` \|$", text, re.MULTILINE)
    result = check(JACK, key_work(solve(JACK, 3)) | {step: x for step, x, _status in rows}, 3)
    assert [(step, result[step].status) for step, *_rest in rows] == [(x[0], x[2]) for x in rows]
    assert (len(rows), result.score) == (6, 95.45)
    assert result["torque"].mistake

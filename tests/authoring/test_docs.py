"""The guide's files and commands, run exactly as they are printed."""

import re
import shlex
from dataclasses import fields
from pathlib import Path

import pytest

from grader.method.fields import Record
from grader.method.formulas.evaluation import FUNCTIONS
from grader.method.steps import KINDS
from tests.authoring.drafts import run, written

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(
    r"(?:`(?P<file>[^`\n]+)`:\n\n)?^```(?P<kind>\w+)\n(?P<body>.*?)^```", re.S | re.M
)


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def words(text):
    return " ".join(text.replace("\\", "/").split())


def follow(name, folder):
    """A line “…” stands for the rest of a command's output."""
    statuses = []
    for block in BLOCK.finditer(page(name)):
        if block["kind"] == "console":
            command, _newline, printed = block["body"].partition("\n")
            result = run(*shlex.split(command.removeprefix("$ grader ")))
            start, cut, _rest = f"\n{printed}".partition("\n…\n")
            output = words(result.stdout)
            assert output[: len(words(start)) if cut else None] == words(start), command
            statuses.append(result.exit_code)
        elif block["file"]:
            written(folder, {block["file"]: block["body"]})
    return statuses


def test_the_tutorial(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow("tutorial.md", tmp_path) == [0, 1, 0, 0, 0, 0, 0, 0]
    # Four formulas of 3 points and four other steps of 1; Bohdan loses one formula: 13 of 16.
    marks = (tmp_path / "marks.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [line.split(",")[-1] for line in marks] == ["divider", "100", "81.25", ""]
    assert (tmp_path / "power.svg").exists()


def test_the_sweeps_of_the_anchor(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow("lint-and-sweep.md", tmp_path) == [0, 0]


def records(base=Record):
    for record in base.__subclasses__():
        yield record
        yield from records(record)


@pytest.mark.parametrize(
    "names",
    [{x.name for record in records() for x in fields(record)} - {"origin"}, KINDS, FUNCTIONS],
    ids=["keys", "kinds", "functions"],
)
def test_the_reference_is_complete(names):
    reference = page("assignment-format.md")
    assert [name for name in names if f"`{name}`" not in reference] == []


def test_every_kind_of_finding_is_described():
    code = "".join(x.read_text(encoding="utf-8") for x in (ROOT / "grader/authoring").glob("*.py"))
    kinds = set(re.findall(r'(?:\("error", |\("warning", |of_error\()"([\w-]+)"', code))
    assert kinds == set(
        re.findall(r"^\| `([\w-]+)` \| (?:error|warning)", page("lint-and-sweep.md"), re.M)
    )

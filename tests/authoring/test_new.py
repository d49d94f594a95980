import json

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from grader.authoring import lint
from grader.authoring.schema import json_schema
from grader.files import shipped_folder
from grader.method import builtin_names, load_assignment
from grader.solver import solve
from tests.authoring.drafts import COOLER, run


def schema_errors(text):
    return list(Draft7Validator(json_schema()).iter_errors(YAML(typ="safe").load(text)))


@pytest.mark.parametrize("lang", ["en", "uk", "ru"])
def test_the_starter_works_at_once(tmp_path, lang):
    assert run("new", tmp_path, "--lang", lang).exit_code == 0
    assert lint(tmp_path) == []
    # √(4·12000 / (π·150))
    assert solve(load_assignment(tmp_path).task(1))["d_min"].value == pytest.approx(10.0925, 1e-4)
    assert not schema_errors((tmp_path / "assignment.yaml").read_bytes())


@pytest.mark.parametrize("name", builtin_names())
def test_a_copy_solves_as_its_original_from_its_own_files(tmp_path, name):
    run("new", tmp_path, "--from", name)
    copy, original = load_assignment(tmp_path), load_assignment(name)
    assert solve(copy.task(1)).steps == solve(original.task(1)).steps
    assert all((tmp_path / file).read_bytes() == content for file, content in copy.files.items())


def test_a_shared_block_can_be_changed_in_a_copy(tmp_path):
    run("new", tmp_path, "--from", "power-screw-press")
    block = tmp_path / "common" / "thread.yaml"
    block.write_bytes(block.read_bytes().replace(b"default: 1.5", b"default: 1.6"))
    assert solve(load_assignment(tmp_path).task(1))["height_factor"].value == 1.6
    link = block.read_text(encoding="utf-8").splitlines()[0].partition("$schema=")[2]
    assert json.loads((block.parent / link).read_bytes()) == json_schema()


def test_nothing_is_overwritten(tmp_path):
    (tmp_path / "assignment.yaml").write_bytes(b"mine")
    assert run("new", tmp_path).exit_code == 2
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"mine"]


def test_the_schema_takes_every_shipped_file():
    Draft7Validator.check_schema(json_schema())
    for path in shipped_folder("variants").rglob("*.yaml"):
        assert not schema_errors(path.read_bytes()), path
    assert not schema_errors(COOLER["assignment.yaml"])


@pytest.mark.parametrize(
    "step",
    [
        "{id: a}",
        "{id: a, formula: b, min: 1}",
        "{id: a, formula: b, weight: -1}",
        "{id: a, kind: choose}",
        "{id: a, kind: choice, min: 1}",
        "{include: b.yaml, id: a}",
    ],
)
def test_the_schema_refuses_a_mistyped_step(step):
    assert schema_errors(f"steps: [{step}]")

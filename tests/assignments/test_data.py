"""What holds of the built-in assignments as files."""

import csv
import re
from collections import defaultdict
from dataclasses import fields, is_dataclass
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from grader.i18n import LANGUAGES, use_language
from grader.method import builtin_names, load_assignment
from grader.method.text import Text

ROOT = Path(__file__).parents[2]
VARIANTS = ROOT / "variants"
NAMES = builtin_names()


def test_the_tables_have_all_their_variants():
    tens = {f"power-screw-{name}": 10 for name in ("jack", "press", "puller", "retractor")}
    thirties = dict.fromkeys(("screw-nut", "screw-theory", "winch-anchor"), 30)
    others = {"power-screw-example": 1, "bevel-gear": 32, "screw-design": 15}
    assert {name: len(load_assignment(name).variants) for name in NAMES} == tens | thirties | others


def test_the_engine_names_no_machine():
    machine = re.compile(r"(?<![a-z])(screw|thread(?!ing|s=|pool)|gear)|гвинт|винт|резьб|шестерн")
    files = [path for path in (ROOT / "grader").rglob("*") if path.suffix in (".py", ".po", ".typ")]
    assert files
    assert [path for path in files if machine.search(path.read_text("utf-8").lower())] == []


def test_no_step_is_written_twice():
    """Methods may give one id to different rules; the same rule has one place."""
    places = defaultdict(list)
    for path in VARIANTS.rglob("*.yaml"):
        for step in YAML(typ="base").load(path).get("steps", []):
            written = [{**change, "id": name} for name, change in step.get("change", {}).items()]
            for item in [step, *written]:
                keys = ("formula", "value", "condition", "min", "max", "at", "table", "right")
                if rule := tuple(str(item[key]).replace(" ", "") for key in keys if key in item):
                    places[item["id"], rule].append(path.name)
    assert places
    assert {step: files for step, files in places.items() if len(files) > 1} == {}


def texts(held):
    if isinstance(held, Text):
        yield held
    elif isinstance(held, tuple | list):
        for item in held:
            yield from texts(item)
    elif is_dataclass(held):
        yield from texts([getattr(held, field.name) for field in fields(held)])


@pytest.mark.parametrize("name", NAMES)
def test_words_are_in_every_language(name):
    definition = load_assignment(name).definition
    found = list(texts([definition, [table.entry for table in definition.tables.values()]]))
    assert len(found) > 50
    for text in filter(None, found):
        is_notation = not re.search(r"[^\W\d_]{4}", str(text))
        assert sorted(text.languages) == sorted(LANGUAGES) or is_notation, str(text)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", NAMES)
def test_a_title_or_a_symbol_names_one_step(name, language):
    assignment = load_assignment(name)
    with use_language(language):
        for variant in assignment.variants:
            steps = assignment.task(variant).steps
            titles = [step.name for step in steps]
            symbols = [str(step.symbol) for step in steps if step.symbol]
            assert len(set(titles)) == len(titles)
            assert len(set(symbols)) == len(symbols)


@pytest.mark.parametrize("name", NAMES)
def test_formulas_have_a_source_and_hints_have_no_number(name):
    for step in load_assignment(name).steps:
        assert step.source or step.kind != "formula", step.id
        for mistake in step.mistakes:
            assert not re.search(r"\d", " ".join(mistake.hint.all())), step.id


def test_the_thread_table_follows_the_profiles():
    with (VARIANTS / "common" / "threads.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert rows
    for row in rows:
        d, pitch = float(row["d"]), float(row["pitch"])
        clearance = 0.15 if pitch < 2 else 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1
        prefix, d2, d1 = {
            "trapezoidal": ("Tr", d - pitch / 2, d - pitch - 2 * clearance),
            "buttress": ("S", d - 0.75 * pitch, d - 1.735534 * pitch),
            "metric": ("M", d - 0.649519 * pitch, d - 1.226869 * pitch),
        }[row["profile"]]
        assert row["thread"] == f"{prefix}{d:g}x{pitch:g}"
        assert [float(row["d2"]), float(row["d1"])] == pytest.approx([d2, d1], abs=0.001)

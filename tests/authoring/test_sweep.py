import json
import math
from xml.etree import ElementTree

import pytest

from tests.authoring.drafts import COOLER, edited, run, written


def points(*arguments):
    result = run("sweep", *arguments, "--format", "json")
    return {tuple(x["givens"].values()): x["value"] for x in json.loads(result.stdout)["points"]}


def bending_force(shaft, power, pitch=90, speed=30, radius=75, friction=0.3):
    diameter = radius + shaft / 2
    tangential = 2 * 9.55e6 * power / speed / diameter
    turn = math.pi * diameter
    return 1.2 * tangential * (turn - friction * pitch) / (pitch + friction * turn)


def test_two_givens():
    swept = points(
        "winch-anchor", "bending_force", "--over", "shaft_d=30:60:15", "--over", "power=0,25;0,75"
    )
    expected = {(d, n): bending_force(d, n) for d in (30, 45, 60) for n in (0.25, 0.75)}
    assert swept == pytest.approx(expected)


def test_the_other_givens_and_the_decisions_can_be_set(tmp_path):
    swept = points(
        *(written(tmp_path, COOLER), "flow_min", "--over", "site", "--variant", 3),
        *("--given", "heat=330", "--choose", "reserve=1.1"),
    )
    assert swept == pytest.approx({("indoor",): 1100 / 12, ("outdoor",): 1300 / 12})


def test_a_point_with_no_design_is_a_gap(tmp_path):
    result = run("sweep", written(tmp_path, COOLER), "fan", "--over", "heat=100,9000")
    assert [line.split() for line in result.stdout.splitlines()[-2:]] == [
        ["100", "F60"],
        ["9000", "—"],
    ]
    assert "no valid design" in result.stderr


def test_ranges_serve_where_there_is_no_table(tmp_path):
    written(tmp_path, edited(COOLER, "assignment.yaml", "variants: variants.csv", ""))
    assert list(points(tmp_path, "margin", "--over", "heat")) == [
        (x,) for x in range(100, 901, 100)
    ]


@pytest.mark.parametrize("step", ["flow_min", "fan", "quiet"])
def test_a_plot_names_its_axes(tmp_path, step):
    files = edited(COOLER, "assignment.yaml", "{id: heat,", r"{id: heat, title: Heat $\x$,")
    plot = tmp_path / "plot.svg"
    run("sweep", written(tmp_path, files), step, "--over", "heat", "--over", "site", "-o", plot)
    assert ElementTree.parse(plot).getroot().tag.endswith("svg")
    # The picture keeps each text in a comment beside its outlines.
    text = plot.read_text(encoding="utf-8")
    assert r"Heat $\x$ Q, W" in text and "outdoor" in text
    assert ("m³/h" in text) == (step == "flow_min")


def test_a_png(tmp_path):
    run("sweep", "winch-anchor", "sigma_total", "--over", "pitch", "-o", tmp_path / "plot.PNG")
    assert (tmp_path / "plot.PNG").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("axail --over pitch", "did you mean axial?"),
        ("axial --over pich", "did you mean pitch?"),
        ("axial", "name one given"),
        ("axial --over pitch --over pitch", "two different"),
        ("axial --over pitch --over power --over speed", "two different"),
        ("axial --over pitch=90:60", "rising range"),
        ("axial --over pitch=60:90:0", "rising range"),
        ("axial --over pitch=0:1e90:1e-90", "from 1 to 200 values"),
        ("axial --over pitch=a,b", "write a number"),
        ("axial --over pitch -o plot.gif", ".svg or .png"),
    ],
)
def test_a_request_that_cannot_be_met(arguments, words):
    result = run("sweep", "winch-anchor", *arguments.split())
    assert result.exit_code == 2
    assert words in result.stderr

import json
import re

import pytest

from grader.authoring import dead_ends, lint, require_sound, tolerances
from grader.authoring.outliers import in_variants
from grader.method import Defects, builtin_names, load_assignment, load_files
from tests.authoring.drafts import COOLER, edited, line_of, run, written

MAIN = "assignment.yaml"
# The twelve that the handout of screw-nut prints.
HANDOUT_THREADS = [f"Tr{d}x{p}" for d in (32, 40) for p in (3, 6, 10)]
HANDOUT_THREADS += [f"Tr{d}x{p}" for d in (50, 60) for p in (3, 8, 12)]


@pytest.fixture
def few_students(monkeypatch):
    monkeypatch.setattr(dead_ends, "_STUDENTS", 10)
    monkeypatch.setattr(tolerances, "_STUDENTS", 10)


def found(folder, files, kind):
    return [finding for finding in lint(written(folder, files)) if finding.kind == kind]


def small(steps, givens="{id: x, min: 10, max: 90}", more=""):
    return {MAIN: f"title: Small\ngivens: [{givens}]\n{more}\nsteps:\n{steps}".encode()}


@pytest.mark.parametrize("name", builtin_names())
def test_a_built_in_assignment_has_no_error_and_no_doubtful_data(name, few_students):
    assert {finding.kind for finding in lint(name)} <= {"dead-end", "mistake-passes"}


def test_a_sound_assignment_has_no_findings(tmp_path):
    assert lint(written(tmp_path, COOLER)) == []


def test_the_pullers_misprint_is_found(tmp_path, few_students):
    files = edited(load_assignment("power-screw-puller").files, "variants.csv", "9,30,", "9,3,")
    (finding,) = found(tmp_path, files, "outlier")
    assert (finding.severity, finding.place) == ("warning", f"{tmp_path / 'variants.csv'}:10")
    assert "variant 9 has load = 3" in finding.message
    assert "did you mean 30?" in finding.fix


def test_the_variants_with_no_design_in_the_handouts_table_are_found(tmp_path, few_students):
    files = dict(load_assignment("screw-nut").files)
    header, *rows = files["common/threads.csv"].decode().splitlines()
    rows = [row for row in rows if row.partition(",")[0] in HANDOUT_THREADS]
    assert len(rows) == 12
    files["common/threads.csv"] = "\n".join((header, *rows)).encode()
    findings = found(tmp_path, files, "no-design")
    assert [re.findall(r"variant (\d+)", x.message)[0] for x in findings] == ["9", "13", "27", "28"]
    assert all(x.severity == "error" and "add rows" in x.fix for x in findings)
    with pytest.raises(Defects) as refusal:
        require_sound(load_assignment(tmp_path))
    assert [x.place for x in refusal.value.errors] == [x.place for x in findings]


@pytest.mark.parametrize(
    ("column", "odd"),
    [
        ([20, 24, 82, 32, 36, 40, 44], [3]),
        ([20, 24, 28, 32, 36, 40, 4.4], [7]),
        ([200, 24, 28, 32, 36, 40], [1]),
        ([40, 25, 350, 55, 30, 45], [3]),
        ([1, 2, 5, 10, 20, 50, 100], []),
        ([10, 20, 30, 40, 50, 10, 20, 30, 40, 50], []),
        ([3, 4, 5, 6, 7, 30, 50, 70], []),
        ([40, 85, 35, 30, 45, 90, 25, 20], []),
        ([-10, -5, 0, 5, 10, 15], []),
    ],
)
def test_values_out_of_line(column, odd):
    files = small("- {id: y, formula: x}", "{id: x}", "variants: v.csv")
    files["v.csv"] = "\n".join(map(str, ["x", *column])).encode()
    assert [x.place for x in in_variants(load_files("x", files))] == [f"v.csv:{n + 1}" for n in odd]


@pytest.mark.parametrize(
    ("name", "old", "new", "kind", "words"),
    [
        (MAIN, "tolerance: 1%", "tolerance: 20%", "mistake-passes", "no-reserve"),
        (MAIN, "{en: Why a reserve?, uk: Навіщо запас?}", "{en: Why}", "untranslated", "into: uk"),
        (MAIN, "title: Q", "title: Heat", "untranslated", "one language only"),
        (MAIN, "{id: site,", "{id: site, title: {uk: Місце},", "untranslated", "into: en"),
        ("variants.csv", "3,600,12", "3,200.5,10", "alike", "variants 1 and 3"),
        ("variants.csv", "3,600", "3,", "blank-cell", "heat is blank"),
        ("variants.csv", "3,600", "3,950", "outside-limits", "heat <= 900"),
        ("variants.csv", "3,600,12", "3,600,0", "no-design", "flow_min has no value"),
        ("variants.csv", "3,600,12", "3,900,2", "no-design", "fans has no row for fan"),
        ("fans.csv", "F120,120,42", "F120,120,420", "outlier", "row F120 has noise = 420"),
    ],
)
def test_a_finding_has_its_line_and_a_fix(tmp_path, few_students, name, old, new, kind, words):
    files = edited(COOLER, name, old, new)
    (finding,) = found(tmp_path, files, kind)
    assert finding.place == str(tmp_path / line_of(files, name, new))
    assert words in finding.message and finding.fix


def test_a_tolerance_that_fails_the_usual_pi(tmp_path):
    files = small("- {id: rest, formula: pi * x - 3.1 * x}")
    (finding,) = found(tmp_path, files, "too-tight")
    assert "fails at rest" in finding.message


def test_dead_ends_are_counted(tmp_path):
    files = small(
        "- {id: grade, kind: option, table: grades}\n"
        "- {id: spare, kind: choice, min: 1, max: 2}\n"
        "- {id: strong, kind: check, condition: x * spare < grade.value}",
        more="tables: [{id: grades, rows: [999, 1]}]",
    )
    (finding,) = found(tmp_path, files, "dead-end")
    # One grade of the two always fails.
    assert 80 <= int(re.findall(r"for (\d+) of 200", finding.message)[0]) <= 120
    assert finding.fix.endswith(": grade")


def test_a_key_that_cannot_be_read_back(tmp_path):
    files = small(
        "- {id: grade, kind: option, table: grades, default: b}\n- {id: y, formula: x}",
        more="tables: [{id: grades, rows: [{id: a, title: Steel}, {id: b, title: Steel}]}]",
    )
    (finding,) = found(tmp_path, files, "key-loses-marks")
    assert finding.severity == "error" and "“Steel”" in finding.message


@pytest.mark.parametrize(
    ("files", "kind", "words"),
    [
        (small("- {id: y, formula: x}", more="constraints: x > 99"), "no-design", "ranges"),
        (small("- {id: y, formula: sqrt(-x)}"), "no-design", "y has no value"),
        (small("- {id: y, formula: x}", "{id: x, values: [1, 2]}"), "few-variants", ": 2"),
        (small("- {id: y, formula: 1}"), "unused", "given x"),
        (
            small(
                "- {id: y, kind: series, value: x, table: sizes, column: value}",
                more="tables: [{id: sizes, rows: [1000, 2000]}]",
            ),
            "below-series",
            "y is rounded from well below",
        ),
        (
            small("- {id: y, when: x < 50, formula: x}\n- {id: z, formula: 2 * y}"),
            "invalid",
            "some variants do not have y",
        ),
    ],
)
def test_ranges_with_no_table(tmp_path, files, kind, words):
    (finding,) = found(tmp_path, files, kind)
    assert words in finding.message


def test_derived_variants_keep_to_ranges_and_constraints(tmp_path):
    givens = "{id: a, min: 10, max: 90, step: 5}, {id: b, min: 1, max: 60}"
    written(tmp_path / "own", small("- {id: y, formula: a - b}", givens, "constraints: a > 2 * b"))
    written(
        tmp_path, {"roster.csv": "id,name\n" + "".join(f"s{n},Student {n}\n" for n in range(6))}
    )
    issued = run(
        *("issue", tmp_path / "own", "--roster", tmp_path / "roster.csv"),
        *("--course", tmp_path / "course", "--format", "json"),
    )
    dealt = {(x["givens"]["a"], x["givens"]["b"]) for x in json.loads(issued.stdout)["issued"]}
    assert len(dealt) == 6
    assert all(a in range(10, 91, 5) and 1 <= b < a / 2 for a, b in dealt)


def test_a_template_that_does_not_render(tmp_path):
    templates = written(tmp_path / "templates", {"document.html.j2": "<p>\n{{ nothing.here }}"})
    (finding,) = lint(written(tmp_path / "own", COOLER), templates)
    assert (finding.kind, finding.place) == ("template", f"{templates / 'document.html.j2'}:2")


def test_warnings_leave_the_exit_status_at_zero(tmp_path):
    result = run("lint", written(tmp_path, edited(COOLER, "variants.csv", "3,600", "3,950")))
    assert result.exit_code == 0
    assert "Errors: 0. Warnings: 1." in result.stdout


@pytest.mark.parametrize(("lang", "fix"), [("en", "did you mean"), ("uk", "можливо,")])
def test_errors_as_json(tmp_path, lang, fix):
    written(tmp_path, edited(COOLER, MAIN, "weight:", "wieght:"))
    result = run("lint", tmp_path, "--format", "json", "--lang", lang)
    (finding,) = json.loads(result.stdout)["findings"]
    assert result.exit_code == 1
    assert (finding["file"], finding["line"]) == (str(tmp_path / MAIN), 56)
    assert finding["fix"] == f"{fix} weight?"


def test_issue_refuses_an_assignment_with_errors(tmp_path):
    own = written(tmp_path / "own", edited(COOLER, "variants.csv", "3,600,12", "3,900,2"))
    roster = written(tmp_path, {"roster.csv": "id,name\ns1,Ann Lee"}) / "roster.csv"
    result = run("issue", own, "--roster", roster, "--course", tmp_path / "course")
    assert result.exit_code == 2
    assert "variant 3" in result.stderr
    assert not list(tmp_path.rglob("*.pdf"))

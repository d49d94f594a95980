import pytest

from grader.errors import AssignmentError, InputError
from grader.method import load_assignment, load_files
from grader.solver import NoDesign, solve
from tests.authoring.drafts import COOLER, edited, line_of, written

MAIN = "assignment.yaml"
FORMULA = "margin * reserve * heat / (capacity * rise)"


def refusal(files):
    with pytest.raises(AssignmentError) as raised:
        load_files("cooler", files)
    return raised.value


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        (MAIN, "tolerance: 1%", "tolerence: 1%", "did you mean tolerance?"),
        (MAIN, "tolerance: 1%", "tolerance: -1%", "not a tolerance"),
        (MAIN, "kind: choice", "kind: chioce", "did you mean choice?"),
        (MAIN, "kind: choice", "kind: choice: x", "not valid YAML"),
        (MAIN, "    min: 1.1", "\tmin: 1.1", "indent with spaces"),
        (MAIN, "title: Q", 'title: "Q', "not valid YAML"),
        (MAIN, "title: Q", 'title: "\\bQ"', "cannot be printed"),
        (MAIN, "title: Q", 'title: "\\ud800"', "not valid YAML"),
        (MAIN, "symbol: V_min", "symbol: [V]", "put it in quotes"),
        (MAIN, "weight: 2", "weight: 2,5", "dot for decimals"),
        (MAIN, "[8, 10, 12]", "[7,5, 10, 12]", "dot"),
        (MAIN, "value: 0.33", "value: 0,33", "write decimals with a dot"),
        (MAIN, "value: 0.33", "value: 0.33, table: sites", "either value, or table and option"),
        (MAIN, "unit: m^3/h", "unit: m^3/hor", "“m^3/hor” is not known"),
        (MAIN, FORMULA, "reserv * 2", "reserv is not defined; did you mean reserve?"),
        (MAIN, FORMULA, "Q * 2", "that is the symbol of heat"),
        (MAIN, FORMULA, "h\u0435at * 2", "Cyrillic letter: type heat"),
        (MAIN, FORMULA, "noise * 2", "noise is used before it is defined"),
        (MAIN, FORMULA, "flow_min * 2", "from itself"),
        (MAIN, FORMULA, "2 heat", "write * for every product"),
        (MAIN, FORMULA, "site * 2", "as in site.margin"),
        (MAIN, "default: indoor", "default: indor", "did you mean indoor?"),
        (MAIN, "id: reserve", "id: margin # again", "is taken at assignment.yaml:39"),
        (MAIN, "file: fans.csv", "file: fan.csv", "there is no file fan.csv"),
        (MAIN, "file: fans.csv", "file: ../fans.csv", "outside the assignment's folder"),
        (MAIN, "file: fans.csv", "file: /fans.csv", "outside the assignment's folder"),
        (MAIN, "max_score: 20", "max_score: 1e308", "too large"),
        (MAIN, "increment: 10", "increment: 1e-320", "check its numbers"),
        (MAIN, "    table: sites", '    table: ""', "the key table is missing"),
        (MAIN, "format: 1", "format: 2", "update step-grader"),
        (MAIN, "[opening, side,", "[openin, side,", "did you mean opening?"),
        ("grille.yaml", "side / 12", "sidee / 12", "did you mean side?"),
        ("fans.csv", "F60,60", "F60,6O", "no usable value in the column flow"),
        ("fans.csv", "F60,60", "F20,60", "blank or taken"),
        ("fans.csv", "flow,noise", "flow,flow", "two headings"),
    ],
)
def test_a_defect_is_placed_and_explained(name, old, new, words):
    files = edited(COOLER, name, old, new)
    error = refusal(files)
    assert words in error.cause
    assert error.place == line_of(files, name, new)


def test_a_forgotten_kind_is_guessed_from_the_keys():
    error = refusal(edited(COOLER, MAIN, "    kind: check\n", ""))
    assert error.cause.endswith("add kind: check")


def test_all_defects_of_one_kind_are_told_at_once():
    files = edited(edited(COOLER, MAIN, "weight:", "wieght:"), MAIN, "argument:", "arg:")
    assert len(refusal(files).errors) == 2


@pytest.mark.parametrize(
    "formula",
    [
        "open('fans.csv')",
        "__import__('os')",
        "heat.__class__",
        "heat.real",
        "site.margin.real",
        "site.words",
        "sqrt.__globals__",
        "(lambda:1)()",
        "heat[0]",
        "sqrt(*heat)",
        "1+(x:=1)",
        "f'{heat}'",
        "1<<99999999",
        "9**9**9",
        "heat + 9^9^9",
        "1" + "0" * 400,
        "-" * 500 + "1",
        "(" * 290 + "1" + ")" * 290 + "+" * 30,
    ],
    ids=lambda formula: formula[:20],
)
def test_a_formula_reaches_nothing_but_numbers(formula):
    error = refusal(edited(COOLER, MAIN, FORMULA, formula))
    assert error.place == line_of(COOLER, MAIN, FORMULA)


def test_an_endless_include_is_refused():
    error = refusal({**COOLER, "grille.yaml": b"steps:\n  - include: assignment.yaml"})
    assert error.place == "grille.yaml:2"
    assert "assignment.yaml → grille.yaml → assignment.yaml" in error.cause


def test_includes_that_multiply_are_refused():
    files = {f"{n}.yaml": b"steps:\n" + b"- include: %d.yaml\n" % (n + 1) * 50 for n in range(6)}
    files["6.yaml"] = b"steps: [{id: a, formula: 1}]"
    files[MAIN] = b"title: x\nsteps: [{include: 0.yaml}]"
    assert "over 300 items" in refusal(files).cause


def test_aliases_that_multiply_are_refused():
    assert "needs quotes" in refusal({MAIN: b"a: &a [x, x]\nb: [*a, *a]"}).cause


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    text = COOLER[MAIN].decode().replace("ΔT", "T").replace("\n", "\r\n")
    assert "Охолоджувач" in load_files("x", {**COOLER, MAIN: text.encode(encoding)}).title.all()


def test_a_misnamed_file_is_found_in_the_folder(tmp_path):
    written(tmp_path, edited(COOLER, MAIN, "variants.csv", "variant.csv"))
    with pytest.raises(AssignmentError, match=r"did you mean variants\.csv"):
        load_assignment(tmp_path)


def test_a_misnamed_assignment():
    with pytest.raises(InputError, match="did you mean bevel-gear"):
        load_assignment("bevel_gear")


def test_solving_leaves_the_loaded_plan_as_it_was():
    task = load_files("cooler", edited(COOLER, MAIN, "noise <= 70", "noise <= 1")).task(1)
    with pytest.raises(NoDesign):
        solve(task)
    assert task.plan.ancestors["reserve"] == set()


def small(text, **others):
    files = {f"{name}.yaml": body for name, body in others.items()} | {MAIN: f"title: T\n{text}"}
    return load_files("small", {name: body.encode() for name, body in files.items()})


@pytest.mark.parametrize(
    "condition", ['pair == "steel / iron"', 'pair.cut == "M8×1"', "pair != 'R²'"]
)
def test_a_name_in_quotes_is_taken_to_the_letter(condition):
    assignment = small(f"""
tables:
  - id: pairs
    rows: [{{id: steel / iron, cells: {{cut: M8×1}}}}, {{id: R², cells: {{cut: none}}}}]
steps:
  - {{id: pair, kind: option, table: pairs}}
  - id: y
    formula: 3² if {condition} else 2 × 2
""")
    task = assignment.task(1)
    assert [solve(task, {"pair": x})["y"].value for x in ("steel / iron", "R²")] == [9, 4]


def test_a_branch_with_no_value_leaves_only_its_variants_without_a_design():
    assignment = small("""
givens: [{id: x, min: 1, max: 9}]
steps: [{id: y, formula: x + 1 / (0 if x < 2 else 4)}]
""")
    assert solve(assignment.task(None, {"x": 3}))["y"].value == 3.25
    with pytest.raises(NoDesign, match="at the step y"):
        solve(assignment.task(None, {"x": 1}))


def test_the_limit_on_length_is_on_what_the_author_wrote():
    def with_terms(count):
        difference = "1" + "-coefficient_of_load" * count
        return small(f"""
givens: [{{id: coefficient_of_load, min: 1, max: 9}}]
steps: [{{id: y, formula: "{difference} if 1<2 else 1"}}]
""")

    # 29 terms make 595 characters, and more once each minus has spaces around it.
    assert solve(with_terms(29).task(None, {"coefficient_of_load": 2}))["y"].value == -57
    with pytest.raises(AssignmentError, match="over 600 characters"):
        with_terms(30)


MATCHED = """
constants: [{id: grade, table: grades, option: b}]
tables:
  - {id: grades, rows: [a, b]}
  - id: rods
    rows: [{id: A5, cells: {area: 5, grade: a}}, {id: B6, cells: {area: 6, grade: b}}]
steps: [{id: rod, kind: part, table: rods, size: area, min: 3, match: {grade: grade}}]
"""


@pytest.mark.parametrize("text", [MATCHED, "steps: [{include: rod.yaml}]"], ids=["own", "included"])
def test_a_constant_that_only_picks_the_kind_of_part_is_stated(text):
    task = small(text, rod=MATCHED).task(1)
    assert [(datum.id, datum.shown) for datum in task.data()] == [("grade", "b")]
    assert solve(task)["rod"].value == "B6"

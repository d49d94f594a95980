from dataclasses import replace
from datetime import datetime

import pytest

from grader.documents import Person, as_html, sheet
from grader.i18n import use_language
from grader.method import builtin_names
from tests.documents.pages import ANN, AWKWARD, ENGINES, builtin, lacking, printed, shown, tie


def with_settings(assignment, **changes):
    return assignment.with_settings(replace(assignment.settings, **changes))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_sheet_says_who_what_and_how(engine):
    task = with_settings(tie(), heading="Polytechnic\nMechanics").task(2)
    [text] = printed([sheet(task, ANN)], engine)
    assert not lacking(
        text,
        *("Polytechnic", "Mechanics", "Steel tie", "Ann Lee", "ME-21", "variant 2"),
        *("A teaching example.", "Size the tie.", "39 kN", "160 MPa", "within 0.5 %"),
        *("13·b", "10...30"),
    )
    order = [text.index(x) for x in ("1Force", "2Width", "3Area", "4Stress", "5Strength")]
    assert order == sorted(order)


def test_a_sheet_gives_no_answer_away():
    assert lacking(shown(sheet(tie().task(2), ANN)), "39000", "260", "150") == [
        "39000",
        "260",
        "150",
    ]


def test_without_formulas_the_ranges_and_checks_stay():
    assignment = tie()
    assert "13·b" in shown(sheet(assignment.task(1), ANN))
    text = shown(sheet(assignment.task(1), ANN, formulas=False))
    assert "13·b" not in text
    assert not lacking(text, "10…30", "σ≤[σ]")


def test_a_step_left_out_is_printed_only_if_another_needs_it():
    text = shown(sheet(with_settings(tie(), leave_out=("area", "holds")).task(1), ANN))
    assert not lacking(text, "Area A 13·b not marked", "4 Stress")
    assert "Strength" not in text


def test_a_range_that_follows_the_givens_is_each_students_own():
    assignment = tie(("max: 30", "max: load"))
    first, second = (shown(sheet(assignment.task(n), ANN)) for n in (1, 2))
    assert not lacking(first, "10…26") + lacking(second, "10…39")


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(
    ("language", "words"),
    [("uk", ("Вихідні дані", "0,55 м", "варіант 3")), ("ru", ("Исходные данные", "вариант 3"))],
)
def test_sheets_follow_the_language(engine, language, words):
    with use_language(language):
        person = Person("s", "Ґанна Їжак-Є’ва")
        [text] = printed([sheet(builtin("power-screw-jack").task(3), person)], engine)
    assert not lacking(text, person.name, "S48x8", *words)


@pytest.mark.parametrize("engine", ENGINES)
def test_markup_in_names_and_titles_stays_text(engine):
    assignment = tie(("Steel tie", f"'{AWKWARD}!'"), ("title: Area", f"title: '{AWKWARD}?'"))
    people = [Person("a", AWKWARD, "_^~<b>"), Person("b", "Łukasz Müller", "]*[")]
    first, second = printed([sheet(assignment.task(1), x) for x in people], engine)
    assert not lacking(first, f"{AWKWARD}!", f"{AWKWARD}?", f"{AWKWARD} · _^~<b> · variant 1")
    assert not lacking(second, "Łukasz Müller · ]*[")


def test_a_name_stays_text_on_a_web_page():
    page = as_html(sheet(tie().task(1), Person("a", "<script>x</script>"))).decode()
    assert "<script" not in page
    assert "&lt;script&gt;x" in page


@pytest.mark.parametrize("name", builtin_names())
def test_every_sheet_has_a_figure_and_all_its_steps(name):
    task = builtin(name).task(next(iter(builtin(name).variants)))
    document = sheet(task, ANN)
    assert list(document.pictures())
    assert not lacking(shown(document), *(step.name for step in task.steps))


def test_a_due_date_is_printed_and_does_not_split_the_layout():
    task = tie().task(2)
    early = sheet(task, ANN, due=datetime(2027, 3, 5, 18))
    late = sheet(task, ANN, due=datetime(2027, 3, 9, 23, 59, 59))
    assert early.layout is late.layout
    assert not lacking(printed([early])[0], "Due date", "2027-03-05 18:00", "hand in its file")
    assert lacking(shown(late), "2027-03-09", "23:59") == ["23:59"]
    assert lacking(shown(sheet(task, ANN)), "Due date")


def test_without_formulas_the_rules_of_proportion_stay():
    text = shown(sheet(builtin("screw-design").task(1), ANN, formulas=False))
    assert lacking(text, "0.7·d", "1.35·d", "1.5·d", "arctan") == ["arctan"]


def test_rules_say_what_to_do_and_in_which_unit():
    with use_language("uk"):
        text = shown(sheet(builtin("screw-design").task(1), ANN))
    assert not lacking(
        text, "до 25 % або до 5 мм (що більше)", "до цілих мм або до числа, кратного 5"
    )
    assert not lacking(shown(sheet(tie().task(1), ANN)), "choose: 10…30")
    fixed = with_settings(tie(), fixed={"width": "20"})
    assert lacking(shown(sheet(fixed.task(1), ANN)), "choose")

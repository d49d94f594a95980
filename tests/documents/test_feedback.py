from dataclasses import replace

import pytest

from grader.documents import Person, as_html, feedback, feedback_comment
from grader.documents.text import BREAK, quoted
from grader.i18n import use_language
from grader.intake import typed_answers
from grader.marking import Flag, Mistake, mark, own_path
from tests.documents.pages import (
    ANN,
    AWKWARD,
    ENGINES,
    builtin,
    lacking,
    printed,
    shown,
    squeezed,
    tie,
)

# With a width of 27 the area is 351 mm², and the stress 39000/351 = 111.1 MPa.
SLIP = {"force": "39000", "width": "27", "area": "400", "stress": "97.5", "holds": "yes"}
HINT = "the thickness is not that"


def marked(texts):
    task = tie(("kind: choice", "kind: size")).task(2)
    answers = typed_answers(task, texts)
    result = mark(task, answers)
    for step in result.steps:
        if step.id == "area" and step.status == "wrong":
            step.mistake = Mistake("thickness", HINT)
    return task, result, own_path(task, answers)


def page_of(texts, reveal, **changes):
    task, result, path = marked(texts)
    return feedback(task, replace(result, **changes), ANN, reveal=reveal, path=path)


@pytest.mark.parametrize("reveal", ["none", "hints"])
def test_no_right_value_or_band_leaks_before_the_solution(reveal):
    task, result, _path = marked(SLIP)
    page = as_html(page_of(SLIP, reveal)).decode().partition("<body>")[2]
    for text in (page, feedback_comment(task, result, reveal=reveal)):
        assert not [x for x in ("351", "349", "352", "111", "110") if x in text]
        assert (HINT in text) == (reveal == "hints")


def test_statuses_say_where_a_carried_error_comes_from():
    text = shown(page_of(SLIP, "none"))
    assert not lacking(text, "400 mm² wrong 0 / 3", "97.5 MPa carried the cause is in step 3")
    assert not lacking(text, "66.67 / 100", "wrong: 1 (No. 3)")


@pytest.mark.parametrize("engine", ENGINES)
def test_the_solution_follows_the_students_own_choice(engine):
    [text] = printed([page_of(SLIP, "solution")], engine)
    assert not lacking(text, "13·27", "351 mm² 400 mm²", "111.1 MPa 97.5 MPa", HINT, "349.2…352.8")
    assert "260" not in text


@pytest.mark.parametrize("reveal", ["none", "hints", "solution"])
def test_a_design_that_fails_is_called_so(reveal):
    narrow = {"force": "39000", "width": "10", "area": "130", "stress": "300", "holds": "no"}
    warning = squeezed("Your design would not hold")
    assert warning in shown(page_of(narrow, reveal))
    assert warning not in shown(page_of(SLIP, reveal))


def test_feedback_accuses_nobody():
    flag = Flag("other-variant", "these fit Bob Stone's givens", ("Bob Stone",), ("area",))
    suspected = page_of(SLIP, "solution", flags=(flag,), warnings=("Bob Stone.csv",))
    assert as_html(suspected) == as_html(page_of(SLIP, "solution"))


@pytest.mark.parametrize("engine", ENGINES)
def test_whatever_was_typed_is_quoted_as_text(engine):
    typed = SLIP | {"area": AWKWARD, "stress": "\\end{document}\x00\n李" + "9" * 500}
    [text] = printed([page_of(typed, "hints")], engine)
    assert not lacking(text, AWKWARD, "\\end{document}", "Strength")


def test_the_comment_is_escaped():
    task, result, _path = marked(SLIP)
    result["area"].mistake = Mistake("x", "<b>&")
    assert "<li>3. Area — wrong: &lt;b&gt;&amp;</li>" in feedback_comment(task, result)


def test_work_on_paper_shows_its_score_and_the_notes():
    task, result, _path = marked(SLIP)
    on_paper = replace(result, steps=(), score=80)
    text = shown(feedback(task, on_paper, Person("s9"), notes=["Marked on paper."]))
    assert not lacking(text, "s9", "80 / 100", "Marked on paper.")
    assert "Area" not in text


def test_the_page_fits_a_phone_and_fetches_nothing(page, tmp_path):
    file = tmp_path / "feedback.html"
    file.write_bytes(as_html(page_of(SLIP | {"holds": "x" * 70}, "solution")))
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(file.as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("mfrac").count() == 2
    assert requests == [file.as_uri()]


def test_the_steps_points_are_summed_up_to_the_score():
    # Of 1 + 1 + 3 + 3 + 1 points, the area's three are lost.
    assert not lacking(shown(page_of(SLIP, "none")), "steps: 6 / 9, which makes 66.67 / 100")


def test_a_compound_word_may_break_only_at_its_hyphen():
    assert quoted("сталь-бронза") == f"сталь-{BREAK}бронза"
    assert quoted("1234567890123").count(BREAK) == 12


def test_an_option_chosen_on_the_phone_is_shown_by_its_name():
    with use_language("uk"):
        task = builtin("power-screw-jack").task(1)
        result = mark(task, typed_answers(task, {"pair": "steel-bronze"}))
        page = as_html(feedback(task, result, ANN)).decode()
    assert "сталь – бронза" in page
    assert "steel-bronze" not in page

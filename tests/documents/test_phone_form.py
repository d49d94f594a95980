import json
from functools import cache

import pytest

from grader.documents.phone_form import phone_form
from grader.i18n import use_language
from grader.intake import Upload, read_givens, read_submissions, unpack
from grader.marking import mark_submission
from grader.method import Settings, load_assignment
from grader.solver import solve

HOSTILE = r"=1+1 \input{x} $& </script><!--<b id=injected>{file}"
assignment = cache(load_assignment)


def jack(variant=3):
    return assignment("power-screw-jack").task(variant)


def html_of(task, language="en", **more):
    with use_language(language):
        return phone_form(task, **{"student": "007", "name": "Ann", "assignment": "hw"} | more)


@pytest.fixture
def opened(page, tmp_path):
    """Opens a form from a file, on a small phone with no network."""
    page.set_viewport_size({"width": 320, "height": 640})
    page.context.set_offline(True)

    def open_form(task, language="en", **more):
        path = tmp_path / "form.html"
        path.write_bytes(html_of(task, language, **more))
        page.goto(path.as_uri())
        return page

    return open_form


def saved(page):
    with page.expect_download() as download:
        page.click("#save")
    return Upload(download.value.suggested_filename, download.value.path().read_bytes())


def only_submission(upload, task):
    (submission,), refusals = read_submissions(upload, task.assignment)
    assert (refusals, submission.warnings) == ([], ())
    return submission


def fill_in_the_key(page, task, language):
    solution = solve(task)
    values = {step["id"]: step["value"] for step in solution.as_json()["steps"]}
    for step in task.asked:
        value = values[step.id]
        if step.entry == "number":
            with use_language(language):
                page.fill(f"#step-{step.id}", solution.shown(step.id))
        elif step.entry == "letters":
            for letter in value.split(", "):
                page.check(f"[data-step={step.id}] [value={letter}]")
        else:
            page.select_option(f"#step-{step.id}", {True: "yes", False: "no"}.get(value, value))


@pytest.mark.parametrize(("name", "language"), [("power-screw-jack", "uk"), ("screw-theory", "ru")])
def test_a_filled_form_saves_a_file_that_earns_full_marks(opened, name, language):
    task = assignment(name).task(3, shuffle=5)
    page = opened(task, language)
    fill_in_the_key(page, task, language)
    upload = saved(page)
    submission = only_submission(upload, task)
    assert (upload.name, submission.student, submission.assignment) == ("hw 007.json", "007", "hw")
    assert (submission.variant, submission.shuffle) == (3, 5)
    assert read_givens(submission, task.assignment) == task.givens
    result = mark_submission(task, submission)
    assert (result.score, result.warnings) == (result.max_score, ())
    assert page.text_content("#progress").split() == [
        str(len(task.asked)),
        "/",
        str(len(task.asked)),
    ]
    assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_each_entry_shows_how_it_will_be_read(opened):
    page = opened(jack(), "uk")
    for typed, shown in [
        ("4,6 см", "Прочитано: 46 мм"),
        ("2,38·10^5", "Прочитано: 238\u202f000 мм"),
        ("50 кН", "Це одиниця іншої величини."),
        ("46 або 48", "Не розпізнано: введіть одне число, з одиницею або без неї."),
        ("", ""),
    ]:
        page.fill("#step-d2_min", typed)
        assert page.text_content("#read-d2_min") == shown


@pytest.mark.parametrize(
    ("language", "other", "shown", "value"),
    [
        ("uk", "", "46,125 мм", 46.125),
        ("en", "", "46\u202f125 mm", 46125),
        ("en", "2,5", "46.125 mm", 46.125),
    ],
)
def test_a_doubtful_comma_is_graded_as_it_is_shown(opened, language, other, shown, value):
    page = opened(jack(), language)
    page.fill("#step-d2_min", "46,125")
    page.fill("#step-force", other)
    assert page.text_content("#read-d2_min").endswith(f" {shown}")
    assert mark_submission(jack(), only_submission(saved(page), jack()))["d2_min"].value == value


def test_saving_names_the_steps_that_would_not_count(opened):
    page = opened(jack())
    page.fill("#step-force", "5 mm")
    saved(page)
    assert "Will not count as written: 1.\nLeft blank: 2, 3," in page.text_content("#outcome")


def test_a_draft_returns_to_the_same_student_and_task_only(opened):
    opened(jack()).fill("#step-force", "28 kN")
    assert opened(jack(4)).input_value("#step-force") == ""
    assert opened(jack(), student="008").input_value("#step-force") == ""
    page = opened(jack(), "ru", name="Ann Lee")
    assert page.text_content("#read-force") == "Прочитано: 28\u202f000 Н"


def test_with_no_storage_the_form_warns_and_goes_on_from_a_saved_file(page):
    page.set_content(html_of(jack()).decode())
    assert page.is_visible("#no-draft") and not page.is_visible("#no-script")
    page.fill("#step-force", "28000")
    own = saved(page).content
    page.fill("#step-force", "")
    foreign = json.dumps(json.loads(own) | {"student": "008"}).encode()
    for content, outcome, force in [
        (foreign, "not saved from this form", ""),
        (b"%PDF", "not saved from this form", ""),
        (own, "are in the form", "28000"),
    ]:
        page.evaluate("say('')")
        page.set_input_files("#load", {"name": "a.json", "mimeType": "", "buffer": content})
        page.wait_for_selector(f"#outcome:has-text('{outcome}')")
        assert page.input_value("#step-force") == force


def test_the_text_for_pasting_is_graded_as_online_text(opened):
    page = opened(jack())
    page.fill("#step-force", "28000")
    text = page.input_value("#text").replace('"', "&quot;")
    pasted = f"<!DOCTYPE html><html><body><p>{text}</p></body></html>"
    (upload,), _refusals = unpack("onlinetext.html", pasted.encode())
    submission = only_submission(upload, jack())
    assert mark_submission(jack(), submission)["force"].status == "ok"


def test_the_givens_and_tables_are_at_hand_at_any_step(opened):
    page = opened(jack())
    page.click("#look-up")
    assert "28\u00a0kN" in page.inner_text("dialog")
    assert page.locator("dialog details").count() == page.locator("#reference details").count() > 0


def test_a_name_stays_text(opened):
    page = opened(jack(), student=HOSTILE, name=HOSTILE, group=HOSTILE, assignment=HOSTILE)
    assert page.text_content("header b") == HOSTILE and not page.query_selector("#injected")
    assert json.loads(saved(page).content)["student"] == HOSTILE


def test_the_form_holds_no_answer_and_no_band():
    """Another load changes most answers and bands, and in the form nothing but the load."""
    tasks = [jack().assignment.task(3, jack().givens | {"load": x}) for x in (28.125, 28.375)]
    assert solve(tasks[0]).as_json()["steps"] != solve(tasks[1]).as_json()["steps"]
    assert html_of(tasks[0]).replace(b"28.125", b"28.375") == html_of(tasks[1])


def test_formulas_can_be_left_out_and_a_step_that_is_not_marked_has_no_field():
    assert b"<msqrt>" in html_of(jack()) and b"<msqrt>" not in html_of(jack(), formulas=False)
    page = html_of(jack().assignment.with_settings(Settings(leave_out=("d2_min",))).task(3))
    assert b"not marked" in page and b'"step-d2_min"' not in page

"""The real command and a real browser. The ``page`` fixture fails on any console error."""

import csv
import io
import subprocess
import sys
import zipfile
from contextlib import contextmanager

from playwright.sync_api import expect

from grader.method import load_assignment
from grader.solver import solve
from tests.course.classroom import answer_file, scores, work

SERVE = """
import pathlib, sys, platformdirs
from grader.cli import main
home = pathlib.Path(sys.argv.pop(1))
platformdirs.user_config_path = platformdirs.user_documents_path = lambda *a, **k: home
main()
"""
PATIENCE_MS = 60_000


@contextmanager
def served(page, home, *options):
    home.mkdir(exist_ok=True)
    command = [sys.executable, "-c", SERVE, home, "serve", "--no-browser", "--lang=en", *options]
    with subprocess.Popen(command, cwd=home, stdout=subprocess.PIPE) as server:
        try:
            page.context.set_default_timeout(PATIENCE_MS)
            page.goto(server.stdout.readline().decode().strip())
            yield server
        finally:
            server.terminate()


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).click()


def download(page, name):
    with page.expect_download() as coming:
        page.get_by_role("button", name=name, exact=True).click()
    return coming.value.path().read_bytes()


def fill_on_a_phone(context, form, solution, mistakes):
    phone = context.new_page()
    phone.set_viewport_size({"width": 360, "height": 740})
    phone.goto(form.as_uri())
    for step in solution.task.asked:
        field, value = phone.locator(f"#step-{step.id}"), solution[step.id].value
        if step.entry == "number":
            field.fill(mistakes.get(step.id, solution.shown(step.id)))
        else:
            field.select_option({True: "yes", False: "no"}.get(value, value))
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360
    saved = download(phone, "Save")
    phone.close()
    return saved


def as_upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def test_a_new_user_goes_through_the_six_steps(page, home, tmp_path):
    jack = load_assignment("power-screw-jack")
    with served(page, home):
        page.get_by_label("Course name").fill("Machine elements")
        press(page, "Create the course")

        press(page, "Self-locking screw jack", "link")
        expect(page.frame_locator("iframe").get_by_role("heading", name="Givens")).to_be_visible()
        press(page, "Use this assignment", "link")

        page.get_by_label("Paste the list").fill("Olena Testenko\nPetro Zrazkovyi")
        press(page, "Read the list")
        expect(page.get_by_role("row", name="2 Petro Zrazkovyi new")).to_be_visible()
        press(page, "The list is right: go on", "link")

        press(page, "Issue")
        assert download(page, "Download the sheets").startswith(b"%PDF")
        assert download(page, "Download the key").startswith(b"%PDF")
        zipfile.ZipFile(io.BytesIO(download(page, "Download the forms"))).extractall(
            tmp_path / "out"
        )
        form = next((tmp_path / "out").rglob("*Olena*.html"))
        first = solve(jack.task(1))
        last_formula = [step.id for step in first.task.asked if step.kind == "formula"][-1]
        olenas = fill_on_a_phone(page.context, form, first, {last_formula: "0,009"})
        second = solve(jack.task(2))
        unsigned = answer_file("P. Zrazkovij", {x.id: second.shown(x.id) for x in second.steps})

        press(page, "Next: add the answers", "link")
        files = [as_upload("answers.json", olenas), as_upload("work.csv", unsigned.content)]
        page.get_by_label("Choose files").set_input_files(files)
        press(page, "Mark the answers")
        expect(page.get_by_role("status").first).to_contain_text("Marked now: 1.")
        page.get_by_placeholder("Find a student").fill("Petro Zrazkovyi")
        press(page, "Assign")

        press(page, "Next: see the results", "link")
        expect(page.get_by_role("row", name="Petro Zrazkovyi")).to_contain_text("100")
        with page.expect_navigation():
            page.locator("td.wrong").click()
        row = page.locator("tr:target")
        expect(row).to_contain_text("0,009")
        row.locator("summary").click()
        row.get_by_label("Reason").fill("Right on paper")
        press(page, "Set the points")
        expect(page.locator("#score")).to_contain_text("100 / 100")

        press(page, "6 Gradebook", "link")
        page.get_by_label("A plain table").check()
        page.get_by_role("combobox", name="Scale").select_option("ects")
        marks = csv.DictReader(io.StringIO(download(page, "Download").decode()))
        assert [(x["name"], x["power-screw-jack"]) for x in marks] == [
            ("Olena Testenko", "A"),
            ("Petro Zrazkovyi", "A"),
        ]
        assert (
            len(zipfile.ZipFile(io.BytesIO(download(page, "Download the feedback"))).filelist) == 4
        )
        assert b"Olena Testenko" in download(page, "Download the report")


def tab_to(page, text):
    name = "(x => x.getAttribute('aria-label') ?? (x.labels?.[0] ?? x).textContent)"
    for _press in range(80):
        page.keyboard.press("Tab")
        if text in page.evaluate(f"{name}(document.activeElement)"):
            return
    raise AssertionError(f"the Tab key does not reach {text}")


def enter(page):
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_the_keyboard_dropped_files_refusals_and_progress(page, home, own):
    with served(page, home, "--course", own.folder):
        for text in ("Timber beam", "Bob Probenko"):
            tab_to(page, text)
            enter(page)
        tab_to(page, "Change the points: 4.")
        page.keyboard.press("Enter")
        tab_to(page, "Points, up to 3")
        page.keyboard.type("4")
        tab_to(page, "Reason")
        page.keyboard.type("Oral answer\n")
        page.get_by_role("alert").get_by_text("from 0 to 3").wait_for()
        page.locator(".popup[open]").get_by_label("Points, up to 3").fill("3")
        enter(page)
        expect(page.locator("tr:target")).to_contain_text("Oral answer")

        press(page, "4 Answers", "link")
        text = answer_file("s3", work(own, "s3")).content.decode()
        dropped = page.evaluate_handle("new DataTransfer()")
        dropped.evaluate("(dropped, text) => dropped.items.add(new File([text], 'e.csv'))", text)
        page.locator(".picker").dispatch_event("drop", {"dataTransfer": dropped})
        expect(page.locator(".picker output")).to_have_text("e.csv")
        # While a command holds the course, the page waits for it and says that it is at work.
        with page.expect_navigation(), own.writing():
            page.get_by_role("button", name="Mark the answers").click()
            page.get_by_role("dialog", name="Marking and writing the feedback…").wait_for()
        assert scores(own) == {"s1": 100, "s2": 100, "s3": 100}

        press(page, "Українська")
        press(page, "5 Результати", "link")
        page.get_by_placeholder("Знайти студента").fill("eva")
        expect(page.locator(".map tbody tr:visible")).to_have_count(1)

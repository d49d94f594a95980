"""What all the tests share: a real browser, and the rule that CI skips nothing."""

import os
import shutil

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        pytest.skip("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A page in a fresh profile. Any error in its console fails the test."""
    errors = []
    with browser.new_context() as context:
        context.on("weberror", lambda event: errors.append(str(event.error)))
        context.on("console", lambda line: line.type == "error" and errors.append(line.text))
        yield context.new_page()
    assert errors == []


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI has TeX and a browser, so there a skip means that something is broken."""
    report = yield
    if report.skipped and os.environ.get("FAIL_ON_SKIP"):
        report.outcome = "failed"
        report.longrepr = f"skipped while FAIL_ON_SKIP is set: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def english_by_default(monkeypatch):
    monkeypatch.delenv("GRADER_LANG", raising=False)

import io
import re

import pytest

from grader import course
from grader.course import File
from grader.intake import RosterEntry
from grader.web import guards
from tests.course.classroom import answer_file, roster, scores, state, work
from tests.web.visitor import ORIGIN, PORT, TOKEN, Visitor

MARKUP = "\"'><b id=own>{{7*7}}</b>"


def test_no_route_answers_without_the_token(visitor, own):
    before = state(own)
    values = {"course": visitor.memory.first_course, "filename": "page.css"}
    for rule in visitor.app.url_map.iter_rules():
        path = re.sub(r"<(?:[^>]*:)?(\w+)>", lambda part: values.get(part[1], "1"), rule.rule)
        for prefix in ("", f"/{TOKEN[:-1]}", f"/{TOKEN}0", "/ключ"):
            for method in rule.methods:
                response = visitor.request(prefix + path, method)
                assert response.status_code == 403, (method, prefix, path)
                assert TOKEN not in response.text
    assert state(own) == before


@pytest.mark.parametrize(
    ("host", "status"),
    [
        (f"127.0.0.1:{PORT}", 200),
        (f"localhost:{PORT}", 200),
        (f"other.example:{PORT}", 403),
        (f"127.0.0.1.other.example:{PORT}", 403),
        (f"127.0.0.1:{PORT + 1}", 403),
    ],
)
def test_only_this_computers_names_are_served(visitor, host, status):
    assert visitor.open("results", headers={"Host": host}).status == status


@pytest.mark.parametrize(
    ("headers", "score"),
    [
        ({"Origin": ORIGIN, "Sec-Fetch-Site": "same-origin"}, 5),
        ({"Origin": "https://other.example"}, 90),
        ({"Origin": f"http://127.0.0.1:{PORT + 1}"}, 90),
        ({"Origin": "null"}, 90),
        ({"Sec-Fetch-Site": "cross-site"}, 90),
        ({"Sec-Fetch-Site": "same-site"}, 90),
    ],
)
def test_a_form_from_another_site_changes_nothing(visitor, own, headers, score):
    data = {"score": "5", "reason": "oral answer"}
    visitor.open("results/2/total", method="POST", data=data, headers=headers)
    assert scores(own)["s2"] == score


def test_too_much_is_refused_with_the_limits(monkeypatch, own):
    monkeypatch.setattr(guards, "LARGEST_UPLOAD", 2**20)
    monkeypatch.setattr(guards, "MOST_FILES", 10)
    visitor, before = Visitor(own.folder), state(own)
    many = [(io.BytesIO(b"a"), f"{number}.csv") for number in range(11)]
    for files in (many, [(io.BytesIO(bytes(2**20 + 1)), "all.zip")]):
        page = visitor.open("work", method="POST", data={"files": files})
        assert page.status == 413
        assert "up to 10 files and 1 MB" in page
    assert state(own) == before


def test_every_page_keeps_users_text_as_text_and_needs_nothing_inline(visitor, own):
    newcomer = RosterEntry(id="s4", name=f"Zoe {MARKUP}", group=MARKUP)
    course.issue(own, "beam", roster(newcomer))
    copied = work(own, "s1") | {"sag": "<b id=own>"}
    files = [answer_file("s4", copied, f"{MARKUP}.csv"), answer_file("<b id=own>", copied)]
    course.grade(own, None, files)
    course.override_step(own, None, "s2", "depth", 1, MARKUP)
    seen, waiting, quoting = set(), [f"{visitor.course}/"], 0
    while waiting:
        path = waiting.pop().partition("#")[0]
        if path in seen or not path or "/handed-in/" in path or re.search("assignment/[a-z]", path):
            continue
        seen.add(path)
        page = visitor.open(path)
        assert page.status == 200, path
        for tag, given in page.tags:
            assert given.get("id") != "own", path
            assert not any(name == "style" or name.startswith("on") for name in given), path
            assert tag != "style"
            assert tag != "script" or "src" in given
            assert given.get("src", given.get("href", "#")).startswith((f"/{TOKEN}/", "#")), path
        quoting += MARKUP in page
        waiting += page.links
    assert len(seen) > 20
    assert quoting > 8


def test_pages_are_not_cached_framed_or_sniffed(visitor):
    for path in ("results", "nothing-here"):
        headers = visitor.request(f"{visitor.assignment}/{path}").headers
        policy = headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy
        assert "frame-ancestors 'none'" in policy
        assert "unsafe" not in policy
        assert headers["Cache-Control"] == "no-store"
        assert headers["X-Content-Type-Options"] == "nosniff"
        assert headers["Referrer-Policy"] == "same-origin"


def test_the_sample_sheet_can_run_no_script(visitor):
    policy = visitor.request(f"{visitor.assignment}/sheet").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert "script" not in policy


def test_a_students_web_page_is_saved_and_never_shown(visitor, own):
    sent = File("відповіді.html", b"<html><body><p>hello</p></body></html>")
    page = visitor.send(visitor.open("work"), "/work", {"files": sent})
    response = visitor.request(next(link for link in page.links if "/handed-in/" in link))
    assert response.data == sent.content
    assert response.mimetype == "application/octet-stream"
    assert response.headers["Content-Disposition"].startswith("attachment")


def test_the_language_switch_leads_only_to_our_own_pages(visitor):
    data = {"language": "uk", "back": "https://other.example/"}
    response = visitor.request(f"/{TOKEN}/language", "POST", data=data, follow_redirects=False)
    assert response.location == f"/{TOKEN}/"


@pytest.mark.parametrize(
    "path",
    [
        "results/99",
        f"results/{10**30}",
        "results/1?attempt=7",
        "results?group=none",
        f"/{TOKEN}/course/unknown/",
        f"/{TOKEN}/files/gone",
        "../2/results",
        "../screw-nut/results",
    ],
)
def test_an_address_that_names_nothing_is_explained(visitor, path):
    if path.startswith("../"):
        path = f"{visitor.course}/assignment/{path[3:]}"
    page = visitor.open(path)
    assert page.status in (400, 404)
    assert "Go to the start" in page

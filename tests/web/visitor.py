"""A browser with no script, over Flask's test client: it follows links and sends real forms."""

import html
import io
import re
from html.parser import HTMLParser

from werkzeug.datastructures import MultiDict

from grader.web.app import create_app
from grader.web.memory import Memory

TOKEN, PORT = "0123456789abcdef", 8123
ORIGIN = f"http://127.0.0.1:{PORT}"


class Page(HTMLParser):
    """``forms`` pairs each form's action with what its fields hold before anything is typed."""

    def __init__(self, response):
        super().__init__()
        self.status, self.source = response.status_code, response.text
        self.text = " ".join(html.unescape(re.sub("<[^>]*>", " ", self.source)).split())
        self.links, self.forms, self.tags = [], [], []
        self._select = self._textarea = None
        self.feed(self.source)

    def handle_starttag(self, tag, pairs):
        given = dict(pairs)
        self.tags.append((tag, given))
        name, kind = given.get("name"), given.get("type")
        if tag == "a" and "href" in given:
            self.links.append(given["href"])
        elif tag == "form":
            self.forms.append((given["action"], {}))
        elif tag == "input" and name and kind != "file":
            if kind not in ("checkbox", "radio") or "checked" in given:
                self._fields[name] = given.get("value", "on" if kind == "checkbox" else "")
        elif tag == "select":
            self._select = name
        elif tag == "textarea":
            self._textarea, self._fields[name] = name, ""
        elif self._select and ("selected" in given or self._select not in self._fields):
            self._fields[self._select] = given["value"]

    def handle_data(self, data):
        if self._textarea:
            self._fields[self._textarea] += data

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._select = self._textarea = None

    @property
    def _fields(self):
        return self.forms[-1][1]

    def __contains__(self, text):
        return text in self.text


class Visitor:
    def __init__(self, folder=None, language=None):
        self.memory = Memory(folder, language)
        self.app = create_app(self.memory, TOKEN, PORT)
        self.client = self.app.test_client()
        self.course = f"/{TOKEN}/course/{self.memory.first_course}"
        self.assignment = f"{self.course}/assignment/1"

    def request(self, path, method="GET", **options):
        options = {"base_url": ORIGIN, "follow_redirects": True, "buffered": True} | options
        return self.client.open(path, method=method, **options)

    def open(self, path, **options):
        """A path that does not start with a slash is a page of the first assignment."""
        whole = path if path.startswith("/") else f"{self.assignment}/{path}"
        return Page(self.request(whole, **options))

    def follow(self, page, part):
        return self.open(next(link for link in page.links if part in link))

    def send(self, page, ending, typed=()):
        action, fields = next(form for form in page.forms if form[0].endswith(ending))
        data = MultiDict()
        for name, value in (fields | dict(typed)).items():
            for each in value if isinstance(value, list) else [value]:
                is_file = hasattr(each, "content")
                data.add(name, (io.BytesIO(each.content), each.name) if is_file else each)
        return Page(self.request(action, "POST", data=data, headers={"Origin": ORIGIN}))

    def saved(self, page):
        return self.request(next(link for link in page.links if "/files/" in link)).data

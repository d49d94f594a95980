"""The text that a web page shows, as an LMS stores what a student typed or pasted."""

import re
from html.parser import HTMLParser

from grader.grids import limits

_BLOCKS = {"br", "p", "div", "li", "tr", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"}
_HIDDEN = {"script", "style", "title"}


def shown_text(page: str) -> str:
    """A line for each paragraph or table row, with tabs between a row's cells."""
    limits.WEB_PAGE_SIZE.check(len(page))
    reader = _Reader()
    # Only whole tags are left for the parser: it takes quadratic time over unfinished ones.
    page = re.sub(r"<!--.*?(?:-->|\Z)|<[!?][^<>]*>", "", page, flags=re.DOTALL)
    reader.feed(re.sub(r"<(?!/?[A-Za-z][^<>]*>)", "&lt;", page))
    reader.close()
    return "\n".join(filter(str.strip, "".join(reader.pieces).split("\n")))


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._hidden = self._in_cell = self._preformatted = False
        self._cells_in_row = 0
        self._list_number: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden |= tag in _HIDDEN
        self._preformatted |= tag == "pre"
        if tag == "tr":
            self._in_cell, self._cells_in_row = False, 0
        self._break_at(tag)
        if tag in ("td", "th"):
            self.pieces.append("\t" if self._cells_in_row else "")
            self._in_cell = True
            self._cells_in_row += 1
        elif tag == "sup":
            self.pieces.append("^")
        elif tag == "ol":
            start = dict(attrs).get("start") or ""
            self._list_number = int(start) if start.isdecimal() and len(start) < 5 else 1
        elif tag == "li" and self._list_number is not None:
            # Editors turn a typed "1." into a list, whose numbers are then the steps'.
            self.pieces.append(f"{self._list_number}) ")
            self._list_number += 1

    def handle_endtag(self, tag: str) -> None:
        self._hidden &= tag not in _HIDDEN
        self._preformatted &= tag != "pre"
        self._in_cell &= tag not in ("td", "th", "tr", "table")
        if tag == "ol":
            self._list_number = None
        self._break_at(tag)

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            spaces = r"[ \t\r\n]+" if self._in_cell else r"[ \r\n]+"
            self.pieces.append(data if self._preformatted else re.sub(spaces, " ", data))

    def _break_at(self, tag: str) -> None:
        opens_item = bool(self.pieces) and tag == "p" and self.pieces[-1].endswith(") ")
        if tag in _BLOCKS and not opens_item:
            self.pieces.append(" " if self._in_cell else "\n")

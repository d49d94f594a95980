"""The text that a web page shows, as an LMS stores what a student typed or pasted."""

import re
from html.parser import HTMLParser

from grader.grids import limits

_BLOCKS = {"br", "p", "div", "li", "tr", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6"}
# What is struck out is not a part of the answer.
_HIDDEN = {"script", "style", "title", "s", "del", "strike"}
# Merged cells are followed only so far, or a few bytes could make a vast table.
_MERGED_COLUMNS = 50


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
        self._hidden = self._in_row = self._in_cell = self._preformatted = False
        self._row = self._column = self._tabs = 0
        self._last_row_of_merge: dict[int, int] = {}
        # The next number of each open list; a bulleted one has none.
        self._lists: list[int | None] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden |= tag in _HIDDEN
        self._preformatted |= tag == "pre"
        if tag == "tr":
            self._in_row, self._in_cell = True, False
            self._row, self._column, self._tabs = self._row + 1, 0, 0
        self._break_at(tag)
        if tag in ("td", "th"):
            self._start_cell(_number(attrs, "colspan") or 1, _number(attrs, "rowspan") or 1)
        elif tag == "sup":
            self.pieces.append("^")
        elif tag in ("ol", "ul"):
            self._lists.append(_number(attrs, "start") if tag == "ol" else None)
        elif tag == "li" and self._lists and (number := self._lists[-1]) is not None:
            # Editors turn a typed "1." into a list, whose numbers are then the steps'.
            self.pieces.append(f"{number}) ")
            self._lists[-1] = number + 1

    def handle_endtag(self, tag: str) -> None:
        self._hidden &= tag not in _HIDDEN
        self._preformatted &= tag != "pre"
        self._in_cell &= tag not in ("td", "th", "tr", "table")
        self._in_row &= tag not in ("tr", "table")
        if tag == "table":
            self._last_row_of_merge.clear()
        elif tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        self._break_at(tag)

    def handle_data(self, data: str) -> None:
        # A tab that indents the page's source would be taken for another cell.
        is_indent = self._in_row and not self._in_cell and data.isspace()
        if not self._hidden and not is_indent:
            spaces = r"[ \t\r\n]+" if self._in_cell else r"[ \r\n]+"
            self.pieces.append(data if self._preformatted else re.sub(spaces, " ", data))

    def _start_cell(self, columns: int, rows: int) -> None:
        """A merged cell stands in its first place, and the others that it covers stay empty."""
        while self._last_row_of_merge.get(self._column, -1) >= self._row:
            self._column += 1
        self.pieces.append("\t" * (self._column - self._tabs))
        self._in_cell, self._tabs = True, self._column
        self._column += min(columns, _MERGED_COLUMNS)
        if rows > 1:
            covered = range(self._tabs, min(self._column, _MERGED_COLUMNS))
            self._last_row_of_merge |= dict.fromkeys(covered, self._row + rows - 1)

    def _break_at(self, tag: str) -> None:
        opens_item = bool(self.pieces) and tag == "p" and self.pieces[-1].endswith(") ")
        if tag in _BLOCKS and not opens_item:
            self.pieces.append(" " if self._in_cell else "\n")


def _number(attributes: list[tuple[str, str | None]], name: str) -> int:
    text = dict(attributes).get(name) or ""
    return int(text) if text.isdecimal() and len(text) < 5 else 1

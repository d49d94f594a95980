"""YAML as plain text, lists and mappings that remember their lines.

Every scalar stays text, so that ``no``, ``010`` and ``1e3`` mean what the schema says they mean.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.fields import Origin
from grader.method.sources import too_large

MAX_BYTES = 500_000
MAX_DEPTH = 12
# The one written in C is thirty times as fast, and every wheel of PyYAML has it.
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NOT_TEXT = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class Node(dict[str, Any]):
    """A mapping. A key with nothing after it is left out."""

    origin: Origin

    def changed(self, changes: "Node") -> "Node":
        node = Node(self | changes)
        node.origin = Origin(self.origin.place, self.origin.keys | changes.origin.keys)
        return node


def read_yaml(content: bytes, shown_name: str) -> Node:
    if len(content) > MAX_BYTES:
        raise too_large(MAX_BYTES, shown_name)
    text = _decoded(content)
    builder = _Builder(yaml.parse(text, _PARSER), shown_name)
    try:
        tree = builder.document()
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise AssignmentError(
            _(
                "this is not valid YAML ({problem}); indent with spaces, "
                "and put a text in quotes if it has a colon or begins with a bracket",
                problem=getattr(error, "problem", None) or getattr(error, "reason", "?"),
            ),
            f"{shown_name}:{builder.open_quote_line or _line_of(error, text) or builder.line}",
        ) from None
    if not isinstance(tree, Node):
        cause = _("this is not an assignment; begin with the keys title and steps")
        raise AssignmentError(cause, f"{shown_name}:1")
    return tree


def _line_of(error: Any, text: str) -> int:
    if hasattr(error, "position"):
        return text.encode().count(b"\n", 0, error.position) + 1
    # What was left open is found out only lines later.
    unclosed = re.search("flow|quoted|simple key", getattr(error, "context", None) or "")
    mark = getattr(error, "context_mark" if unclosed else "problem_mark", None)
    return mark.line + 1 if mark else 0


def _decoded(content: bytes) -> str:
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1251", errors="replace")


class _Builder:
    def __init__(self, events: Iterator[Any], shown_name: str) -> None:
        self.events = events
        self.shown_name = shown_name
        self.line = 1
        self.open_quote_line = 0

    def document(self) -> object:
        tree = None
        for event in self.events:
            if _kind(event) == "DocumentStart":
                if tree is not None:
                    raise self._error(_("a file holds one assignment; remove the ---"), event)
                tree = self._value(next(self.events), 0)
        return tree

    def _value(self, event: Any, depth: int) -> object:
        kind = _kind(event)
        self.line = event.start_mark.line + 1
        if kind == "Scalar":
            self._require_text(event)
            is_long = event.style in ("'", '"') and event.end_mark.line >= self.line
            self.open_quote_line = self.line if is_long else 0
            return event.value if event.value or event.style else None
        if kind == "Alias":
            raise self._error(_("a text that begins with * needs quotes; share by include"), event)
        if depth >= MAX_DEPTH:
            raise self._error(_("this is nested too deeply; check the brackets"), event)
        if kind == "MappingStart":
            return self._mapping(event, depth + 1)
        return self._list(depth + 1)

    def _list(self, depth: int) -> list[object]:
        events, items = [], []
        for event in self._until("SequenceEnd"):
            events.append(event)
            items.append(self._value(event, depth))
        # In [0,5, 1,5] some commas are decimal marks.
        tight = [pair for pair in pairwise(events) if _is_cut_number(*pair)]
        if 0 < len(tight) < len(events) - 1:
            cause = _("a comma in the list is unclear; write decimals with a dot: [0.5, 1.5]")
            raise self._error(cause, tight[0][0])
        return [item for item in items if item is not None]

    def _require_text(self, event: Any) -> None:
        if _NOT_TEXT.search(event.value):
            cause = _("a backslash makes a sign that cannot be printed; use single quotes")
            raise self._error(cause, event)

    def _mapping(self, start: Any, depth: int) -> Node:
        node = Node()
        node.origin = Origin(self._place(start), {})
        for event in self._until("MappingEnd"):
            if _kind(event) != "Scalar":
                raise self._error(
                    _("a key is not a word; put a text that has brackets in quotes"), event
                )
            self._require_text(event)
            key = event.value
            if key in node.origin.keys:
                raise self._error(
                    _("the key {key} is written twice; is a - missing?", key=key), event
                )
            node.origin.keys[key] = self._place(event)
            value = self._value(next(self.events), depth)
            if value is not None:
                node[key] = value
            elif start.flow_style:
                # This is what is left of a text that a comma has cut in two.
                raise self._error(
                    _(
                        "inside braces a comma ends the value, so “{key}” is left over; "
                        "write decimals with a dot (3.5), and put a text with a comma in quotes",
                        key=key,
                    ),
                    event,
                )
        return node

    def _until(self, end: str) -> Iterator[Any]:
        while _kind(event := next(self.events)) != end:
            yield event

    def _place(self, event: Any) -> str:
        return f"{self.shown_name}:{event.start_mark.line + 1}"

    def _error(self, cause: str, event: Any) -> AssignmentError:
        return AssignmentError(cause, self._place(event))


def _is_cut_number(before: Any, after: Any) -> bool:
    return (
        _kind(before) == _kind(after) == "Scalar"
        and before.end_mark.index + 1 == after.start_mark.index
        and (before.value.lstrip("-") + after.value).isdigit()
    )


def _kind(event: object) -> str:
    return type(event).__name__.removesuffix("Event")

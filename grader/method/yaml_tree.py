"""YAML as plain text, lists and mappings that remember their lines.

Every scalar stays text, so that ``no``, ``010`` and ``1e3`` mean what the schema says they mean.
"""

from collections.abc import Iterator
from typing import Any

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.fields import Origin

MAX_BYTES = 500_000
MAX_DEPTH = 12


class Node(dict[str, Any]):
    """A mapping. A key with nothing after it is left out."""

    origin: Origin

    def changed(self, changes: "Node") -> "Node":
        node = Node(self | changes)
        node.origin = Origin(self.origin.place, self.origin.keys | changes.origin.keys)
        return node


def read_yaml(content: bytes, shown_name: str) -> Node:
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    if len(content) > MAX_BYTES:
        cause = _("the file is larger than {limit} kB", limit=MAX_BYTES // 1000)
        raise AssignmentError(cause, shown_name)
    try:
        tree = _Builder(YAML(typ="safe").parse(_decoded(content)), shown_name).document()
    except (YAMLError, AssertionError) as error:
        mark = getattr(error, "problem_mark", None)
        raise AssignmentError(
            _(
                "this is not valid YAML ({problem}); indent with spaces, "
                "and put a text in quotes if it has a colon or begins with a bracket",
                problem=getattr(error, "problem", None) or getattr(error, "reason", "?"),
            ),
            f"{shown_name}:{mark.line + 1 if mark else 1}",
        ) from None
    if not isinstance(tree, Node):
        raise AssignmentError(_("keys such as title and steps are expected"), f"{shown_name}:1")
    return tree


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
        if kind == "Scalar":
            return event.value if event.value or event.style else None
        if kind == "Alias":
            raise self._error(_("a text that begins with * needs quotes; share by include"), event)
        if depth >= MAX_DEPTH:
            raise self._error(_("this is nested too deeply"), event)
        if kind == "MappingStart":
            return self._mapping(event, depth + 1)
        items = [self._value(item, depth + 1) for item in self._until("SequenceEnd")]
        return [item for item in items if item is not None]

    def _mapping(self, start: Any, depth: int) -> Node:
        node = Node()
        node.origin = Origin(self._place(start), {})
        for event in self._until("MappingEnd"):
            if _kind(event) != "Scalar":
                raise self._error(_("a key must be a word"), event)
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
                    _("put a text that has a comma in quotes: “{key}”", key=key), event
                )
        return node

    def _until(self, end: str) -> Iterator[Any]:
        while _kind(event := next(self.events)) != end:
            yield event

    def _place(self, event: Any) -> str:
        return f"{self.shown_name}:{event.start_mark.line + 1}"

    def _error(self, cause: str, event: Any) -> AssignmentError:
        return AssignmentError(cause, self._place(event))


def _kind(event: object) -> str:
    return type(event).__name__.removesuffix("Event")

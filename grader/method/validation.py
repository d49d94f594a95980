"""Turn a mapping of an assignment file into its record, or say in the author's terms why not."""

import re
from dataclasses import MISSING, Field, fields
from types import NoneType
from typing import Annotated, Any, TypeVar, get_args, get_origin

from grader.errors import AssignmentError
from grader.i18n import N_, _
from grader.method.defects import DefectList, suggestion
from grader.method.fields import Bounds, Origin, Parsed, Record
from grader.method.interval import LARGEST
from grader.method.steps import KINDS, Step
from grader.method.yaml_tree import Node

R = TypeVar("R", bound=Record)

_NOT_A = {
    float: N_("{key} is not a number; write one, with a dot for decimals and no unit"),
    int: N_("{key} is not a whole number; write one, such as 2"),
    bool: N_("{key} is not understood; write true or false"),
    str: N_("{key} must be one word or text; put it in quotes if it has brackets or a colon"),
}
_WRONG_COUNT = N_("{key} has the wrong number of items; see docs/assignment-format.md")
_UNEXPECTED = N_("{key} is not written as expected; see docs/assignment-format.md")
_TRUTHS = dict.fromkeys(("true", "yes", "on", "1"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "off", "0"), False)


def build_step(node: Node) -> Step:
    kind = str(node.get("kind", "formula"))
    if kind not in KINDS:
        cause = _("there is no kind of step {kind}", kind=kind) + suggestion(kind, KINDS)
        raise AssignmentError(cause, node.origin.of("kind"))
    if "kind" not in node and "formula" not in node:
        fitting = [name for name, step in KINDS.items() if node.keys() <= keys_of(step).keys()]
        if fitting and kind not in fitting:
            cause = _("the step has no kind; add kind: {kinds}", kinds=" / ".join(fitting))
            raise AssignmentError(cause, node.origin.place)
    return build(KINDS[kind], node, ignoring=("kind",))


def build(record: type[R], node: Node, ignoring: tuple[str, ...] = ()) -> R:
    keys, defects = keys_of(record), DefectList()
    for key in node:
        if key not in keys and key not in ignoring:
            cause = _("there is no key {key}", key=key) + suggestion(key, [*keys, *ignoring])
            defects.add(cause, node.origin.of(key))
    defects.raise_any()
    values = {}
    for key, field in keys.items():
        # An empty name is no name, but an empty text clears one that was included.
        if key in node and not (node[key] == "" and field.type is str):
            with defects.gathering():
                values[key] = _Key(key, node.origin.of(key)).read(field.type, node[key])
        elif is_required(field):
            defects.add(_("the key {key} is missing; add it", key=key), node.origin.of(key))
    defects.raise_any()
    try:
        return record(origin=node.origin, **values)
    except ValueError as error:
        raise AssignmentError(str(error), node.origin.place) from None


def keys_of(record: type[Record]) -> dict[str, Field[Any]]:
    return {field.name: field for field in fields(record) if field.name != "origin"}


def is_required(key: Field[Any]) -> bool:
    return key.default is MISSING and key.default_factory is MISSING


class _Key:
    """Reads what is written under one key as the type that its record declares."""

    def __init__(self, name: str, place: str) -> None:
        self.name = name
        self.place = place

    def read(self, declared: Any, written: object) -> Any:
        kind, arguments = get_origin(declared), get_args(declared)
        if kind is Annotated:
            return self._within(arguments[1], self.read(arguments[0], written))
        if NoneType in arguments:
            return self.read(arguments[0], written)
        if kind is tuple:
            return self._items(arguments, written)
        if kind is dict:
            return self._mapping(arguments[1], written)
        if issubclass(declared, Record):
            return build(declared, written if isinstance(written, Node) else self._named(written))
        if not issubclass(declared, Parsed):
            return self._scalar(declared, written)
        try:
            return declared.parse(written)
        except ValueError as error:
            raise AssignmentError(str(error), self.place) from None

    def _items(self, declared: tuple[Any, ...], written: object) -> tuple[Any, ...]:
        """One item may stand for a list of one."""
        listed = [x for x in (written if isinstance(written, list) else [written]) if x != ""]
        if declared[-1] is not ... and len(listed) != len(declared):
            raise self._error(_WRONG_COUNT if isinstance(written, list) else _UNEXPECTED)
        items, defects = [], DefectList()
        for item in listed:
            with defects.gathering():
                items.append(self.read(declared[0], item))
        defects.raise_any()
        return tuple(items)

    def _mapping(self, declared: Any, written: object) -> dict[str, Any]:
        if not isinstance(written, Node):
            raise self._error(N_("{key} is not a mapping; write it like {{name: value}}"))
        return {k: _Key(k, written.origin.of(k)).read(declared, x) for k, x in written.items()}

    def _named(self, written: object) -> Node:
        """A bare id stands for a record with nothing else."""
        node = Node(id=written)
        node.origin = Origin(self.place)
        return node

    def _scalar(self, declared: type, written: object) -> object:
        if not isinstance(written, str):
            raise self._error(_NOT_A[declared])
        try:
            if declared is bool:
                return _TRUTHS[written.lower()]
            value = declared(re.sub(r"\.0+$", "", written) if declared is int else written)
        except (KeyError, ValueError):
            raise self._error(_NOT_A[declared]) from None
        if declared is float and value and not 1 / LARGEST < abs(value) < LARGEST:
            cause = _("“{part}” is too large or has no value; check its numbers", part=written)
            raise AssignmentError(cause, self.place)
        return value

    def _within(self, bounds: Bounds, value: Any) -> Any:
        if bounds.fewest_items is not None and len(value) < bounds.fewest_items:
            raise self._error(_WRONG_COUNT)
        if bounds.most is not None and value > bounds.most:
            raise self._error(N_("{key} is too large; write a smaller number"))
        if bounds.least == 0 and value < 0:
            raise self._error(N_("{key} is negative; write a number from zero up"))
        too_low = bounds.least is not None and value < bounds.least
        if too_low or (bounds.above is not None and value <= bounds.above):
            raise self._error(N_("{key} is too small; write a number above zero"))
        return value

    def _error(self, message: str) -> AssignmentError:
        return AssignmentError(_(message, key=self.name), self.place)

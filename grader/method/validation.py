"""Turn a mapping of an assignment file into its record, or say in the author's terms why not."""

from dataclasses import fields
from functools import cache
from typing import Any, TypeVar, get_args, get_origin

from grader.errors import AssignmentError
from grader.i18n import N_, _
from grader.method.defects import Defects, suggestion
from grader.method.fields import Origin, Record
from grader.method.interval import LARGEST
from grader.method.steps import KINDS, Step
from grader.method.yaml_tree import Node

R = TypeVar("R", bound=Record)

_PROBLEMS = {
    "float": N_("{key} is not a number; write one, with a dot for decimals and no unit"),
    "int": N_("{key} is not a whole number; write one, such as 2"),
    "bool": N_("{key} is not understood; write true or false"),
    "string": N_("{key} must be one word or text; put it in quotes if it has brackets or a colon"),
    "greater": N_("{key} is too small; write a number above zero"),
    "less": N_("{key} is too large; write a smaller number"),
    "missing": N_("the key {key} is missing; add it"),
    "dict": N_("{key} is not a mapping; write it like {{name: value}}"),
    "too": N_("{key} has the wrong number of items; see docs/assignment-format.md"),
}
_UNEXPECTED = N_("{key} is not written as expected; see docs/assignment-format.md")


def build_step(node: Node) -> Step:
    kind = str(node.get("kind", "formula"))
    if kind not in KINDS:
        cause = _("there is no kind of step {kind}", kind=kind) + suggestion(kind, KINDS)
        raise AssignmentError(cause, node.origin.of("kind"))
    if "kind" not in node and "formula" not in node:
        fitting = [name for name, step in KINDS.items() if node.keys() <= _keys(step).keys()]
        if fitting and kind not in fitting:
            cause = _("the step has no kind; add kind: {kinds}", kinds=" / ".join(fitting))
            raise AssignmentError(cause, node.origin.place)
    return build(KINDS[kind], node, ignoring=("kind",))


def build(record: type[R], node: Node, ignoring: tuple[str, ...] = ()) -> R:
    from pydantic import ValidationError

    try:
        built: R = _adapter(record).validate_python(_prepared(record, node, node.origin, ignoring))
    except ValidationError as failure:
        errors = [_explain(problem, node) for problem in failure.errors()]
        raise Defects(errors) from None
    return built


@cache
def _adapter(record: Any) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(record)


@cache
def _keys(record: Any) -> dict[str, Any]:
    return {field.name: field.type for field in fields(record) if field.name != "origin"}


def _prepared(
    record: type[Record], node: dict[str, Any], origin: Origin, ignoring: tuple[str, ...] = ()
) -> dict[str, Any]:
    keys = _keys(record)
    unknown = [
        AssignmentError(
            _("there is no key {key}", key=key) + suggestion(key, [*keys, *ignoring]),
            origin.of(key),
        )
        for key in node
        if key not in keys and key not in ignoring
    ]
    if unknown:
        raise Defects(unknown)
    prepared = {
        key: _as_declared(keys[key], written, origin.of(key))
        for key, written in node.items()
        # An empty name is no name, but an empty text clears one that was included.
        if key in keys and not (written == "" and keys[key] is str)
    }
    return prepared | {"origin": origin}


def _as_declared(declared: Any, written: object, place: str) -> object:
    """One item may stand for a list of one, and a bare id for a record with nothing else."""
    while get_origin(declared) not in (tuple, None):
        declared = get_args(declared)[0]
    if declared is float:
        _require_moderate(written, place)
    if get_origin(declared) is not tuple:
        return written
    items = [x for x in (written if isinstance(written, list) else [written]) if x != ""]
    inner = get_args(declared)[0]
    if not (isinstance(inner, type) and issubclass(inner, Record)):
        return [_as_declared(inner, item, place) if inner is float else item for item in items]
    return [
        _prepared(inner, item, item.origin)
        if isinstance(item, Node)
        else _prepared(inner, {"id": item}, Origin(place))
        for item in items
    ]


def _require_moderate(written: object, place: str) -> None:
    try:
        size = abs(float(str(written)))
    except ValueError:
        return
    if size and not 1 / LARGEST < size < LARGEST:
        cause = _("“{part}” is too large or has no value; check its numbers", part=written)
        raise AssignmentError(cause, place)


def _explain(problem: Any, node: Node) -> AssignmentError:
    place, key = node.origin.place, ""
    within: Any = node
    for part in problem["loc"]:
        if isinstance(part, str):
            key = part
            place = within.origin.of(part) if isinstance(within, Node) else place
            within = within.get(part) if isinstance(within, Node) else None
        elif isinstance(within, list) and part < len(within):
            within = within[part]
    if problem["type"] == "value_error":
        return AssignmentError(str(problem["ctx"]["error"]), place)
    message = _PROBLEMS.get(problem["type"].split("_")[0], _UNEXPECTED)
    return AssignmentError(_(message, key=key), place)

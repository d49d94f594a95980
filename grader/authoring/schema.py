"""The JSON Schema of an assignment file, made from the records that the loader fills."""

from inspect import getdoc
from types import NoneType
from typing import Annotated, Any, get_args, get_origin

from grader.method.definition import Heading
from grader.method.diagrams import DiagramEntry
from grader.method.fields import Parsed, Record
from grader.method.figures import FigureEntry
from grader.method.quantities import Constant, Given
from grader.method.steps import KINDS, FormulaStep
from grader.method.tables import TableEntry
from grader.method.validation import is_required, keys_of

Schema = dict[str, Any]

# The loader reads every scalar as text, so a name such as 10 needs no quotes.
_WORD: Schema = {"type": ["string", "number"]}
_SCALARS = {
    str: _WORD,
    float: {"type": "number"},
    int: {"type": "integer"},
    bool: {"type": "boolean"},
}
_BOUNDS = {
    "above": "exclusiveMinimum",
    "least": "minimum",
    "most": "maximum",
    "fewest_items": "minItems",
}
_INCLUDE: Schema = {
    "description": "The items of the same list in another file.",
    "properties": {
        "include": {"type": "string"},
        "only": {"anyOf": [{"type": "array", "items": _WORD}, _WORD]},
        "change": {"type": "object", "additionalProperties": {"type": "object"}},
    },
    "additionalProperties": False,
}


def json_schema() -> Schema:
    """It requires no key at the top, so that it fits included files too."""
    items = {
        "givens": _record(Given),
        "constants": _record(Constant),
        "tables": _record(TableEntry),
        "steps": _step(),
        "figures": _record(FigureEntry),
        "diagrams": _record(DiagramEntry),
    }
    lists = {
        name: {
            "type": "array",
            "items": {
                "type": "object",
                "if": {"required": ["include"]},
                "then": _INCLUDE,
                "else": x,
            },
        }
        for name, x in items.items()
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A step-grader assignment",
        "type": "object",
        "properties": _record(Heading)["properties"] | lists,
        "additionalProperties": False,
    }


def _step() -> Schema:
    branches = []
    for kind, step in KINDS.items():
        record = _record(step)
        record["properties"]["kind"] = {"enum": list(KINDS)}
        test: Schema = {"properties": {"kind": {"const": kind}}}
        if step is not FormulaStep:
            test["required"] = ["kind"]
        branches.append({"if": test, "then": record})
    return {"properties": {"kind": {"enum": list(KINDS)}}, "allOf": branches}


def _record(record: type[Record]) -> Schema:
    keys = keys_of(record).values()
    return {
        "type": "object",
        "description": (getdoc(record) or "").replace("``", "`"),
        "properties": {key.name: _value(key.type) for key in keys},
        "required": [key.name for key in keys if is_required(key)],
        "additionalProperties": False,
    }


def _value(declared: Any) -> Schema:
    origin, arguments = get_origin(declared), get_args(declared)
    if origin is Annotated:
        bounds = arguments[1]._asdict()
        return _value(arguments[0]) | {_BOUNDS[k]: x for k, x in bounds.items() if x is not None}
    if NoneType in arguments:
        return _value(arguments[0])
    if origin is dict:
        return {"type": "object", "additionalProperties": _value(arguments[1])}
    if origin is tuple:
        return _list(arguments)
    if issubclass(declared, Parsed):
        return dict(declared.json_schema)
    if issubclass(declared, Record):
        record = _record(declared)
        return {"anyOf": [record, _WORD]} if record["required"] == ["id"] else record
    return _SCALARS[declared]


def _list(arguments: tuple[Any, ...]) -> Schema:
    item = _value(arguments[0])
    if arguments[-1] is ...:
        return {"anyOf": [{"type": "array", "items": item}, item]}
    return {"type": "array", "items": item, "minItems": len(arguments), "maxItems": len(arguments)}

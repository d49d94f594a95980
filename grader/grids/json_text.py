"""JSON with its numbers as written (``46.0`` is not ``46``) and its repeated keys kept."""

import json
import re
from dataclasses import dataclass
from typing import Any, TypeAlias

from grader.errors import InputError
from grader.grids import limits
from grader.grids.grid import Grid, GridBuilder, NumberCell
from grader.i18n import _

_START = re.compile(r'\s*(?:\{|\[\s*(?:[\[{"\]]|\Z))')
_SPACE = re.compile(r"\s*")
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class JsonObject:
    pairs: list[tuple[str, "Json"]]


Json: TypeAlias = "str | list[Json] | JsonObject"
"""Every scalar is a cell's text: a ``NumberCell``, ``true``, ``false``, or empty for null."""


def looks_like_json(text: str) -> bool:
    return _START.match(text) is not None


def parse_json(text: str) -> Json:
    """Several values one after another, as in JSON Lines, are read as a list."""
    limits.CELLS.check(text.count(",") + text.count("{") + text.count("["))
    decoder = json.JSONDecoder(
        object_pairs_hook=JsonObject,
        parse_float=NumberCell,
        parse_int=NumberCell,
        parse_constant=str,
        strict=False,
    )
    values: list[Json] = []
    position = len(text) - len(text.lstrip())
    try:
        while position < len(text):
            value, position = decoder.raw_decode(text, position)
            values.append(_as_cells(value, depth=1))
            limits.ROWS.check(len(values))
            position = space.end() if (space := _SPACE.match(text, position)) else position
    except RecursionError as error:
        raise limits.JSON_DEPTH.error() from error
    except json.JSONDecodeError as error:
        raise InputError(
            _(
                "the JSON is broken at line {line}, column {column}; "
                'check the commas and quotes, and put a decimal comma in quotes: "46,5"',
                line=error.lineno,
                column=error.colno,
            )
        ) from error
    return values[0] if len(values) == 1 else values


def _as_cells(value: Any, depth: int) -> Json:
    if isinstance(value, str):
        return _text(value)
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    limits.JSON_DEPTH.check(depth)
    if isinstance(value, list):
        return [_as_cells(item, depth + 1) for item in value]
    return JsonObject([(_text(key), _as_cells(item, depth + 1)) for key, item in value.pairs])


def _text(text: str) -> str:
    limits.CELL_LENGTH.check(len(text))
    # An escape such as \ud800 gives a string that no file or database can store.
    return text if text.isascii() else _SURROGATE.sub("\ufffd", text)


def flatten(value: Json) -> str:
    if isinstance(value, str):
        return value
    items = value if isinstance(value, list) else [item for _key, item in value.pairs]
    return ", ".join(map(flatten, items))


def json_grids(text: str) -> list[Grid]:
    """A list of objects is a table with their keys as its header; a list of lists has its own."""
    document = parse_json(text)
    inner = [item for _key, item in document.pairs] if isinstance(document, JsonObject) else []
    items = next((item for item in (document, *inner) if isinstance(item, list)), [document])
    objects = [item for item in items if isinstance(item, JsonObject)]
    header = list(dict.fromkeys(key for item in objects for key, _value in item.pairs))
    limits.CELLS.check(len(header) * len(objects))
    builder = GridBuilder()
    builder.start()
    builder.add(0, header)
    for number, item in enumerate(items, 1):
        if isinstance(item, JsonObject):
            values = dict(item.pairs)
            builder.add(number, [flatten(values.get(key, "")) for key in header])
        else:
            builder.add(number, list(map(flatten, item)) if isinstance(item, list) else [item])
    return builder.finish()

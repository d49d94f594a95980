"""The grader's own patterns and units, in the form that the phone form's script reads with."""

import json
import re
from collections.abc import Mapping
from functools import lru_cache

from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from grader.intake import numbers, spelling, values
from grader.units import conversion, names

_WHOLE = {
    "angle": numbers.ANGLE,
    "blank": values.BLANK,
    "counted": values.COUNTED,
    "date": numbers.DATE,
    "grouped": numbers.GROUPED,
    "number": numbers.NUMBER,
    "twoWays": numbers.TWO_WAYS,
}
_PARTIAL = {
    "bound": numbers.BOUND,
    "equals": numbers.EQUALS,
    "invisible": spelling.INVISIBLE,
    "several": numbers.SEVERAL,
    "term": conversion.TERM,
}
_TABLES: dict[str, Mapping[int, int | None]] = {
    "byLook": spelling.BY_LOOK,
    "cyrillic": names.LATIN_TO_CYRILLIC,
    "lowered": numbers.LOWERED,
    "signs": numbers.SIGNS,
}
# Python's syntax, and JavaScript's: there \w and \b know Latin letters only, and a reference to a
# group that took no part matches where it should fail.
_DIALECT = (
    (r"\(\?!\(\?P=(\w+)\)\)", r"(?!(?=(?<rest>.*))\\k<\1>(?!\\k<rest>$))"),
    (r"\(\?P=(\w+)\)", r"\\k<\1>"),
    (r"\(\?P<", "(?<"),
    (r"\[\^\\W\\d\]", r"[\\p{L}\\p{Nl}\\p{No}_]"),
    (r"\\b", r"(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))"),
    (r"\[\\w", r"[\\p{L}\\p{N}_"),
    (r"\\w", r"[\\p{L}\\p{N}_]"),
)


@lru_cache(maxsize=64)
def reading_rules(wanted_units: frozenset[str]) -> Markup:
    """JSON that is safe inside a script element."""
    units = list(dict.fromkeys(names.SPELT.values()))
    rules = {
        "patterns": {name: _in_javascript(x, "^(?:{})$") for name, x in _WHOLE.items()}
        | {name: _in_javascript(x, "{}") for name, x in _PARTIAL.items()},
        "tables": {name: _by_character(table) for name, table in _TABLES.items()},
        "longest": values.LONGEST_ANSWER,
        "units": list(map(_unit, units)),
        "spelt": {name: units.index(unit) for name, unit in names.SPELT.items()},
        "caseless": {name: units.index(unit) for name, unit in names.CASELESS.items()},
        "wanted": {name: _unit(conversion.parse_unit(name)) for name in sorted(wanted_units)},
    }
    return htmlsafe_json_dumps(rules, json.dumps, ensure_ascii=False, separators=(",", ":"))


def _in_javascript(pattern: re.Pattern[str], frame: str) -> tuple[str, str]:
    source = pattern.pattern
    for ours, theirs in _DIALECT:
        source = re.sub(ours, theirs, source)
    return frame.format(source), "iu" if pattern.flags & re.IGNORECASE else "u"


def _by_character(table: Mapping[int, int | None]) -> dict[str, str]:
    return {chr(old): "" if new is None else chr(new) for old, new in table.items()}


def _unit(unit: names.Unit | None) -> dict[str, object] | None:
    return {"size": unit.size, "powers": dict(sorted(unit.powers))} if unit else None

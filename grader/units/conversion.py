"""Compound units such as ``N*mm`` or ``Н/мм²``: their labels and the factors between them."""

import re
from functools import lru_cache

from grader.i18n import language
from grader.units.names import ONE, RADIAN, SECOND, TURN, Unit, label_of, unit_named

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISED = str.maketrans("0123456789-", _SUPERSCRIPTS)
_LOWERED = str.maketrans(_SUPERSCRIPTS + "−", "0123456789--")
_NAME = r"(?:°[CС]|[%°˚]|[^\W\d]+)"
TERM = re.compile(
    rf"(?P<sign>[\s*·⋅∙•×.\-]*|\s*/\s*)(?P<open>\(?)(?P<name>{_NAME}|1(?=\s*/))\.?"
    r"(?:(?:\s*(?:\^|\*\*)\s*)?(?P<power>-?[1-9]|\(-?[1-9]\)))?(?P<close>\)?)"
)
_LONGEST = 40
_PER_SECOND = SECOND**-1


class UnknownUnit(ValueError):
    """The text is not a unit."""


class WrongDimension(ValueError):
    """The unit measures something else: a force, where a length is asked for."""


def label(unit: str) -> str:
    """A unit in Pint's spelling, as the current language prints it: ``N*mm`` is ``Н·мм``."""
    return _label(unit, language())


def with_unit(shown: str, unit: str) -> str:
    """A number never parts from its unit at the end of a line."""
    sign = label(unit) if unit else ""
    return f"{shown}{sign}" if sign in ("", "°") else f"{shown}\u00a0{sign}"


@lru_cache(maxsize=256)
def _label(unit: str, code: str) -> str:
    text = re.sub(r"\s*(?:\^|\*\*)\s*(-?\d+)(?![.\d])", lambda m: m[1].translate(_RAISED), unit)
    text = re.sub(r"[A-Za-z_]+", lambda name: label_of(name[0], code), text)
    return re.sub(r"\s*\*\s*", "·", text)


def is_known(unit: str) -> bool:
    return parse_unit(unit) is not None


@lru_cache(maxsize=1024)
def factor(typed: str, wanted: str) -> float:
    """What a number in the ``typed`` unit is multiplied by to be in the ``wanted`` one."""
    # A file saved in cp1251 has "?" in place of "²" or "³".
    spellings = [typed.replace("?", power) for power in "234"] if "?" in typed else [typed]
    sources, target = list(filter(None, map(parse_unit, spellings))), parse_unit(wanted)
    if not sources or target is None:
        raise UnknownUnit(typed)
    for source in sources:
        if source.powers != target.powers:
            source, target = _as_rotation(source, target), _as_rotation(target, source)
        if source.powers == target.powers:
            # Fifteen digits drop the binary noise in, say, 0.01 / 0.001.
            return float(f"{source.size / target.size:.15g}")
    raise WrongDimension(typed)


def _as_rotation(unit: Unit, other: Unit) -> Unit:
    """Beside a speed of rotation, min⁻¹ counts turns, and so does s⁻¹ unless that is rad/s."""
    if unit.powers != _PER_SECOND.powers or other.powers != (RADIAN * _PER_SECOND).powers:
        return unit
    return unit * (RADIAN if unit.size == other.size == 1 else TURN)


def parse_unit(text: str) -> Unit | None:
    text = text.strip().translate(_LOWERED)
    if len(text) > _LONGEST:
        return None
    unit, position, bracket_sign = ONE, 0, 1
    while position < len(text):
        term = TERM.match(text, position)
        named = term and (ONE if term["name"] == "1" else unit_named(term["name"]))
        if not term or not named:
            return None
        sign = -bracket_sign if "/" in term["sign"] else bracket_sign
        try:
            unit *= named ** (sign * int((term["power"] or "1").strip("()")))
        except OverflowError:
            return None
        bracket_sign = 1 if term["close"] else sign if term["open"] else bracket_sign
        position = term.end()
    return unit if 1e-60 < unit.size < 1e60 else None

"""A typed number: its value in the step's unit, and how precisely it is written."""

import math
import re
from functools import lru_cache

from grader import units
from grader.i18n import _
from grader.intake.spelling import shortened
from grader.method.answers import Answer, Misfit, Number, Unreadable

_PLAIN = re.compile(r"-?(0|[1-9][0-9]{0,14})(?:([.,])([0-9]{1,15}))?")
TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
SIGNS = str.maketrans("−–—‐‑‒’‘ʼ`´′″“”º˚０１２３４５６７８９", "------''''''\"\"\"°°0123456789")
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+", " ()")
_POWER = r"(?: ?(?:\^|\*\*) ?(?:[-+]?[0-9]+|\([-+]?[0-9]+\))|[⁻⁺]?[⁰¹²³⁴-⁹]+)"
_DIGITS = r"[0-9]+(?:[.,'][0-9]+| [0-9]{3}(?![0-9]))*|[.,][0-9]+"
# A file saved in cp1251 has "?" in place of "×", "′" and "″".
NUMBER = re.compile(
    rf"(?P<sign>[-+]?) ?(?:10(?P<alone>{_POWER})|(?P<digits>{_DIGITS})"
    rf"(?: ?[eEеЕ](?P<e>[-+]?[0-9]+)| ?[*·⋅∙•×xXхХ?] ?10(?P<power>{_POWER}))?)(?P<unit>.*)"
)
GROUPED = re.compile(
    r"(?P<whole>[0-9]*|[1-9][0-9]{0,2}(?P<gap>[ ',.])[0-9]{3}(?:(?P=gap)[0-9]{3})*)"
    r"(?:(?!(?P=gap))(?P<mark>[.,])(?P<decimals>[0-9]+))?"
)
_PART = r"[0-9]{1,3}(?:[.,][0-9]{1,9})?"
ANGLE = re.compile(
    r"(?P<sign>[-+]?) ?(?P<degrees>[0-9]{1,4}) ?(?:[°⁰]|deg[a-z]*|гр[а-яі]*)\.? ?"
    rf"(?P<minutes>{_PART})(?: ?(?:['?]|min[a-z]*|хв[а-я]*|мин[а-я]*)\.?"
    rf"""(?: ?(?P<seconds>{_PART}) ?(?:''|["?]|s|sec[a-z]*|с|сек[а-я]*)?)?)?""",
    re.IGNORECASE,
)
_MONTH = (
    "(?:січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт"
    r"|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\W\d]{0,6}\.?"
)
DATE = re.compile(
    rf"[0-9]{{1,2}}[-./ ]{_MONTH}(?:[-./ ]?[0-9]{{2,4}})?|{_MONTH}[-./ ]?[0-9]{{1,4}}"
    r"|(?:[0-9]{1,2}([-./])[0-9]{1,2}\1[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2})(?:[ T][0-9:]+)?"
    r"|0[1-9]\.(?:0[1-9]|1[0-2])",
    re.IGNORECASE,
)
EQUALS = re.compile(r"(?<![<>!])=|[≈≃≅~]")
BOUND = re.compile(r"(?:[^\W\d]\w*'? ?)?(?:[≥≤⩾⩽]|[<>]=) ?|[Øø⌀∅] ?")
SEVERAL = re.compile(
    r"\b(?:or|або|чи|или|либо)\b|=.*\d[^=]*(?:[,;] ?|\d )[^\W\d][\w']* ?="
    r"|(?:^|=) ?[-0-9][^=<>≤≥]*[<>≤≥].*=",
    re.IGNORECASE,
)


def turned_into_date() -> Unreadable:
    return Unreadable(
        _(
            "the spreadsheet turned a decimal into a date; format the cell as text, "
            "or use the other decimal mark, and type the number again"
        )
    )


@lru_cache(maxsize=4096)
def plain_number(text: str) -> tuple[Answer, str, str] | None:
    """Most answers are bare digits: one read as a decimal, and its ``marks_in``."""
    if not (plain := _PLAIN.fullmatch(text)):
        return None
    whole, mark, decimals = plain.groups("")
    value = float(text.replace(",", "."))
    answer = Answer(text, Number(value, 10.0 ** _last_place(whole, decimals) if value else 0.0))
    if len(decimals) == 3 and len(whole) <= 3 and whole != "0":
        return answer, "", mark
    return answer, mark, ""


def marks_in(text: str) -> tuple[str, str]:
    """The decimal mark that a tidy text proves, and one that may as well group thousands."""
    text = _result(text)
    if angle := ANGLE.fullmatch(text):
        return "".join(set(angle["seconds"] or angle["minutes"]) & set(".,")), ""
    number = NUMBER.fullmatch(text)
    if not number or not (digits := number["digits"]) or DATE.fullmatch(text):
        return "", ""
    if (two_ways := TWO_WAYS.fullmatch(digits)) and not (number["e"] or number["power"]):
        return "", two_ways[1]
    parts = GROUPED.fullmatch(digits)
    if not parts or re.search("[.,][0-9]", number["unit"]):
        return "", ""
    return (two_ways[1] if two_ways else parts["mark"]) or other_mark(parts["gap"]), ""


def other_mark(mark: str) -> str:
    return {".": ",", ",": "."}.get(mark, "")


def read_number(
    text: str, unit: str, decimal_mark: str = "", implied_unit: str = ""
) -> Number | Unreadable | Misfit:
    """``decimal_mark`` decides ``238,153``, which is a decimal unless the mark is the other one.

    ``text`` is tidy. A bare number is in ``implied_unit``, if there is one.
    """
    if SEVERAL.search(text):
        return _not_one_number()
    text = _result(text)
    if DATE.fullmatch(text):
        return turned_into_date()
    if angle := ANGLE.fullmatch(text):
        return _read_angle(angle, unit)
    if not (found := NUMBER.fullmatch(text)):
        return _not_one_number()
    power = found["e"] or found["power"] or found["alone"]
    exponent = (power or "0").translate(LOWERED).lstrip("^*")
    digits = _split(found["digits"] or "1", "" if power else decimal_mark)
    if digits is None or len(exponent) > 4:
        return _not_one_number()
    whole, decimals = digits
    value = float(f"{found['sign']}{whole}.{decimals}0e{exponent}")
    last_digit = float(f"1e{int(exponent) + _last_place(whole, decimals)}")
    if not value and (whole + decimals).strip("0"):
        return _not_one_number()
    return _converted(value, last_digit, _bare_unit(found["unit"]) or implied_unit, unit)


def _result(text: str) -> str:
    """What follows the last sign of equality, without the punctuation around it."""
    text = EQUALS.split(text.translate(SIGNS))[-1].lstrip("' ").rstrip(".,; ")
    if len(text) > 2 and text[0] == text[-1] == '"':
        text = text[1:-1].strip()
    return text[bound.end() :] if (bound := BOUND.match(text)) else text


def _split(digits: str, decimal_mark: str) -> tuple[str, str] | None:
    if (two_ways := TWO_WAYS.fullmatch(digits)) and decimal_mark != other_mark(two_ways[1]):
        return digits[:-4], digits[-3:]
    if not (parts := GROUPED.fullmatch(digits)):
        return None
    if two_ways:
        return digits.replace(two_ways[1], ""), ""
    return parts["whole"].replace(parts["gap"] or " ", ""), parts["decimals"] or ""


def _last_place(whole: str, decimals: str) -> int:
    """Trailing zeros of a whole number count as rounding, down to three significant digits."""
    if decimals:
        return -len(decimals)
    whole = whole.lstrip("0")
    return max(0, len(whole) - max(3, len(whole.rstrip("0"))))


def _bare_unit(text: str) -> str:
    text = text.lstrip(" ,")
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text


def _read_angle(angle: re.Match[str], unit: str) -> Number | Unreadable | Misfit:
    value, size, last_digit = float(angle["degrees"]), 1.0, 1.0
    for part in filter(None, (angle["minutes"], angle["seconds"])):
        whole, _mark, decimals = part.replace(",", ".").partition(".")
        if int(whole) >= 60 or last_digit < size:
            return Unreadable(_("minutes and seconds of an angle run from 0 to 59"))
        size /= 60
        value += float(f"{whole}.{decimals}") * size
        last_digit = size / 10 ** len(decimals)
    return _converted(-value if angle["sign"] == "-" else value, last_digit, "°", unit)


def _converted(
    value: float, last_digit: float, typed: str, wanted: str
) -> Number | Unreadable | Misfit:
    try:
        factor = units.factor(typed, wanted) if typed and typed != wanted else 1.0
    except units.WrongDimension:
        reason = (
            _("“{typed}” is a unit of another quantity; this one is in {unit}")
            if wanted
            else _("“{typed}” is a unit, and this quantity has none")
        )
        reason = reason.format(typed=typed, unit=units.label(wanted))
        bare = Number(value, last_digit) if math.isfinite(value + last_digit) else None
        return Misfit("wrong-dimension", reason, bare)
    except units.UnknownUnit:
        if not typed[0].isalpha() or re.search("[0-9]{2}| [0-9]", typed):
            return _not_one_number()
        return Unreadable(_("“{typed}” is not a known unit", typed=shortened(typed)))
    if factor != 1:
        value, last_digit = (float(f"{part * factor:.15g}") for part in (value, last_digit))
    if not math.isfinite(value) or (value and not math.isfinite(last_digit)):
        return _not_one_number()
    return Number(value, last_digit if value else 0.0)


def _not_one_number() -> Unreadable:
    return Unreadable(_("one number is needed here, with or without its unit"))

"""The current language: translated messages and numbers with its decimal mark."""

import json
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, lru_cache
from pathlib import Path

LANGUAGES = ("en", "uk", "ru")
LOCALE_FOLDER = Path(__file__).parent / "locale"

_ENTRY = re.compile(r'^msgid (".+")\nmsgstr (".*")$', re.MULTILINE)

_language: ContextVar[str] = ContextVar("language", default="en")


def language() -> str:
    return _language.get()


@contextmanager
def use_language(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def _(message: str, /, **fields: object) -> str:
    """Translate a message and fill in its ``{named}`` fields."""
    code = _language.get()
    text = message if code == "en" else _catalogue(code).get(message) or message
    return text.format(**fields) if fields else text


def N_(message: str) -> str:
    """Mark a message for the catalogues where it is translated later, by ``_``."""
    return message


@cache
def _catalogue(code: str) -> dict[str, str]:
    """Compiling the .po files would take longer than marking a student, so they are read as is."""
    paths = sorted((LOCALE_FOLDER / code).glob("*.po"))
    joined = "\n".join(path.read_text(encoding="utf-8") for path in paths).replace('"\n"', "")
    # A .po file's strings are JSON's too.
    pairs = ",".join(map(":".join, _ENTRY.findall(joined)))
    catalogue: dict[str, str] = json.loads(f"{{{pairs}}}")
    return catalogue


def decimal_mark() -> str:
    return "." if _language.get() == "en" else ","


def format_number(value: float, digits: int = 4, decimals: int | None = None) -> str:
    """Write ``digits`` significant digits or exactly ``decimals``; whole digits always stay."""
    return _with_a_dot(value, digits, decimals).replace(".", decimal_mark())


# A class's documents print the same constants and table values thousands of times.
@lru_cache(maxsize=4096)
def _with_a_dot(value: float, digits: int, decimals: int | None) -> str:
    if not math.isfinite(value):
        return "—"
    if value and not 1e-9 <= abs(value) < 1e15:
        return f"{value:.{digits - 1}e}"
    # Twelve digits hide binary noise, so that halves round up as they do on paper.
    exact = Decimal(f"{value:.12g}")
    places = max(0, digits - 1 - exact.adjusted()) if decimals is None else decimals
    rounded = exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
    text = f"{rounded:f}"
    if decimals is None and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text

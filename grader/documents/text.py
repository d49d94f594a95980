"""Users' text made fit for any page."""

import re
import unicodedata

BREAK = "\u200b"
"""An invisible place where a line may end."""

_SPACES = re.compile(r"[\t\n\v\f\r\x85\u2028\u2029]+")
# Controls, lone surrogates and the marks that reverse the direction of the text after them.
_INVISIBLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]"
)
_LONG_WORD = re.compile(r"\S{17,}")
_QUOTE_LENGTH = 80


def printable(text: str) -> str:
    """One line, in composed form, without control characters."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", _SPACES.sub(" ", text))
    return unicodedata.normalize("NFC", text)


def quoted(written: str) -> str:
    """What a student typed, cut and made breakable so that it stays inside a narrow column."""
    text = printable(written).strip()
    if len(text) > _QUOTE_LENGTH:
        text = f"{text[:_QUOTE_LENGTH]}…"
    return _LONG_WORD.sub(lambda word: BREAK.join(word[0]), text)

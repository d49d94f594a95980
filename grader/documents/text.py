"""Users' text made fit for any page."""

import re
import unicodedata

BREAK = "\u200b"
"""An invisible place where a line may end."""

_SPACES = re.compile(r"[\t\n\v\f\r\x85\u2028\u2029]+")
# Controls, lone surrogates and the marks that reverse the direction of the text after them.
_INVISIBLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufdd0-\ufdef\ufeff\ufffe\uffff]"
)
# A word of letters alone can be hyphenated.
_LONG_WORD = re.compile(r"\S{17,}|(?<!\S)(?![^\W\d_]+(?!\S))\S{12,}")
# Short words with hyphens or marks between them, which give a line its own places to end.
_COMPOUND = re.compile(r"\(?(?:[^\W\d_]{1,11}[-–—/])*[^\W\d_]{1,11}[).,;]{0,2}")
_LONG_NAME = re.compile(r"\S{31,}")


def printable(text: str) -> str:
    """One line, in composed form, without control characters."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", _SPACES.sub(" ", text))
    return unicodedata.normalize("NFC", text)


def quoted(written: str) -> str:
    """What a student typed, cut and made breakable so that it stays inside a narrow column."""
    return _confined(written, 80, _LONG_WORD)


def named(name: str) -> str:
    """A person's or a group's name; only one that no real person has is cut or broken."""
    return _confined(name, 150, _LONG_NAME)


def _confined(text: str, length: int, long_word: re.Pattern[str]) -> str:
    text = printable(text).strip()
    if len(text) > length:
        text = f"{text[:length]}…"
    return long_word.sub(lambda word: _breakable(word[0]), text)


def _breakable(word: str) -> str:
    return re.sub("(?<=[-–—/])", BREAK, word) if _COMPOUND.fullmatch(word) else BREAK.join(word)

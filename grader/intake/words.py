"""Answers in words: verdicts, and the letters of a question's options."""

import re
from functools import lru_cache

from grader.i18n import _
from grader.intake.spelling import by_look
from grader.method.answers import Unreadable


def _keys(words: str) -> frozenset[str]:
    return frozenset(by_look(words).split())


_YES = _keys("yes y true ok так да істина истина + ✓ ✔")
_NO = _keys("no n false fails failed ні нет хибність хиба ложь невиконується ✗ ✘")
_HOLDS = _keys(
    "holds hold met satisfied passes pass passed виконується виконано виконана забезпечується "
    "забезпечено забезпечена проходить выполняется выполнено выполнена обеспечивается "
    "обеспечено обеспечена проходит"
)
_NOT = _keys("not doesn't isn't не")
_FILLERS = _keys("the it is does condition check умова умову отже условие значит")
_COMPARISON = re.compile("[<>≤≥⩽⩾]")
_RELATION = re.compile("[=≈<>≤≥⩽⩾]")
_LONE_Y_OR_N = re.compile(r"\b[yn]\b")
_WORD = re.compile(r"[^\W\d][\w']*|^\+$|[✓✔✗✘?]")

_LETTERS = "ABCDEFGH"
_LOOK_ALIKES = str.maketrans("АВСЕН", "ABCEH")


def read_verdict(text: str) -> bool | Unreadable:
    """One verdict, perhaps said twice or beside the comparison: ``48 < 120, yes``."""
    verdict = _verdict(text)
    return Unreadable(_("write yes or no")) if verdict is None else verdict


@lru_cache(maxsize=256)
def _verdict(text: str) -> bool | None:
    verdicts: set[bool | None] = set()
    has_symbols = _COMPARISON.search(text) is not None
    negated = False
    for word in _WORD.findall(_without_y_and_n_as_symbols(by_look(text).lstrip("'"))):
        if word in _HOLDS:
            verdicts.add(not negated)
            negated = False
        elif word in _NOT:
            negated = True
        elif word in _YES or word in _NO:
            verdicts.add(None if negated else word in _YES)
        elif word not in _FILLERS and not (has_symbols and _is_symbol(word)):
            verdicts.add(None)
    return verdicts.pop() if len(verdicts) == 1 and not negated else None


def _without_y_and_n_as_symbols(text: str) -> str:
    """In ``n = 5.2 > 4`` the letter is a quantity, and does not say no."""
    clauses = re.split("[,;]", text)
    return ",".join(_LONE_Y_OR_N.sub("", x) if _RELATION.search(x) else x for x in clauses)


def _is_symbol(word: str) -> bool:
    return word != "?" and (len(word) <= 3 or "_" in word)


def read_letters(text: str) -> frozenset[str] | Unreadable:
    """``A, C``, ``ac`` or ``A і C``, in Latin letters or the Cyrillic ones that look like them."""
    text = re.sub(r"\b(?:AND|І|И|Й|ТА)\b|[ ,;.+&()]", "", text.upper()).translate(_LOOK_ALIKES)
    letters = frozenset(text)
    if letters and len(letters) == len(text) and letters <= set(_LETTERS):
        return letters
    return Unreadable(_("write the Latin letters of the options, such as A, C"))

"""People's names, which come in any order, with or without a patronymic, or with initials."""

import re
from difflib import get_close_matches
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from grader.intake.spelling import by_look, by_sound, has_cyrillic, tidy

_PATRONYMIC = re.compile(
    by_look(".+(?:ич|іч|івна|ївна|овна|евна|ична|ічна|о[гґ]л[иыу]|к[иыі]з[иыі]|v[iy]ch|[eioy]vna)")
)
_WORD = re.compile(r"[^\W_]+")
_JOINED_INITIALS = re.compile(r"\b([^\W\d])([^\W\d])\b")
_REMARK = re.compile(r"\([^()]*\)")
_MOST_WORDS = 5


class _Reading(NamedTuple):
    """One way to take a name: the words that cannot be left out, and the one that can."""

    core: tuple[str, ...]
    patronymic: str = ""


def with_initials_apart(name: str) -> str:
    if name.isupper():
        return name
    return _JOINED_INITIALS.sub(lambda m: f"{m[1]} {m[2]}" if m[0].isupper() else m[0], name)


@lru_cache(maxsize=16_384)
def name_words(name: str) -> tuple[str, ...]:
    name = with_initials_apart(tidy(name[:200]))
    # An apostrophe is often left out, and a hyphen stays within a double name.
    return tuple(_WORD.findall(re.sub(r"['\"]|(?<=\w\w)-(?=\w\w)", "", by_look(name))))


def name_key(name: str) -> str:
    """Equal whatever the letter case, word order, apostrophe, Unicode form or look-alikes."""
    return " ".join(sorted(name_words(name))) or tidy(name)


def may_be_one_person(first: str, second: str) -> bool:
    """Whether two names agree, given that either may lack the patronymic or have initials."""
    # A list may add "(monitor)" to a name; where both have a remark, it tells two people apart.
    if ("(" in first) != ("(" in second):
        first, second = _REMARK.sub(" ", first[:200]), _REMARK.sub(" ", second[:200])
    return any(_agree(one, other) for one in _readings(first) for other in _readings(second))


def sound_alike(first: str, second: str) -> bool:
    """Whether two names differ by no more than a slip of the pen, or by their alphabet."""
    shorter, longer = sorted((_WORD.findall(by_sound(x[:200])) for x in (first, second)), key=len)
    return all(get_close_matches(word, longer, 1, 0.8) for word in shorter)


def run_together(name: str) -> set[str]:
    """The name as Canvas puts it in a file's name, in any order of its words."""
    orders = (
        order
        for core, patronymic in _readings(name)
        for words in (core, (*core, patronymic))
        for order in permutations(words)
    )
    return {"".join(order) for order in orders}


@lru_cache(maxsize=16_384)
def _readings(name: str) -> tuple[_Reading, ...]:
    words = name_words(name)
    if not 2 <= len(words) <= _MOST_WORDS:
        return ()
    if len(words) == 2:
        return (_Reading(words),)
    initials = [at for at, word in enumerate(words) if len(word) == 1]
    patronymics = [at for at, word in enumerate(words) if at and _PATRONYMIC.fullmatch(word)]
    # A surname may end as a patronymic does, so each such word is tried.
    optional = initials[-1:] or patronymics or _middle_names(name, len(words))
    shorter = tuple(_Reading(words[:at] + words[at + 1 :], words[at]) for at in optional)
    return shorter if patronymics else (*shorter, _Reading(words))


def _middle_names(name: str, length: int) -> range:
    """Where they stand in "John Michael Smith" or "Smith, John Michael"; Cyrillic has none."""
    if has_cyrillic(name):
        return range(0)
    surname, comma, _rest = name.partition(",")
    return range(len(name_words(surname)) + 1, length) if comma else range(1, length - 1)


def _agree(one: _Reading, other: _Reading) -> bool:
    if len(one.core) != len(other.core):
        return False
    if one.patronymic and other.patronymic and not _same_word(one.patronymic, other.patronymic):
        return False
    return any(len(word) > 1 and word in other.core for word in one.core) and any(
        all(map(_same_word, one.core, order)) for order in permutations(other.core)
    )


def _same_word(first: str, second: str) -> bool:
    return first in (second, second[0]) or second == first[0]

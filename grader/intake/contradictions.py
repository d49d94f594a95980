"""What a file says of its owner that cannot be true of the student whom it otherwise fits."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

from grader.intake.names import name_key, with_initials_apart
from grader.intake.records import Identity
from grader.intake.spelling import by_sound, id_key, letters_and_digits

# Letters on which the ways to write a Cyrillic name in Latin letters differ.
_ONE_SPELLING = str.maketrans({"g": "h", "y": "i", "j": "i", "w": "v", "x": "ks", "'": ""})
# A file saved in cp866 has "?" in place of "і".
_LOST_LETTER = re.compile(r"\?(?=[Ѐ-ӿ])|(?<=[Ѐ-ӿ])\?")
_ALIKE = 0.8


def foreign_name(stated: Identity, known: Sequence[Identity]) -> str:
    """The stated name, unless it may be the student's. ``stated.id`` may hold a name too."""
    names = [person.name for person in known if person.name]
    is_name = " " in stated.id and not re.search(r"[\d@]", stated.id)
    for text in (stated.name, stated.id if is_name and not _is_login(stated.id, known) else ""):
        if text and names and not _is_name(text, known):
            return text
    return ""


def foreign_login(stated: Identity, known: Sequence[Identity]) -> str:
    """The stated id or e-mail, if the student has another in its place."""
    for text in (stated.id, stated.email):
        if not text or _is_login(text, known):
            continue
        if "@" in text:
            # A student may have addresses with two providers, but hardly two with the same one.
            if _domain(text) in map(_domain, _logins(known)):
                return text
        elif text == stated.id and any(p.id for p in known) and not _is_name(text, known):
            return text
    return ""


def _logins(known: Sequence[Identity]) -> list[str]:
    return [text for p in known for text in (p.id, p.email, p.username, p.canvas_id) if text]


def _domain(text: str) -> str:
    return id_key(text).partition("@")[2]


def _is_login(text: str, known: Sequence[Identity]) -> bool:
    """Whatever its punctuation, the zeros that a spreadsheet drops, or its mail domain."""

    def bare(login: str) -> str:
        return letters_and_digits(login.partition("@")[0]).lstrip("0")

    return bare(text) in map(bare, _logins(known))


def _is_name(text: str, known: Sequence[Identity]) -> bool:
    """Whether it is a misspelt, transliterated, shortened or reordered form of their name."""
    words = _sounds(text)
    if not words:
        return not any(map(str.isalnum, text))
    return any(
        name_key(text) == name_key(person.name)
        or _all_within(*sorted((words, _sounds(person.name)), key=len))
        for person in known
        if _sounds(person.name)
    )


def _sounds(name: str) -> list[str]:
    # A word with a digit is a group, as in "Olena Testenko KM-21".
    name = " ".join(word for word in name[:200].split() if not re.search(r"\d", word))
    name = by_sound(with_initials_apart(_LOST_LETTER.sub("і", name)))
    name = re.sub(r"[\u0300-\u036f’‘ʼ`?]", "", unicodedata.normalize("NFD", name))
    name = re.sub(r"(.)\1", r"\1", name.replace("kh", "h").translate(_ONE_SPELLING))
    return re.findall(r"[^\W_]+", name)[:6]


def _all_within(words: list[str], others: list[str]) -> bool:
    """Whether each word has a like one of its own among the others."""
    return not words or any(
        _are_alike(words[0], other) and _all_within(words[1:], others[:at] + others[at + 1 :])
        for at, other in enumerate(others)
    )


def _are_alike(first: str, second: str) -> bool:
    if first.startswith(second) or second.startswith(first):
        return True
    # Many surnames differ in their first letter alone; Olena and Elena are one name.
    start_alike = first[0] == second[0] or {first[0], second[0]} <= set("aeiou")
    return start_alike and SequenceMatcher(None, first, second).ratio() >= _ALIKE

"""What a heading of the table stands for: a given, perhaps with its unit, or the numbers."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from grader import units
from grader.method.defects import in_latin
from grader.method.quantities import Given

NUMBERS = "variant"
"""Stands for the variants' own numbers. No given may have this id."""

_LONGEST = 200
_NUMBERS_HEADING = re.compile(
    r"(?:(?:№|#|no|nr|n|номера?|номери)[ .]*)?(?:variants?|var|вар|вар[іи]ант\w{0,2})"
    r"(?:[ .]*(?:№|#|no|number))?\.?|(?:№|#|no\.?)(?: ?[пз]/п)?"
)
_VARIANT_NUMBER = re.compile(r"(?:[№#] ?)?([0-9]{1,6})[.)]?")
_MARKUP = re.compile(r"[\s_${}*^\\]")


class Heading(NamedTuple):
    name: str
    unit: str = ""


def variant_number(text: str) -> int | None:
    match = _VARIANT_NUMBER.fullmatch(text)
    return int(match[1]) if match else None


def bare_unit(text: str) -> str:
    """The unit that a cell holds alone, with or without brackets; else nothing."""
    text = text.strip(" $")
    text = text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text
    return text if text and units.is_known(text) else ""


class Headings:
    """Knows a given by its ``column``, id, symbol or title, in that order."""

    def __init__(self, givens: Sequence[Given]) -> None:
        columns = _index((x.column, x) for x in givens)
        ids = _index((x.id, x) for x in givens)
        self._symbols = _index((text, x) for x in givens for text in x.symbol.all())
        titles = _index((text, x) for x in givens for text in x.title.all())
        self._names = titles | self._symbols | ids | columns
        self._caseless = _index(
            (text.lower(), x)
            for x in givens
            for text in (x.column, x.id, *x.symbol.all(), *x.title.all())
        )
        self.exact = cache(self._exact)

    def find(self, text: str) -> Heading | None:
        """Also where words of the handout's own stand before a given's symbol."""
        if heading := self.exact(text):
            return heading
        for name, unit in _splits(text):
            found = self._symbols.get(_key(name.rpartition(" ")[2]))
            if (
                found
                and (not unit or bare_unit(unit))
                and not name.rpartition(" ")[0].endswith(",")
            ):
                return Heading(found, bare_unit(unit))
        return None

    def _exact(self, text: str) -> Heading | None:
        for name, unit in _splits(text):
            found = self._names.get(_key(name)) or self._caseless.get(_key(name.lower()))
            if found and (not unit or bare_unit(unit)):
                return Heading(found, bare_unit(unit))
        return Heading(NUMBERS) if _NUMBERS_HEADING.fullmatch(text.lower().strip("* ")) else None


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to see a name and a unit in a heading; first, a name alone."""
    if len(text) <= _LONGEST:
        yield text, ""
        for cut in re.finditer(r" ?[,/] ?| |(?<=\S)(?=[(\[])", text):
            yield text[: cut.start()], text[cut.end() :]


def _key(text: str) -> str:
    return in_latin(_MARKUP.sub("", unicodedata.normalize("NFKC", text)))


def _index(names: Iterator[tuple[str, Given]]) -> dict[str, str]:
    """Ids by name, without the names that two givens share."""
    owners: dict[str, set[str]] = {}
    for text, given in names:
        owners.setdefault(_key(text), set()).add(given.id)
    return {key: ids.pop() for key, ids in owners.items() if key and len(ids) == 1}

"""Which step a file means by an id, a number, a title or a symbol."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from grader import units
from grader.intake.spelling import letters_and_digits, tidy
from grader.method import Assignment

_LABEL = r"(?:(?:step|крок|шаг|q|№|#)\.? ?)*"
_NUMBER = re.compile(rf"{_LABEL}([0-9]{{1,3}})[.):]?", re.IGNORECASE)
_NUMBERED = re.compile(rf"{_LABEL}([0-9]{{1,3}})(?:[.):] ?| )[-–— ]*(\D.*)", re.IGNORECASE)
_BRACKETED_TAIL = re.compile(r"(.+?),? ?[(\[](.+)[)\]]")
_TAILS = (_BRACKETED_TAIL, re.compile(r"(.+), ?(.+)"))
_GIVEN = "given."
_SYMBOL_SIGNS = str.maketrans("АВЕКМНОРСТХаеорсухі′’ϕ", "ABEKMHOPCTXaeopcyxi''φ", "_{} ")
_LONGEST = 400


class Named(NamedTuple):
    """The ids that fit a name, and the sheet's number and the unit that the name states."""

    ids: tuple[str, ...] = ()
    number: int = 0
    unit: str = ""


class StepNames:
    """All the names of an assignment's steps. Each name is worked out once."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.units = {step.id: step.unit for step in assignment.steps}
        self._givens = {given.id.casefold(): given.id for given in assignment.givens}
        self._symbols: dict[str, list[str]] = defaultdict(list)
        self._caseless_ids: dict[str, list[str]] = defaultdict(list)
        self._words: dict[str, list[str]] = defaultdict(list)
        self._spellings = {step.id: step.id for step in assignment.steps}
        for step in assignment.steps:
            self._caseless_ids[step.id.casefold()].append(step.id)
            symbols = step.symbol.all()
            for symbol in symbols:
                self._symbols[_symbol_key(symbol)].append(step.id)
                # A lone p is not P: it may be the student's own sign for something else.
                if len(symbol) > 1:
                    self._words[_symbol_key(symbol).casefold()].append(step.id)
            for title in (step.id, *step.title.all()):
                self._spellings[title.casefold()] = title
                for symbol in ("", *symbols):
                    self._words[letters_and_digits(title + _symbol_key(symbol))].append(step.id)
        self.find = lru_cache(maxsize=4096)(self._find)

    def is_step(self, name: str) -> bool:
        named = self.find(name)
        return bool(named.ids or named.number)

    def given(self, name: str) -> str:
        """The given that a name means, as ``given.load`` or ``load`` does; else nothing."""
        name = name.strip()
        if name.casefold().startswith(_GIVEN):
            return self._givens.get(name[len(_GIVEN) :].casefold(), name[len(_GIVEN) :])
        return "" if self.is_step(name) else self._givens.get(name.casefold(), "")

    def recased_ids(self, names: Iterable[str]) -> dict[str, Named]:
        """Where a file has its ids in capitals, its ``D`` is the id ``d``, not another's symbol."""
        names = set(names)
        ids = {n: self._caseless_ids.get(n.casefold(), []) for n in names - self.units.keys()}
        ids = {name: fit for name, fit in ids.items() if fit and names.isdisjoint(fit)}
        if all(_symbol_key(name) in self._symbols or len(name) < 4 for name in ids):
            return {}
        return {name: Named(tuple(dict.fromkeys(fit))) for name, fit in ids.items()}

    def nearest(self, name: str) -> str:
        close = get_close_matches(name.casefold()[:_LONGEST], self._spellings, n=1, cutoff=0.5)
        return self._spellings[close[0]] if close else ""

    def _find(self, name: str) -> Named:
        name = tidy(name).rstrip(" :=*")
        if len(name) > _LONGEST:
            return Named()
        if number := _NUMBER.fullmatch(name):
            return Named(self._ids(name), int(number[1]))
        tail = _BRACKETED_TAIL.fullmatch(name)
        if tail and _NUMBER.fullmatch(tail[1]) and units.is_known(tail[2]):
            return self._find(tail[1])._replace(unit=tail[2])
        named = self._with_unit(name)
        if not named.ids and (numbered := _NUMBERED.fullmatch(name)):
            # A questionnaire has numbers of its own, so this one only tells equal titles apart.
            named = self._with_unit(numbered[2])
            return named._replace(number=int(numbered[1])) if named.ids else named
        return named

    def _with_unit(self, name: str) -> Named:
        if ids := self._ids(name):
            return Named(ids)
        for tail in filter(None, (pattern.fullmatch(name) for pattern in _TAILS)):
            if ids := self._ids(tail[1]):
                if both := tuple(step for step in ids if step in self._ids(tail[2])):
                    return Named(both)
                if units.is_known(tail[2]):
                    return Named(ids, unit=tail[2])
        return Named()

    def _ids(self, name: str) -> tuple[str, ...]:
        if name in self.units:
            return (name,)
        symbol = _symbol_key(name)
        found = (
            self._symbols.get(symbol)
            or self._caseless_ids.get(name.casefold())
            or self._words.get(symbol.casefold())
        )
        # Brackets and primes tell symbols apart, so only longer names may differ in punctuation.
        if not found and len(words := letters_and_digits(symbol)) > 3:
            found = self._words.get(words)
        return tuple(dict.fromkeys(found or ()))


@lru_cache(maxsize=16)
def step_names(assignment: Assignment) -> StepNames:
    return StepNames(assignment)


def _symbol_key(symbol: str) -> str:
    """``d_2``, ``d2`` and ``d₂`` are one symbol; ``D2`` is another."""
    return unicodedata.normalize("NFKC", symbol).translate(_SYMBOL_SIGNS)

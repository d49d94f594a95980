"""A table's row, and the values that formulas are worked out from."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.method.interval import Interval
from grader.method.text import NO_TEXT, Text


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    id: str
    numbers: Mapping[str, float]
    words: Mapping[str, str]
    title: Text = NO_TEXT
    aliases: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return str(self.title) or self.id


Value = Interval | Row
Values = Mapping[str, Value]
"""Givens, constants and finished steps by id. What could not be worked out is absent."""

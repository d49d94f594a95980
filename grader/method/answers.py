"""An answer once it has been read: what ``intake`` hands over and a step judges."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Number:
    """In the step's unit. ``last_digit`` is one unit of the last digit that counts as written."""

    value: float
    last_digit: float = 0.0


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Not understood; the reason is for the student."""

    reason: str


@dataclass(frozen=True, slots=True)
class Misfit:
    """Understood, and wrong for this step whatever the numbers: a force given for a length."""

    kind: str
    reason: str
    number: Number | None = None


Reading = Number | str | bool | frozenset[str]
"""A number, a table row's id, a verdict, or the letters ticked in a question."""


@dataclass(frozen=True, slots=True)
class Answer:
    """What was typed, beside what it means. A blank reads as ``None``."""

    written: str
    reading: Reading | Unreadable | Misfit | None

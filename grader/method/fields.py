"""What the records of an assignment file have in common."""

import re
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Self

from grader.i18n import _

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")


class Parsed:
    """A value that reads itself from YAML. ``parse`` raises ``ValueError`` for the author."""

    __slots__ = ()
    json_schema: ClassVar[dict[str, Any]] = {"type": ["string", "number"]}

    @classmethod
    def parse(cls, written: object) -> Self:
        raise NotImplementedError


class Bounds(NamedTuple):
    """Put in ``Annotated``: limits on a number, or on the length of a list."""

    above: float | None = None
    least: float | None = None
    most: float | None = None
    fewest_items: int | None = None


@dataclass(frozen=True)
class Origin:
    """Where a record and each of its keys were written, as ``file:line``."""

    place: str = ""
    keys: dict[str, str] = field(default_factory=dict, hash=False)

    def of(self, key: str) -> str:
        return self.keys.get(key, self.place)


NOWHERE = Origin()


@dataclass(frozen=True, kw_only=True, eq=False)
class Record:
    """A mapping in an assignment file. A key that it does not know is an error."""

    origin: Origin = field(default=NOWHERE, repr=False)


def require_identifier(name: str) -> None:
    from keyword import iskeyword

    if not _IDENTIFIER.fullmatch(name) or iskeyword(name) or name == "pi":
        raise ValueError(
            _(
                "“{name}” cannot be an id; use Latin letters, digits and _, begin with a letter, "
                "and avoid reserved words such as lambda, in and pi",
                name=name,
            )
        )

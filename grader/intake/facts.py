"""What a roster's row or a submission says of a student, from the texts under its headings."""

import re
from collections.abc import Mapping

from grader.intake.headings import NAME_PARTS
from grader.intake.spelling import has_cyrillic

_WHOLE = re.compile(r"(?:[^\W\d]+\.? ?)?[№#]? ?([0-9]{1,18})(?:[.,]0*)?")


def whole_number(text: str) -> int | None:
    """``3``, ``3.0``, ``№3`` or ``Variant 3``."""
    return int(found[1]) if (found := _WHOLE.fullmatch(text)) else None


def full_name(facts: Mapping[str, str]) -> str:
    """The surname leads in Cyrillic, as class lists have it, and comes last otherwise."""
    surname, *others = (facts.get(part, "") for part in NAME_PARTS)
    parts = (surname, *others) if has_cyrillic(surname) else (*others, surname)
    return facts.get("name") or " ".join(filter(None, parts))


def email_address(facts: Mapping[str, str]) -> str:
    """A login serves where it is an address, as in a Google Forms export."""
    login = facts.get("username", "")
    return facts.get("email") or (login if "@" in login else "")

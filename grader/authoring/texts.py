"""Texts that lack a language which the rest of the assignment has."""

import re
from collections.abc import Iterator
from dataclasses import fields

from grader.authoring.findings import Finding
from grader.i18n import LANGUAGES, _
from grader.method import Assignment
from grader.method.fields import Record
from grader.method.text import Text

_SAME_IN_ANY_LANGUAGE = ("symbol", "source")
_WORD = re.compile(r"[^\W\d]{4}")


def untranslated(assignment: Assignment) -> Iterator[Finding]:
    """The languages are those of the main file: what it includes may have more."""
    definition = assignment.definition
    records = (
        definition.heading,
        *definition.givens,
        *definition.constants,
        *(table.entry for table in definition.tables.values()),
        *definition.steps,
        *(drawing.entry for drawing in definition.drawings),
        *definition.diagrams,
    )
    texts = [found for record in records for found in _texts(record)]
    main = _file(definition.heading.origin.place)
    used = {code for place, _key, text in texts if _file(place) == main for code in text.languages}
    if len(used) < 2:
        return
    for place, key, text in texts:
        missing = ", ".join(x for x in LANGUAGES if x in used and x not in text.languages)
        has_words = key not in _SAME_IN_ANY_LANGUAGE and _WORD.search(str(text))
        if missing and text.languages:
            message = _("{key} is not translated into: {languages}", key=key, languages=missing)
        elif missing and has_words:
            message = _("{key} is written in one language only", key=key)
        else:
            continue
        fix = _("write it for each of: {languages}", languages=missing)
        yield Finding("warning", "untranslated", place, message, fix)


def _texts(record: Record) -> Iterator[tuple[str, str, Text]]:
    for field in fields(record):
        held = getattr(record, field.name)
        for item in held if isinstance(held, tuple) else (held,):
            if isinstance(item, Record):
                yield from _texts(item)
            elif isinstance(item, Text) and item:
                yield record.origin.of(field.name), field.name, item


def _file(place: str) -> str:
    return place.rpartition(":")[0]

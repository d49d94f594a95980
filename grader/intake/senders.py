"""Who sent a file, by the names that Moodle and Canvas give to the files of their downloads."""

import re

from grader.intake.records import Identity

_MOODLE = re.compile(r"(?:^|/)([^/]*?)_([0-9]+)_assignsubmission_[a-z]+(?:[_/]|$)")
_ANONYMOUS = {"participant", "учасник", "участник"}
_CANVAS = re.compile(
    r"([^\W_]*)_(?:LATE_|late_)?([0-9]+)_(?:[0-9]+_.+|(?:text|link)\.html)", re.DOTALL
)


def moodle_sender(path: str) -> Identity | None:
    if not (found := _MOODLE.search(path)):
        return None
    name = "" if found[1].casefold() in _ANONYMOUS else found[1]
    return Identity(name=name, participant=found[2])


def canvas_senders(names: list[str]) -> dict[str, Identity]:
    """For the files of one folder. One such name among others is a coincidence."""
    found = {name: match for name in names if (match := _CANVAS.fullmatch(name))}
    if 2 * len(found) <= len(names):
        return {}
    return {
        name: Identity(name=match[1], canvas_id=match[2])
        for name, match in found.items()
        if match[1] == match[1].lower() and match[1] != "anon" and not _is_dated(name)
    }


def _is_dated(name: str) -> bool:
    """``testenko_2026_03_05.csv`` is the student's own naming."""
    return re.search(r"^[^_]*_(?:20\d\d_[01]?\d|[0-3]?\d_[01]?\d)_", name) is not None

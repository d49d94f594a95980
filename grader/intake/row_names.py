"""Which row of a table a typed name means."""

import re
from collections import defaultdict
from difflib import get_close_matches
from functools import lru_cache

from grader.i18n import _
from grader.intake.spelling import by_look, shortened
from grader.method.answers import Misfit, Unreadable
from grader.method.rows import Row

Rows = tuple[Row, ...]

# A Latin prefix is also typed by its sound, in Cyrillic.
_IN_CYRILLIC = str.maketrans("bdfgilnprsuvz", "бдфгілнпрсувз")
# A file saved in cp1251 has "?" in place of "×".
_TIMES = re.compile(r"(?<=\d) ?[x×*·∙⋅✕?] ?(?=\d)")
_TOKEN = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+|[+]")
_STANDARD = re.compile(r"[ ,(]+(?:ГОСТ|ДСТУ|GOST|DSTU|ISO|DIN)\b.*", re.IGNORECASE)
_PREFIX = re.compile(r"^[^\W\d]+(?=\d)")
_NUMBER = re.compile(r"[\d.]+")


@lru_cache(maxsize=4096)
def _find(text: str, candidates: Rows, rows: Rows) -> str | tuple[bool, Rows]:
    """The row's id; else whether the text has the form of a name, and the rows nearest to it."""
    index = _index(rows)
    key = _key(_STANDARD.sub("", text.rpartition("=")[2]))
    found = index.exact.get(text) or index.spelt.get(_key(text)) or index.spelt.get(key)
    found = found or index.sounded.get(key)
    if not found:
        found = index.bare.get(key, [])
        # A lone number is too little to name a row that the variant does not offer.
        if _NUMBER.fullmatch(key):
            found = [row for row in found if row in candidates]
    found = [row for row in found if row in candidates] or found
    if len(found) == 1:
        return found[0].id
    if found:
        return False, tuple(found)
    offered = {_key(name): row for row in candidates or rows for name in _names(row)}
    nearest = (offered[name] for name in get_close_matches(key[:80], offered))
    return _shape(key) in index.shapes, tuple(dict.fromkeys(nearest))


def read_name(text: str, candidates: Rows, rows: Rows) -> str | Unreadable | Misfit:
    """Rows among the ``candidates`` are preferred where a name fits several."""
    found = _find(text, candidates, rows)
    if isinstance(found, str):
        return found
    is_well_formed, nearest = found
    if is_well_formed:
        return Misfit("not-in-table", _("the table has no “{name}”", name=shortened(text)))
    reason = _("“{name}” does not name one entry of the table", name=shortened(text))
    if nearest:
        reason += "; " + _("perhaps {names}", names=", ".join(row.name for row in nearest[:4]))
    return Unreadable(reason)


class _Index:
    """From the surest spelling to the loosest. ``bare`` names lack their leading letters."""

    def __init__(self, rows: Rows) -> None:
        self.exact = {row.id: [row] for row in rows}
        self.spelt: dict[str, list[Row]] = defaultdict(list)
        self.sounded: dict[str, list[Row]] = defaultdict(list)
        self.bare: dict[str, list[Row]] = defaultdict(list)
        for row in rows:
            for name in _names(row):
                for table, key in (
                    (self.spelt, _key(name)),
                    (self.sounded, _key(name.lower().translate(_IN_CYRILLIC))),
                    (self.bare, _PREFIX.sub("", _key(name))),
                ):
                    if key and row not in table[key]:
                        table[key].append(row)
        keys = (*self.spelt, *self.sounded, *self.bare)
        self.shapes = {shape for shape in map(_shape, keys) if "0" in shape and shape != "0"}


@lru_cache(maxsize=64)
def _index(rows: Rows) -> _Index:
    return _Index(rows)


def _names(row: Row) -> tuple[str, ...]:
    return (row.id, *row.title.all(), *row.aliases)


@lru_cache(maxsize=4096)
def _key(name: str) -> str:
    """Letters and numbers alone; two numbers in a row stay apart."""
    key = ""
    for token in _TOKEN.findall(_TIMES.sub("x", by_look(name))):
        if token[0].isdigit():
            whole, _mark, decimals = token.replace(",", ".").partition(".")
            token = "-" * key[-1:].isdigit() + f"{whole}.{decimals.rstrip('0')}".rstrip(".")
        key += token
    return key


def _shape(key: str) -> str:
    return _NUMBER.sub("0", key)

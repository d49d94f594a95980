"""A class list with no header: a name on each line, perhaps with an id or an e-mail."""

import re

from grader.errors import InputError
from grader.grids import Grid, unguarded
from grader.i18n import _
from grader.intake.headings import is_total
from grader.intake.records import RosterEntry
from grader.intake.spelling import shortened, tidy

_GROUP = re.compile(
    r"\b(?:груп+[аиыіе]|group):? (?:№ ?)?[«“\"]?"
    r"([^\s,;]*\d[\w-]*|(?-i:[A-ZА-ЯІЇЄ])\b|\w$)[»”\"]?",
    re.IGNORECASE,
)
_YEAR = re.compile(r"[,;.]?(?: \(?\d{4} ?[/–-] ?\d+.{0,20})?")
_SIGNATURE = re.compile(
    r"[^\d@:]{3,40}:[^\d@]*$|[^@]*_{3}|(?:дата|date):|"
    r"(?:куратор|викладач|преподаватель|завідувач|заведующ\w+|"
    r"(?:староста|декан) (?:груп|фак)\w+)\b",
    re.IGNORECASE,
)
_CODE = re.compile(r"[^\W\d]{1,5}-\d[\w-]*")
_TITLE = re.compile(
    r"(?:список|перелік|class list|student list|list of|students of|roster)\b", re.IGNORECASE
)
_ORDINAL = re.compile(r"^(?:\d{1,4}[.)] ?|[1-9]\d{0,2} |[-•*] )(?=[^\W\d])")
_EMAIL = re.compile(r"<?([\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+)>?")


def group_heading(row: list[str], *, is_title: bool = False) -> str:
    """The group that a row such as ``Group KM-21``, or a title, announces for the rows below it."""
    text = tidy(" ".join(row)[:200])
    if not (found := _GROUP.search(text)) or _CODE.search(text, found.end()):
        return ""
    stands_alone = not found.start() and _YEAR.fullmatch(text, found.end())
    return found[1] if stands_alone or is_title or _TITLE.match(text) else ""


def is_signature(row: list[str]) -> bool:
    """Whether the row is one such as ``Tutor: Dr Lee`` at the foot of a list."""
    text = tidy(" ".join(row)[:200])
    return not text[:1].isdigit() and _SIGNATURE.match(text) is not None


def not_a_student(row: list[str]) -> str:
    text = shortened(tidy(" ".join(row)[:200]))
    return _("“{text}” is taken for a title, not a student", text=text)


def read_name_list(file: str, grid: Grid, warnings: list[str]) -> list[RosterEntry]:
    rows, group = [], ""
    are_names = 2 * sum(" " in tidy(row[0]) for row in grid.rows) > len(grid.rows)
    for row, line in zip(grid.rows, grid.lines, strict=True):
        cells = [tidy(unguarded(cell.strip())) for cell in row]
        text = " ".join(filter(None, cells))
        if heading := group_heading(row) or (text if are_names and _CODE.fullmatch(text) else ""):
            group = heading
        elif (
            _TITLE.match(text)
            or is_total(row)
            or is_signature(row)
            or _stands_apart(line, grid.lines)
        ):
            warnings.append(f"{file}:{line}: {not_a_student(cells)}")
        else:
            rows.append((cells, line, group))
    roles = _roles([cells for cells, _line, _group in rows])
    if "unknown" in roles:
        cause = _("it is unclear what column {number} holds; add a header, such as id, name, group")
        raise InputError(cause.format(number=roles.index("unknown") + 1), file)
    entries = (_entry(cells, roles, line, group) for cells, line, group in rows)
    return [entry for entry in entries if entry.label]


def _stands_apart(line: int, lines: list[int]) -> bool:
    """Whether this is the first line, and the list's only gap follows it."""
    if line != lines[0] or len(lines) < 4:
        return False
    return lines[1] > line + 1 and lines[-1] - lines[1] == len(lines) - 2


def _roles(rows: list[list[str]]) -> list[str]:
    """What each column holds, by its look: a count, ids, groups, or names and addresses."""
    columns: list[list[str]] = [[] for _column in range(max(map(len, rows), default=0))]
    for row in rows:
        for column, cell in zip(columns, row, strict=False):
            column += filter(None, [cell])
    roles: list[str] = []
    for cells in columns:
        codes = [cell for cell in cells if re.search(r"\d", cell) and not re.search("[ @]", cell)]
        codes = [code for code in codes if not _ORDINAL.match(code)]
        counts = [cell.rstrip(".)") for cell in cells]
        if 2 * len(codes) <= len(cells):
            role = "words" if cells else ""
        elif not any(roles) and len(columns) > 1 and _is_count(counts):
            role = "count"
        elif len(set(cells)) == len(cells) and "id" not in roles:
            # A small number after the name is as likely a variant or a mark.
            role = "unknown" if "words" in roles and max(map(len, cells)) < 3 else "id"
        else:
            role = "unknown" if "group" in roles or all(map(str.isdigit, cells)) else "group"
        roles.append(role)
    return roles


def _is_count(cells: list[str]) -> bool:
    """1, 2, 3…, starting again for each group."""
    expected = 1
    for cell in cells:
        if cell not in ("1", str(expected)):
            return False
        expected = int(cell) + 1
    return True


def _entry(cells: list[str], roles: list[str], line: int, group: str) -> RosterEntry:
    held = dict(zip(roles, cells, strict=False))
    text = " ".join(cell for role, cell in zip(roles, cells, strict=False) if role == "words")
    email = _EMAIL.search(text)
    return RosterEntry(
        id=held.get("id", ""),
        name=_ORDINAL.sub("", tidy(_EMAIL.sub("", text))),
        email=email[1] if email else "",
        group=held.get("group") or group,
        line=line,
    )

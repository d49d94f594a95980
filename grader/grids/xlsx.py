"""Excel's XLSX."""

import posixpath
import re
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

from grader.grids.grid import DateCell, FormulaCell, Grid, GridBuilder, put_cell
from grader.grids.number_formats import BUILT_IN_FORMATS, number_cell
from grader.grids.package import Package, open_package

_WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


@dataclass(frozen=True, slots=True)
class _Workbook:
    """What the cells of all sheets refer to."""

    strings: list[str]
    formats: list[str]
    from_1904: bool

    def row(self, row: Element) -> list[str]:
        cells: list[str] = []
        column = -1
        for cell in row.iterfind("c"):
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column(letters) if letters else column + 1
            put_cell(cells, column, self._cell(cell))
        return cells

    def _cell(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("v")
        if (inline := cell.find("is")) is not None:
            return _rich_text(inline)
        if not value:
            formula = cell.findtext("f")
            is_blank = formula is None or (kind == "str" and value is not None)
            return "" if is_blank else FormulaCell(f"={formula}")
        if kind == "s":
            return self.strings[int(value)]
        if kind == "n":
            style = int(cell.get("s", 0))
            number_format = self.formats[style] if style < len(self.formats) else ""
            return number_cell(float(value), number_format, self.from_1904)
        if kind == "b":
            return "FALSE" if value in ("0", "false") else "TRUE"
        return DateCell(value) if kind == "d" else value


def read_xlsx(content: bytes) -> list[Grid]:
    builder = GridBuilder()
    with open_package(content) as package:
        parts = _parts(package)
        found = [element for element, _ in package.elements(_WORKBOOK, "sheet", "workbookPr")]
        workbook = _Workbook(
            strings=_shared_strings(package, parts.get("sharedStrings", "xl/sharedStrings.xml")),
            formats=_formats(package, parts.get("styles", "xl/styles.xml")),
            from_1904=any(element.get("date1904") in ("1", "true") for element in found),
        )
        for sheet in found:
            if sheet.tag != "sheet" or sheet.get("state", "visible") != "visible":
                continue
            builder.start(sheet=sheet.get("name", ""))
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            line = 0
            for row, _ in package.elements(parts[link], "row"):
                line = int(row.get("r", line + 1))
                builder.add(line, workbook.row(row))
    return builder.finish()


def _parts(package: Package) -> dict[str, str]:
    """The workbook's parts, by the id and by the type of the link to each."""
    parts = {}
    for link, _ in package.elements("xl/_rels/workbook.xml.rels", "Relationship"):
        path = posixpath.normpath(posixpath.join("xl", link.get("Target", ""))).lstrip("/")
        parts[link.get("Id", "")] = parts[posixpath.basename(link.get("Type", ""))] = path
    return parts


def _shared_strings(package: Package, part: str) -> list[str]:
    return [_rich_text(item) for item, _ in package.elements(part, "si")] if part in package else []


def _formats(package: Package, part: str) -> list[str]:
    """The number format of each cell style."""
    codes, styles = dict(BUILT_IN_FORMATS), []
    for element, ancestors in package.elements(part, "numFmt", "xf") if part in package else ():
        number, parent = int(element.get("numFmtId", 0)), ancestors[-1].tag
        if parent == "numFmts":
            codes[number] = element.get("formatCode", "")
        elif parent == "cellXfs":
            styles.append(number)
    return [codes.get(number, "") for number in styles]


def _rich_text(item: Element) -> str:
    text = item.findtext("t") or ""
    for run in item.iterfind("r"):
        # Without the caret, 10 with a raised 5 would be read as 105.
        raised = any(align.get("val") == "superscript" for align in run.iter("vertAlign"))
        text += "^" * raised + (run.findtext("t") or "")
    return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1

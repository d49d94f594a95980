"""LibreOffice's ODS."""

import re
from collections.abc import Collection
from xml.etree.ElementTree import Element

from grader.grids import limits
from grader.grids.grid import DateCell, FormulaCell, Grid, GridBuilder, NumberCell, put_cell
from grader.grids.number_formats import number_cell
from grader.grids.package import open_package

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def read_ods(content: bytes) -> list[Grid]:
    builder = GridBuilder()
    raised: set[str | None] = set()
    hidden: set[str | None] = set()
    current, line = None, 1
    with open_package(content) as package:
        for element, ancestors in package.elements("content.xml", "style", "table-row"):
            if element.tag == "style":
                _note_style(element, raised, hidden)
                continue
            table = next((above for above in ancestors if above.tag == "table"), None)
            if table is None or table.get(f"{_TABLE}style-name", "") in hidden:
                continue
            if table is not current:
                current, line = table, 1
                builder.start(sheet=table.get(f"{_TABLE}name", ""))
            repeats = _count(element, f"{_TABLE}number-rows-repeated")
            builder.add(line, _row(element, raised), repeats)
            line += repeats
    return builder.finish()


def _note_style(style: Element, raised: set[str | None], hidden: set[str | None]) -> None:
    for properties in style:
        if re.match(r"super|[1-9]", properties.get(f"{_STYLE}text-position", "")):
            raised.add(style.get(f"{_STYLE}name"))
        if properties.get(f"{_TABLE}display") == "false":
            hidden.add(style.get(f"{_STYLE}name"))


def _row(row: Element, raised: Collection[str | None]) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats = _count(cell, f"{_TABLE}number-columns-repeated")
        put_cell(cells, column, _cell(cell, raised), repeats)
        column += repeats
    return cells


def _cell(cell: Element, raised: Collection[str | None]) -> str:
    shown = "\n".join(_text(paragraph, raised) for paragraph in cell.iterfind("p"))
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(f"{_CALC}value-type") == "error":
        return shown
    formula = cell.get(f"{_TABLE}formula")
    if formula in ("of:=TRUE()", "of:=FALSE()"):
        return formula.removeprefix("of:=").removesuffix("()")
    if kind in ("float", "currency", "percentage"):
        if re.fullmatch("0[0-9]+", shown):
            return NumberCell(shown)
        return number_cell(float(cell.attrib[f"{_OFFICE}value"]), "%" * (kind == "percentage"))
    if kind in ("date", "time"):
        return DateCell(cell.get(f"{_OFFICE}date-value", shown).replace("T", " "))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", shown).upper()
    if formula and kind is None and cell.find("p") is None:
        return FormulaCell(formula.removeprefix("of:"))
    return shown or cell.get(f"{_OFFICE}string-value", "")


def _text(element: Element, raised: Collection[str | None]) -> str:
    if element.tag == "s":
        return " " * min(_count(element, f"{_TEXT}c"), 100)
    if element.tag in ("tab", "line-break"):
        return "\t" if element.tag == "tab" else "\n"
    text = "^" * (element.get(f"{_TEXT}style-name", "") in raised) + (element.text or "")
    for child in element:
        text += _text(child, raised) + (child.tail or "")
        limits.CELL_LENGTH.check(len(text))
    return text


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get(attribute, 1)))

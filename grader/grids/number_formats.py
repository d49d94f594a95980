"""What a number in an Excel cell means, given the cell's format."""

import re
from datetime import datetime, timedelta
from functools import lru_cache

from grader.grids.grid import DateCell, NumberCell

# Formats that files refer to by number alone; only the class of each matters here.
BUILT_IN_FORMATS = {9: "0%", 10: "0%"} | dict.fromkeys(
    (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), "d"
)
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)


def number_cell(value: float, number_format: str = "", from_1904: bool = False) -> str:
    codes = _codes(number_format)
    if "%" in codes:
        return NumberCell(f"{value * 100:.15g}%")
    if re.search("[dmyhs]", codes):
        return _date_cell(value, from_1904)
    # Fifteen digits are all that a spreadsheet shows; the rest is binary noise.
    text = f"{value:.15g}"
    padded = text.isdigit() and not codes.strip("0")
    return NumberCell(text.zfill(len(codes)) if padded else text)


@lru_cache(maxsize=256)
def _codes(number_format: str) -> str:
    return _LITERALS.sub("", number_format[:255]).lower()


def _date_cell(days: float, from_1904: bool) -> DateCell:
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    try:
        moment = epoch + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return DateCell("####")
    return DateCell(moment.isoformat(" ").removesuffix(" 00:00:00"))

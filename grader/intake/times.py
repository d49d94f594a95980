"""The times of a questionnaire's responses."""

import re
from datetime import datetime

_TIME = re.compile(
    r"(?P<a>\d{1,4})(?P<gap>[-./])(?P<b>\d{1,2})(?P=gap)(?P<c>\d{1,4})"
    r"(?:[ ,T]+(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d))?(?:\.\d+)?"
    r"\s*(?P<half>[ap]m|[дп]п)?)?",
    re.IGNORECASE,
)


def read_times(cells: list[str]) -> list[datetime | None]:
    """``3/5/2026`` has the month first, unless another time of the column shows otherwise."""
    found = [_TIME.match(cell.strip()) for cell in cells]
    day_first = any(time and time["gap"] == "/" and 12 < int(time["a"]) < 32 for time in found)
    return [_moment(time, day_first) if time else None for time in found]


def _moment(time: re.Match[str], day_first: bool) -> datetime | None:
    first, second, third = (int(time[part]) for part in "abc")
    if len(time["a"]) == 4:
        year, month, day = first, second, third
    elif time["gap"] == "/" and not day_first:
        month, day, year = first, second, third
    else:
        day, month, year = first, second, third
    hour, minute, seconds = (int(time[part] or 0) for part in ("hour", "minute", "second"))
    if time["half"]:
        hour = hour % 12 + 12 * (time["half"].lower() in ("pm", "пп"))
    try:
        return datetime(year + 2000 * (year < 100), month, day, hour, minute, seconds)
    except ValueError:
        return None

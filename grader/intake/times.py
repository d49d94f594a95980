"""The times of a questionnaire's responses."""

import re
from datetime import datetime
from itertools import pairwise
from typing import NamedTuple

from grader.i18n import _
from grader.intake.drafts import Draft
from grader.intake.spelling import has_cyrillic

_TIME = re.compile(
    r"(?P<a>\d{1,4})(?P<gap>[-./])(?P<b>\d{1,2})(?P=gap)(?P<c>\d{1,4})"
    r"(?:[ ,T]+(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d))?(?:\.\d+)?"
    r"\s*(?P<half>[ap]m|[дп]п)?)?",
    re.IGNORECASE,
)


class _Readings(NamedTuple):
    day_first: datetime | None
    month_first: datetime | None


def in_order_of_time(drafts: list[Draft], cells: list[str], heading: str) -> list[Draft]:
    """Dated by their cells. An edited response keeps its row, so rows may be out of order."""
    _date_drafts(drafts, cells, heading)
    if any(draft.sent_at is None for draft in drafts):
        return drafts
    return sorted(drafts, key=lambda draft: draft.sent_at or datetime.min)


def _date_drafts(drafts: list[Draft], cells: list[str], heading: str) -> None:
    """Give each its time. Where ``05/03/2026`` is read by a guess, the last such row says so."""
    found = [_TIME.match(cell.strip()) for cell in cells]
    both = [_Readings(_moment(time, True), _moment(time, False)) for time in found]
    doubtful = [at for at, pair in enumerate(both) if all(pair) and pair[0] != pair[1]]
    proofs = {bool(pair.day_first) for pair in both if any(pair) and not all(pair)}
    if len(proofs) == 1:
        day_first, is_sure = proofs.pop(), True
    else:
        signs = _signs_of_day_first([time for at in doubtful if (time := found[at])], both, heading)
        day_first = signs[0] if signs else False
        is_sure = not proofs and len(signs) > 1 and len(set(signs)) == 1
    for draft, (by_day, by_month) in zip(drafts, both, strict=True):
        draft.sent_at = (by_day or by_month) if day_first else (by_month or by_day)
        if draft.sent_at is None:
            draft.warn(_("the time of the response cannot be read"))
    # A refused row shows no warnings.
    doubtful = [at for at in doubtful if not drafts[at].fault]
    if doubtful and not is_sure and (moment := drafts[doubtful[-1]].sent_at):
        warning = _(
            "the file does not show whether its dates have the day or the month first, so "
            "“{typed}” is read as {date} (year-month-day), and the others likewise; this decides "
            "which attempt is the last and which is late, so if it is wrong, write the dates "
            "with the year first",
            typed=cells[doubtful[-1]].split()[0][:10],
            date=moment.date().isoformat(),
        )
        drafts[doubtful[-1]].warn(warning)


def _signs_of_day_first(
    doubtful: list[re.Match[str]], both: list[_Readings], heading: str
) -> list[bool]:
    """What speaks for the day first (true) or the month (false), the weightiest first."""
    signs = []
    by_day = _steps_back([pair.day_first for pair in both])
    by_month = _steps_back([pair.month_first for pair in both])
    if by_day != by_month:
        signs.append(by_day < by_month)
    if any((time["half"] or "").lower() in ("am", "pm") for time in doubtful):
        signs.append(False)
    # American settings write 3/5/2026, and British ones 05/03/2026.
    if small := [time[part] for time in doubtful for part in "ab" if int(time[part]) < 10]:
        signs.append(all(len(part) == 2 for part in small))
    if has_cyrillic(heading):
        signs.append(True)
    return signs


def _steps_back(moments: list[datetime | None]) -> int:
    """Rows are in order of time, but for responses that were edited."""
    return sum(later < earlier for earlier, later in pairwise(filter(None, moments)))


def _moment(time: re.Match[str] | None, day_first: bool) -> datetime | None:
    if time is None:
        return None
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

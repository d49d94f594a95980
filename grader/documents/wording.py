"""Words that several documents share."""

from grader.i18n import N_, _, format_number
from grader.marking.result import Status

_STATUSES: dict[Status, str] = {
    "ok": N_("ok"),
    "carried": N_("carried"),
    "wrong": N_("wrong"),
    "missing": N_("missing"),
    "unreadable": N_("unreadable"),
}


def status_label(status: Status) -> str:
    return _(_STATUSES[status])


def variant_label(variant: int | None) -> str:
    return "—" if variant is None else str(variant)


def out_of(points: float, most: float) -> str:
    return f"{format_number(round(points, 2), 12)} / {format_number(round(most, 2), 12)}"

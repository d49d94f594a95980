"""The teacher's settings as options, which ``issue`` and ``settings`` share."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

import click

from grader.cli.options import F, pairs_option
from grader.errors import InputError
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.method import Settings

_NO_DATE = "none"
_OPTIONS = (
    click.option(
        "--due",
        metavar="[GROUP=]DATE",
        multiple=True,
        help=N_("The due date, as 2027-03-05 or “05.03.2027 18:00”; none removes it."),
    ),
    click.option("--heading", metavar="TEXT", help=N_("The institution's heading on documents.")),
    click.option("--max-score", metavar="POINTS", help=N_("The score for faultless work.")),
    pairs_option("--weight", "weights", "STEP=POINTS", N_("A step's weight.")),
    pairs_option(
        "--tolerance", "tolerances", "STEP=1%", N_("A step's tolerance: 1%, or 0.05 in its unit.")
    ),
    click.option(
        "--carried-share",
        metavar="0..1",
        help=N_("The share of its points that a carried step earns."),
    ),
    click.option(
        "--failed-design-cap",
        metavar="POINTS",
        help=N_("The highest score for a design that does not hold."),
    ),
    click.option(
        "--leave-out", metavar="STEP", multiple=True, help=N_("Neither ask nor mark this step.")
    ),
    pairs_option("--fix", "fixed", "STEP=VALUE", N_("Make a decision the same for everyone.")),
    pairs_option(
        "--constant", "constants", "ID=VALUE", N_("Change one of the assignment's constants.")
    ),
)


def setting_options(function: F) -> F:
    """The command gets ``due``, and the rest as keywords to hand to ``settings_editor``."""
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


def due_dates(written: tuple[str, ...], group: str | None) -> dict[str, datetime | None] | None:
    from grader.course import read_due

    dates = {}
    for text in written:
        name, _equals, date = text.rpartition("=")
        dates[name.strip() or group or ""] = None if date == _NO_DATE else read_due(date)
    return dates or None


def settings_editor(
    options: Mapping[str, Any], resets: tuple[str, ...] = ()
) -> Callable[["Settings"], "Settings"] | None:
    """Options add to the present settings; ``resets`` first puts some back to their defaults."""
    changes = {name: value for name, value in options.items() if value not in (None, {}, ())}
    for name in changes.keys() & {"max_score", "carried_share", "failed_design_cap"}:
        changes[name] = typed_number(changes[name])
    if "weights" in changes:
        changes["weights"] = {step: typed_number(text) for step, text in changes["weights"].items()}

    def edit(settings: "Settings") -> "Settings":
        for name in resets:
            settings = _reset(settings, name)
        merged = {name: _merged(getattr(settings, name), new) for name, new in changes.items()}
        return replace(settings, **merged)

    return edit if changes or resets else None


def _merged(present: Any, new: Any) -> Any:
    if isinstance(new, tuple):
        return tuple(dict.fromkeys((*present, *new)))
    return {**present, **new} if isinstance(new, dict) else new


def _reset(settings: "Settings", name: str) -> "Settings":
    """``name`` is a setting such as ``carried-share``, or an id whose settings all go."""
    defaults = type(settings)()
    if (key := name.replace("-", "_")) in (field.name for field in fields(settings)):
        return replace(settings, **{key: getattr(defaults, key)})
    without: dict[str, Any] = {
        key: {k: v for k, v in getattr(settings, key).items() if k != name}
        for key in ("weights", "tolerances", "fixed", "constants")
    }
    cleared = replace(
        settings, leave_out=tuple(x for x in settings.leave_out if x != name), **without
    )
    if cleared == settings:
        raise InputError(_("nothing is set for {name}", name=name))
    return cleared


def typed_number(text: str) -> float:
    from grader.method.table_rows import table_number

    number = table_number(text)
    if number is None:
        raise InputError(_("“{text}” is not a number", text=text))
    return number

"""A sweep as a picture."""

import io
import math
import re
import textwrap
import warnings
from typing import TYPE_CHECKING

from grader import units
from grader.authoring.sweeping import Sweep
from grader.i18n import format_number
from grader.method import Task
from grader.method.quantities import Quantity
from grader.method.steps import Plain
from grader.notation import plain
from grader.units import with_unit

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PICTURE_FORMATS = ("svg", "png")

# Curves must differ on a black-and-white printer too.
_MARKERS = "os^Dv<>PXh"
_MOST_MARKED = 30
_WITH_INDEX = re.compile(r"([^\W_]+|\[[^\W_]+\])_([^\W_]+)")


def plot(sweep: Sweep, picture_format: str) -> bytes:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    picture = io.BytesIO()
    # With a fixed salt, the same sweep gives the same file.
    with rc_context({"svg.hashsalt": "sweep"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(figsize=(7.2, 4.5), layout="constrained")
        axes = figure.add_subplot()
        _draw(axes, sweep)
        figure.suptitle(_typeset(sweep, str(sweep.base.assignment.title)))
        fixed = "; ".join(text.replace(" ", "\u00a0") for text in fixed_givens(sweep))
        axes.set_title(_typeset(sweep, fixed, 95), fontsize=8.5, color="0.3")
        undated = {"Date": None} if picture_format == "svg" else {}
        figure.savefig(picture, format=picture_format, dpi=150, metadata=undated)
    return picture.getvalue()


def label(quantity: Quantity) -> str:
    """The title, the symbol and the unit."""
    name = f"{quantity.name} {plain(quantity.sign)}" if quantity.symbol else quantity.name
    return f"{name}, {units.label(quantity.unit)}" if quantity.unit else name


def fixed_givens(sweep: Sweep) -> list[str]:
    return [equation(sweep.base, name, value) for name, value in sweep.fixed.items()]


def equation(task: Task, name: str, value: float | str) -> str:
    given = task.quantity(name)
    shown = with_unit(task.show(name, value), given.unit)
    return f"{plain(given.sign)} = {shown}" if given.symbol else f"{given.name}: {shown}"


def _typeset(sweep: Sweep, text: str, width: int = 70) -> str:
    """Wrapped, with the indexes of symbols lowered. An author's own $ stays text."""
    symbols = {str(x.symbol) for x in (sweep.step, *sweep.base.assignment.givens)}
    text = textwrap.fill(textwrap.shorten(text, 3 * width, placeholder="…"), width)
    return _WITH_INDEX.sub(
        lambda x: rf"{x[1]}$_\mathrm{{{x[2]}}}$" if x[0] in symbols else x[0],
        text.replace("$", r"\$"),
    )


def _draw(axes: "Axes", sweep: Sweep) -> None:
    along, *across = sweep.axes
    by_name = bool(along.given.table)
    xs = range(len(along.values)) if by_name else [float(x) for x in along.values]
    levels = _levels(sweep)
    for marker, (value, answers) in zip(_MARKERS, sweep.curves(), strict=False):
        heights = [levels.index(y) if y in levels else y for y in answers]
        axes.plot(
            xs,
            [math.nan if y is None else float(y) for y in heights],
            marker=marker,
            markersize=4 if len(xs) <= _MOST_MARKED else 1.5,
            linestyle="none" if by_name else ":" if levels else "-",
            label=None if value is None else _curve_name(sweep, value),
        )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda number, _position: format_number(round(number, 12), 8))
    if by_name:
        names = [_typeset(sweep, sweep.base.show(along.given.id, x), 15) for x in along.values]
        axes.set_xticks(xs, names)
        axes.set_xlim(-0.5, len(xs) - 0.5)
    if levels:
        axes.set_yticks(range(len(levels)), [_typeset(sweep, sweep.shown(x), 20) for x in levels])
    axes.set_xlabel(_typeset(sweep, label(along.given)))
    axes.set_ylabel(_typeset(sweep, label(sweep.step), 45))
    axes.grid(color="0.9")
    axes.spines[["top", "right"]].set_visible(False)
    if across:
        title = _typeset(sweep, across[0].given.name, 20)
        axes.legend(title=title, frameon=False, loc="upper left", bbox_to_anchor=(1, 1))


def _curve_name(sweep: Sweep, value: float | str) -> str:
    given = sweep.axes[1].given
    return _typeset(sweep, with_unit(sweep.base.show(given.id, value), given.unit), 25)


def _levels(sweep: Sweep) -> list[Plain]:
    """The answers in rising order, where they are not numbers."""
    if sweep.step.entry == "verdict":
        return [False, True]
    found = set(sweep.answers.values())
    return [row.id for row in sweep.base.assignment.rows(sweep.step.id) if row.id in found]

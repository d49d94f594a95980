"""``grader sweep``."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.options import PATH, format_option, given_option, pairs_option, subcommand
from grader.cli.output import print_json, print_table, progress_bar, say, warn
from grader.errors import InputError
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.authoring.sweeping import Sweep


@subcommand("sweep", N_("Tabulate and plot a step against one or two givens."))
@click.argument("assignment")
@click.argument("step")
@click.option(
    "--over",
    multiple=True,
    metavar="ID[=VALUES]",
    help=N_(
        "A given to vary: load, load=10,20,40, load=10:40 or load=10:40:5. "
        "A second one gives a curve for each of its values."
    ),
)
@click.option("--variant", type=int, metavar="N", help=N_("The variant that has the other givens."))
@given_option
@pairs_option("--choose", "choices", "STEP=VALUE", N_("Fix a decision, such as pressure=9."))
@click.option("-o", "--output", type=PATH, metavar="FILE", help=N_("The plot, as .svg or .png."))
@format_option()
def command(
    assignment: str,
    step: str,
    over: tuple[str, ...],
    variant: int | None,
    givens: dict[str, str],
    choices: dict[str, str],
    output: Path | None,
    output_format: str,
) -> None:
    from grader.authoring.plotting import PICTURE_FORMATS, plot
    from grader.authoring.sweeping import sweep
    from grader.files import write_whole
    from grader.intake import read_given
    from grader.method import load_assignment

    picture_format = output.suffix.lower().lstrip(".") if output else ""
    if output and picture_format not in PICTURE_FORMATS:
        raise InputError(_("a plot's name must end in .svg or .png"), str(output))
    loaded = load_assignment(assignment)
    typed = {name: read_given(loaded, name, text) for name, text in givens.items()}
    with progress_bar(_("Solving")) as progress:
        swept = sweep(
            loaded, step, over, variant=variant, givens=typed, choose=choices, progress=progress
        )
    if output:
        write_whole(output, plot(swept, picture_format))
    if output_format == "json":
        print_json({"format": 1, **swept.as_json(), "plot": output and str(output.resolve())})
    else:
        _print_sweep(swept)
        if output:
            say("\n" + _("Plot: {path}", path=output))
    if gaps := sum(answer is None for answer in swept.answers.values()):
        warn([_("points with no valid design, or without this step: {count}", count=gaps)])


def _print_sweep(swept: "Sweep") -> None:
    from grader.authoring.plotting import equation, fixed_givens, label

    along, *across = swept.axes
    curves = swept.curves()
    say(label(swept.step), bold=True)
    if swept.fixed:
        say("; ".join(fixed_givens(swept)))
    say()
    header = [label(along.given)] + [
        swept.step.id if value is None else equation(swept.base, across[0].given.id, value)
        for value, _answers in curves
    ]
    rows = [
        [swept.base.show(along.given.id, x), *(swept.shown(ys[index]) for _value, ys in curves)]
        for index, x in enumerate(along.values)
    ]
    print_table(header, rows, numeric=range(len(header)))

"""``grader solve``."""

from typing import TYPE_CHECKING

import click

from grader.cli.options import format_option, given_option, pairs_option, subcommand
from grader.cli.output import complain, print_json, print_table, say
from grader.cli.usage import NOTHING_DONE, PARTLY_DONE
from grader.errors import InputError
from grader.i18n import N_, _

if TYPE_CHECKING:
    from grader.solver import Solution


@subcommand("solve", N_("Show a variant's worked solution, with the band of each step."))
@click.argument("assignment")
@click.option("--variant", type=int, metavar="N", help=N_("A row of the table of variants."))
@click.option("--all", "every", is_flag=True, help=N_("Every variant of the table."))
@given_option
@pairs_option("--choose", "choices", "STEP=VALUE", N_("Fix a decision, such as pressure=9."))
@format_option()
def command(
    assignment: str,
    variant: int | None,
    every: bool,
    givens: dict[str, str],
    choices: dict[str, str],
    output_format: str,
) -> None:
    from grader.intake import read_given
    from grader.method import load_assignment
    from grader.solver import NoDesign, solve

    loaded = load_assignment(assignment)
    if every and (variant is not None or not loaded.variants):
        raise InputError(_("--all needs a table of variants, and cannot go with --variant"))
    whole_table = every or (variant is None and len(loaded.variants) == 1)
    typed = {name: read_given(loaded, name, text) for name, text in givens.items()}
    tasks = [
        loaded.task(number, typed) for number in (loaded.variants if whole_table else [variant])
    ]
    # A decision that only some variants have is fixed in those.
    elsewhere = {name for task in tasks for name in task.numbers}
    solutions, unsolved = [], []
    for task in tasks:
        own = {k: v for k, v in choices.items() if k in task.numbers or k not in elsewhere}
        try:
            solutions.append(solve(task, own))
        except NoDesign as error:
            complain(str(error))
            unsolved.append({"variant": task.variant, "reason": error.cause})
    if output_format == "json":
        solved = [solution.as_json() for solution in solutions]
        print_json({"format": 1, "solutions": solved, "unsolved": unsolved})
    else:
        for solution in solutions:
            _print_solution(solution)
    if unsolved:
        click.get_current_context().exit(PARTLY_DONE if solutions else NOTHING_DONE)


def _print_solution(solution: "Solution") -> None:
    from grader.notation import plain
    from grader.units import with_unit

    task = solution.task
    variant = "" if task.variant is None else ", " + _("variant {number}", number=task.variant)
    say(f"{task.assignment.title}{variant}", bold=True)
    for datum in task.data():
        symbol = f" {plain(datum.symbol)}" if task.quantity(datum.id).symbol else ""
        say(f"  {datum.title} ({datum.id}){symbol} = {with_unit(datum.shown, datum.unit)}")
    say()
    rows = []
    for step in task.steps:
        working = plain(solution.working(step.id))
        if step.symbol and step.describe(task).formulas:
            working = f"{plain(step.sign)} = {working}"
        value = with_unit(solution.shown(step.id), step.unit)
        rows.append([str(task.numbers[step.id]), step.id, working, value, solution.band(step.id)])
    print_table([_("No."), _("Step"), _("Working"), _("Value"), _("Band")], rows, numeric=[0])
    if solution.redesigns:
        say("\n" + _("Tried and given up:"), bold=True)
        for redesign in solution.redesigns:
            say(f"  {redesign}")
    say()

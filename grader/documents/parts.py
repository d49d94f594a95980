"""Pieces that sheets, keys and feedback have in common."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from grader.documents.model import (
    Block,
    Cell,
    Column,
    Field,
    Heading,
    Item,
    Kind,
    Layout,
    Notice,
    Paragraph,
    Row,
    cell,
    paragraph,
)
from grader.i18n import _, language
from grader.method import Task
from grader.method.steps import Description, Step
from grader.method.task import Datum
from grader.notation import Line, Math, Operator, Upright, run
from grader.solver import Solution
from grader.units import with_unit

_EQUATIONS = ("formula", "lookup", "whole")

Facts = Iterable[tuple[str, Paragraph | Field]]


def layout(
    kind: Kind, task: Task, facts: Facts, blocks: Iterable[Block], footer: Paragraph | Field
) -> Layout:
    labels = {"sheet": _("Assignment sheet"), "key": _("Teacher’s key"), "feedback": _("Feedback")}
    heading = task.assignment.settings.heading
    institution = tuple(filter(None, map(str.strip, heading.splitlines())))
    title = str(task.assignment.title) or task.assignment.name
    return Layout(
        kind, language(), institution, labels[kind], title, tuple(facts), tuple(blocks), footer
    )


def paragraphs(text: object) -> list[Paragraph]:
    """An empty line in an author's text starts a paragraph."""
    parts = re.split(r"\n\s*\n", str(text))
    return [paragraph(" ".join(part.split())) for part in parts if part.strip()]


def notice(task: Task) -> list[Notice]:
    text = paragraphs(task.assignment.notice)
    return [Notice(tuple(text))] if text else []


def number_column() -> Column:
    return Column(_("No."), 5, "right")


def in_sections(
    steps: Iterable[Step], rows_of: Callable[[Step], Iterable[Row]]
) -> tuple[Row | Heading, ...]:
    def rows() -> Iterator[Row | Heading]:
        current = ""
        for step in steps:
            if str(step.section) not in ("", current):
                current = str(step.section)
                yield Heading(current)
            yield from rows_of(step)

    return tuple(rows())


def printed_steps(task: Task) -> list[Step]:
    """Those asked, and any that is left out but that they cannot be worked without."""
    needed = {step.id for step in task.asked}
    for step in reversed(task.steps):
        if step.id in needed:
            needed |= step.inputs
    return [step for step in task.steps if step.id in needed]


def description(step: Step, task: Task, formulas: bool) -> Description:
    whole = step.describe(task)
    return whole if formulas or step.keep_formula else replace(whole, formulas=())


def number_cell(step: Step, task: Task) -> Cell:
    return cell(str(task.numbers[step.id]) if step in task.asked else "")


def sign(step: Step) -> Line:
    return (step.sign,) if step.symbol else ()


def titled(step: Step) -> Line:
    return (step.name, "\u00a0", step.sign) if step.symbol else (step.name,)


def worked_cells(step: Step, line: Line, *remarks: Item) -> tuple[Cell, Cell]:
    """A step's title and its working. The symbol leads a formula, and otherwise ends the title."""
    if step.symbol and step.kind in _EQUATIONS and line and not isinstance(line[0], str):
        equation = (run(step.sign, Operator("="), line[0]), *line[1:])
        return cell(step.name), cell(equation, *remarks)
    return cell(titled(step)), cell(line, *remarks)


def value(step: Step, solution: Solution) -> str:
    shown = solution.shown(step.id)
    return (
        with_unit(shown, step.unit) if isinstance(solution[step.id].value, float | int) else shown
    )


def data_line(task: Task, label: str, data: Sequence[Datum]) -> Line:
    """Givens or constants, run together as one sentence."""
    line: list[str | Math] = [f"{label}:"] if data else []
    for datum in data:
        quantity = task.quantity(datum.id)
        shown = with_unit(datum.shown, datum.unit) + ("." if datum is data[-1] else ";")
        if quantity.symbol and not quantity.row_table:
            line += [" ", run(datum.symbol, Operator("="), Upright(shown))]
        else:
            line.append(f" {datum.title[:1].lower()}{datum.title[1:]}\u00a0— {shown}")
    return tuple(line)

"""A student's sheet. All that is personal goes into fields, so that classmates share a layout."""

from collections.abc import Iterator

from grader import units
from grader.documents import parts
from grader.documents.folding import folded
from grader.documents.model import (
    PAGE_WIDTH_MM,
    Beside,
    Blank,
    Block,
    Column,
    Document,
    Field,
    Heading,
    Paragraph,
    Person,
    Picture,
    Row,
    Table,
    cell,
    paragraph,
)
from grader.documents.pictures import in_rows, picture
from grader.documents.wording import tolerance_rule, variant_label, with_unit
from grader.i18n import _
from grader.method import Task
from grader.method.steps import Step
from grader.solver import tables_for

# What stands beside a figure cannot go on to the next page, so there must not be much of it.
_LINES_BESIDE = 32
_CHARACTERS_A_LINE = 55


def sheet(task: Task, person: Person, *, formulas: bool = True) -> Document:
    variant = variant_label(task.variant)
    footer = (person.shown, person.group, _("variant {number}", number=variant))
    fields = {
        "student": person.shown,
        "group": person.group,
        "variant": variant,
        "footer": " · ".join(filter(None, footer)),
    }
    data = []
    for index, datum in enumerate(task.data()):
        shown: str | Field = with_unit(datum.shown, datum.unit)
        if datum.is_given and not isinstance(task.givens[datum.id], str):
            fields[f"given-{index}"] = str(shown)
            shown = Field(f"given-{index}", "strong")
        value = paragraph(shown, "strong") if datum.is_given and isinstance(shown, str) else shown
        data.append(Row((cell(str(datum.title)), cell((datum.symbol,)), cell(value))))
    facts = (
        (_("Student"), Field("student", "strong")),
        (_("Group"), Field("group")),
        (_("Variant"), Field("variant", "strong")),
    )
    blocks = _blocks(task, data, formulas)
    layout = parts.layout("sheet", task, facts, blocks, Field("footer"))
    return Document(person.shown, layout, fields)


def _blocks(task: Task, data: list[Row], formulas: bool) -> Iterator[Block]:
    figures = [picture(figure.svg, str(figure.caption)) for figure in task.figures()]
    yield from parts.notice(task)
    opening = _opening(task, data)
    if figures and _fits_beside(opening, figures[0]):
        yield Beside(opening, figures.pop(0))
    else:
        yield from opening
    yield from in_rows(figures)
    yield Heading(_("Steps"))
    if any(step.kind == "formula" for step in task.asked):
        yield paragraph(tolerance_rule())
    columns = (
        parts.number_column(),
        Column(_("Quantity"), 29),
        Column(_("Symbol"), 8, "center"),
        Column(_("Formula or rule") if formulas else _("Rule"), 38),
        Column(_("Answer"), 13.5, "center"),
        Column(_("Unit"), 7),
    )
    steps = parts.printed_steps(task)
    yield Table(columns, parts.in_sections(steps, lambda step: [_row(step, task, formulas)]))
    yield from map(folded, tables_for(task))


def _opening(task: Task, data: list[Row]) -> tuple[Heading | Paragraph | Table, ...]:
    statement = parts.paragraphs(task.assignment.statement)
    columns = (Column("", 55), Column("", 13, "center"), Column("", 32))
    return (
        *((Heading(_("Task")), *statement) if statement else ()),
        *((Heading(_("Givens")), Table(columns, tuple(data))) if data else ()),
    )


def _fits_beside(blocks: tuple[Heading | Paragraph | Table, ...], figure: Picture) -> bool:
    rows = sum(len(block.rows) for block in blocks if isinstance(block, Table))
    text = sum(len(str(block.line)) for block in blocks if isinstance(block, Paragraph))
    lines = 1.5 * rows + text / _CHARACTERS_A_LINE
    return figure.width_mm <= PAGE_WIDTH_MM / 2 and lines <= _LINES_BESIDE


def _row(step: Step, task: Task, formulas: bool) -> Row:
    description = step.describe(task)
    note = paragraph(str(step.note), "note")
    answer = cell(Blank() if step in task.asked else paragraph(_("not marked"), "note"))
    ends = (answer, cell(units.label(step.unit)))
    if description.choices:
        options = (f"{letter})\u00a0{text}" for letter, text in description.choices)
        rules = (paragraph(line, "note") for line in description.permitted)
        question = cell(paragraph(step.name, "strong"), *options, *rules, note, span=3)
        return Row((parts.number_cell(step, task), question, *ends))
    lines = description.formulas if formulas else ()
    shown = [(f"{_('or')} ", *line) if index else line for index, line in enumerate(lines)]
    # Under a formula, what is permitted is a remark; with none, it is the step's whole rule.
    shown_rules = (paragraph(x, "note" if lines else "plain") for x in description.permitted)
    rule = cell(*shown, *shown_rules, note)
    return Row(
        (parts.number_cell(step, task), cell(step.name), cell(parts.sign(step)), rule, *ends)
    )

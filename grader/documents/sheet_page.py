"""A student's sheet. All that is personal goes into fields, so that classmates share a layout."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grader import units
from grader.documents import parts
from grader.documents.folding import folded, needed_width
from grader.documents.model import (
    PAGE_WIDTH_MM,
    Beside,
    Blank,
    Block,
    Column,
    Document,
    Field,
    Heading,
    Layout,
    Paragraph,
    Person,
    Picture,
    Row,
    Style,
    Table,
    cell,
    paragraph,
)
from grader.documents.pictures import GAP_MM, in_rows, picture
from grader.documents.sharing import shared_layout
from grader.documents.text import named, printable
from grader.documents.wording import tolerance_rule, variant_label, with_unit
from grader.i18n import _
from grader.method import Task
from grader.method.steps import Description, Step
from grader.notation import plain
from grader.solver import TableView, tables_for

# What stands beside a figure cannot go on to the next page, so there must not be much of it.
_LINES_BESIDE = 32
_CHARACTERS_A_LINE = 55
_ROWS_OF_A_SHORT_TABLE = 20


def sheet(task: Task, person: Person, *, formulas: bool = True) -> Document:
    variant = variant_label(task.variant)
    student, group = named(person.shown), named(person.group)
    footer = " · ".join(filter(None, (student, group, _("variant {number}", number=variant))))
    fields = {"student": student, "group": group, "variant": variant, "footer": footer}
    for datum in task.data():
        fields[f"{datum.id}.value"] = printable(with_unit(datum.shown, datum.unit))
    descriptions = {}
    for step in parts.printed_steps(task):
        description = step.describe(task)
        if description.choices:
            options = (f"{letter})\u00a0{printable(text)}" for letter, text in description.choices)
            fields[f"{step.id}.options"] = "\n".join(options)
            description = replace(description, choices=())
        descriptions[step] = description if formulas else replace(description, formulas=())
    figures, tables = tuple(task.figures()), tuple(tables_for(task))

    def make() -> Layout:
        pictures = [picture(figure.svg, figure.caption) for figure in figures]
        blocks = [*parts.notice(task), *_opening(task, pictures)]
        blocks += (*_steps(task, descriptions, formulas), *_references(tables, pictures[1:]))
        facts = (
            (_("Student"), Field("student", "strong")),
            (_("Group"), Field("group")),
            (_("Variant"), Field("variant", "strong")),
        )
        return parts.layout("sheet", task, facts, blocks, Field("footer"))

    made_of = ("sheet", formulas, tuple(descriptions.values()), figures, tables)
    return Document(person.shown, shared_layout(task, made_of, make), fields)


def _opening(task: Task, pictures: Sequence[Picture]) -> Sequence[Block]:
    """The task and its givens, with the first figure."""
    blocks: list[Heading | Paragraph | Table] = []
    if statement := parts.paragraphs(task.assignment.statement):
        blocks += (Heading(_("Task")), *statement)
    rows = tuple(
        Row(
            (
                cell(datum.title),
                cell((datum.symbol,) if task.quantity(datum.id).symbol else ()),
                cell(Field(f"{datum.id}.value", "strong" if datum.is_given else "plain")),
            )
        )
        for datum in task.data()
    )
    if rows:
        columns = (Column("", 60), Column("", 11, "center"), Column("", 29))
        blocks += (Heading(_("Givens")), Table(columns, rows))
    if blocks and pictures and _fits_beside(blocks, pictures[0]):
        return [Beside(tuple(blocks), pictures[0])]
    return [*blocks, *in_rows(pictures[:1])]


def _fits_beside(blocks: Sequence[Heading | Paragraph | Table], figure: Picture) -> bool:
    rows = sum(len(block.rows) for block in blocks if isinstance(block, Table))
    text = sum(len(plain(block.line)) for block in blocks if isinstance(block, Paragraph))
    return _is_narrow(figure) and 1.5 * rows + text / _CHARACTERS_A_LINE <= _LINES_BESIDE


def _is_narrow(figure: Picture) -> bool:
    return figure.width_mm <= PAGE_WIDTH_MM / 2


def _steps(task: Task, descriptions: Mapping[Step, Description], formulas: bool) -> Iterator[Block]:
    yield Heading(_("Order of work"))
    if any(step.kind == "formula" for step in task.asked):
        yield paragraph(tolerance_rule())
    columns = (
        parts.number_column(),
        Column(_("Quantity"), 28),
        Column(_("Symbol"), 7.5, "center"),
        Column(_("Formula or rule") if formulas else _("Rule"), 40),
        Column(_("Answer"), 13, "center"),
        Column(_("Unit"), 7),
    )
    yield Table(
        columns, parts.in_sections(descriptions, lambda x: [_row(x, descriptions[x], task)])
    )


def _row(step: Step, description: Description, task: Task) -> Row:
    lines = [(f"{_('or')} ", *x) if index else x for index, x in enumerate(description.formulas)]
    # Under a formula or a question, what is permitted is a remark; else it is the whole rule.
    style: Style = "note" if lines or step.entry == "letters" else "plain"
    rules = [
        *(paragraph(x, style) for x in description.permitted),
        paragraph(str(step.note), "note"),
    ]
    if step.entry == "letters":
        question = paragraph(step.name, "strong"), Field(f"{step.id}.options")
        middle = [cell(*question, *rules, span=3)]
    else:
        middle = [cell(step.name), cell(parts.sign(step)), cell(*lines, *rules)]
    answer = Blank() if step in task.asked else paragraph(_("not marked"), "note")
    unit = units.label(step.unit)
    # On its own, the sign of a degree is a speck.
    ends = cell(answer), cell(_("deg") if unit == "°" else unit)
    return Row((parts.number_cell(step, task), *middle, *ends))


def _references(tables: Sequence[TableView], pictures: Sequence[Picture]) -> Iterator[Block]:
    """The further figures and the standard tables; short tables stand beside a figure."""
    short = [table for table in tables if len(table.rows) <= _ROWS_OF_A_SHORT_TABLE][:2]
    if short and pictures and _is_narrow(pictures[0]):
        room = PAGE_WIDTH_MM - GAP_MM - pictures[0].width_mm
        if all(needed_width(table) <= room for table in short):
            yield Beside(tuple(folded(table, room) for table in short), pictures[0])
            tables, pictures = [table for table in tables if table not in short], pictures[1:]
    yield from in_rows(pictures)
    yield from map(folded, tables)

"""A student's sheet. All that is personal goes into fields, so that classmates share a layout."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from grader import units
from grader.documents import parts
from grader.documents.model import (
    Blank,
    Block,
    Column,
    Document,
    Field,
    Heading,
    Layout,
    Person,
    Row,
    Style,
    Table,
    cell,
    paragraph,
)
from grader.documents.pictures import picture
from grader.documents.sharing import shared_layout
from grader.documents.surroundings import opening, references
from grader.documents.text import named, printable
from grader.documents.wording import due_label, tolerance_rule, variant_label
from grader.i18n import _
from grader.method import Task
from grader.method.steps import Description, Step
from grader.solver import tables_for
from grader.units import with_unit


def sheet(
    task: Task, person: Person, *, formulas: bool = True, due: datetime | None = None
) -> Document:
    variant = variant_label(task.variant)
    student, group = named(person.shown), named(person.group)
    footer = " · ".join(filter(None, (student, group, _("variant {number}", number=variant))))
    fields = {"student": student, "group": group, "variant": variant, "footer": footer}
    if due:
        fields["due"] = due_label(due)
    for datum in task.data():
        fields[f"{datum.id}.value"] = printable(with_unit(datum.shown, datum.unit))
    descriptions = {}
    instructed = False
    for step in parts.printed_steps(task):
        description = parts.description(step, task, formulas)
        if description.choices:
            options = (f"{letter})\u00a0{printable(text)}" for letter, text in description.choices)
            fields[f"{step.id}.options"] = "\n".join(options)
            # The first question says how to answer them all.
            description = Description(permitted=() if instructed else description.permitted)
            instructed = True
        descriptions[step] = description
    figures, tables = tuple(task.figures()), tuple(tables_for(task))

    def make() -> Layout:
        pictures = [picture(figure.svg, figure.caption) for figure in figures]
        blocks = [*parts.notice(task), *opening(task, pictures)]
        blocks += (*_steps(task, descriptions, formulas), *references(tables, pictures[1:]))
        facts = [
            (_("Student"), Field("student", "strong")),
            (_("Group"), Field("group")),
            (_("Variant"), Field("variant", "strong")),
        ]
        if due:
            facts.append((_("Due date"), Field("due", "strong")))
        return parts.layout("sheet", task, facts, blocks, Field("footer"))

    made_of = ("sheet", formulas, bool(due), tuple(descriptions.values()), figures, tables)
    return Document(person.shown, shared_layout(task, made_of, make), fields)


def _steps(task: Task, descriptions: Mapping[Step, Description], formulas: bool) -> Iterator[Block]:
    yield Heading(_("Order of work"))
    rules = [tolerance_rule()] if any(step.kind == "formula" for step in task.asked) else []
    hand_in = _("Enter your answers in the answer form and hand in its file, not a photo.")
    yield paragraph(" ".join((*rules, hand_in)))
    columns = (
        parts.number_column(),
        Column(_("Quantity"), 27),
        Column(_("Symbol"), 8, "center"),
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

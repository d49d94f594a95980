"""The teacher's key: who has which variant, and each variant's worked solution."""

from collections.abc import Iterator, Sequence

from grader.documents import parts
from grader.documents.diagrams import diagram_rows
from grader.documents.model import (
    Block,
    Column,
    Document,
    Heading,
    Person,
    Row,
    Table,
    cell,
    paragraph,
)
from grader.documents.text import quoted
from grader.documents.wording import variant_label, with_unit
from grader.i18n import _
from grader.method.steps import Step
from grader.solver import Solution

_NAMES_SHOWN = 12


def key(solution: Solution, people: Sequence[Person] = ()) -> Document:
    """``people`` are those who have this variant."""
    variant = variant_label(solution.task.variant)
    names = ", ".join(person.shown for person in people[:_NAMES_SHOWN]) or "—"
    if len(people) > _NAMES_SHOWN:
        names += ", …"
    facts = (
        (_("Issued to"), paragraph(names)),
        (_("Variant"), paragraph(variant, "strong")),
    )
    name = _("variant {number}", number=variant)
    footer = paragraph(f"{_('Teacher’s key')} · {name}")
    return Document(name, parts.layout("key", solution.task, facts, _blocks(solution), footer))


def key_summary(entries: Sequence[tuple[Person, Solution]]) -> Document:
    """The first page of a key; it needs one entry at least."""
    columns = (
        Column(_("Student"), 34),
        Column(_("Group"), 12),
        Column(_("Variant"), 10, "center"),
        Column(_("Givens"), 44),
    )
    rows = tuple(
        Row(
            (
                cell(quoted(person.shown)),
                cell(quoted(person.group)),
                cell(variant_label(solution.task.variant)),
                cell("; ".join(_givens(solution))),
            )
        )
        for person, solution in entries
    )
    task = entries[0][1].task
    advice = _(
        "Each solution takes the default decisions and the smallest parts that pass the checks. "
        "A student who decides otherwise within the rules gets other numbers, and is marked by "
        "those."
    )
    facts = ((_("Students"), paragraph(str(len(entries)))),)
    blocks = (paragraph(advice), Table(columns, rows))
    layout = parts.layout("key", task, facts, blocks, paragraph(_("Teacher’s key")))
    return Document(_("Students"), layout)


def _givens(solution: Solution) -> list[str]:
    return [with_unit(x.shown, x.unit) for x in solution.task.data() if x.is_given]


def _blocks(solution: Solution) -> Iterator[Block]:
    task = solution.task
    yield from parts.notice(task)
    if data := parts.data_line(task):
        yield paragraph(data)
    columns = (
        parts.number_column(),
        Column(_("Quantity"), 22.5),
        Column(_("Working"), 47),
        Column(_("Value"), 13),
        Column(_("Band"), 13),
    )
    steps = parts.printed_steps(task)
    yield Table(columns, parts.in_sections(steps, lambda step: [_row(step, solution)]))
    if solution.redesigns:
        yield Heading(_("Redesigns"))
        yield from (paragraph(f"{n}. {text}") for n, text in enumerate(solution.redesigns, 1))
    yield from diagram_rows(solution)


def _row(step: Step, solution: Solution) -> Row:
    return Row(
        (
            parts.number_cell(step, solution.task),
            cell(step.name),
            cell(parts.working(step, solution)),
            cell(parts.value(step, solution)),
            cell(paragraph(solution.band(step.id), "note")),
        )
    )

"""The teacher's key: who has which variant, and each variant's worked solution."""

from collections.abc import Iterator, Mapping, Sequence

from grader.documents import parts
from grader.documents.diagrams import diagram_rows
from grader.documents.model import (
    Block,
    Column,
    Document,
    Field,
    Heading,
    Layout,
    Person,
    Pictures,
    Row,
    Table,
    cell,
    paragraph,
)
from grader.documents.sharing import shared_layout, take_numbers, with_numerals
from grader.documents.text import named, printable
from grader.documents.wording import variant_label
from grader.i18n import _
from grader.method import Task
from grader.method.steps import Check, FormulaStep, Step
from grader.notation import Line, Upright, plain
from grader.solver import Solution
from grader.units import with_unit

_NAMES_SHOWN = 12


def key(solution: Solution, people: Sequence[Person] = ()) -> Document:
    """``people`` are those who have this variant."""
    task = solution.task
    variant = variant_label(task.variant)
    name = _("variant {number}", number=variant)
    names = [named(person.shown) for person in people[:_NAMES_SHOWN]]
    fields = {
        "people": ", ".join(names + ["…"] * (len(people) > _NAMES_SHOWN)) or "—",
        "variant": variant,
        "footer": f"{_('Teacher’s key')} · {name}",
        "redesigns": "\n".join(map(printable, solution.redesigns)) or _("None was needed."),
    }
    data = task.data()
    lines = {
        "-givens": parts.data_line(task, _("Givens"), [x for x in data if x.is_given]),
        "-constants": parts.data_line(task, _("Constants"), [x for x in data if not x.is_given]),
    }
    for step in parts.printed_steps(task):
        fields[f"{step.id}.value"] = printable(parts.value(step, solution))
        fields[f"{step.id}.band"] = solution.band(step.id)
        line = solution.working(step.id)
        if all(isinstance(part, str | Upright) for part in line):
            fields[step.id] = printable(plain(line))
        else:
            lines[step.id] = line
    shapes = tuple((name, take_numbers(line, name, fields)) for name, line in lines.items())
    diagrams = diagram_rows(solution, fields)
    layout = shared_layout(task, ("key", shapes, diagrams), lambda: _layout(task, lines, diagrams))
    return Document(name, layout, fields)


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
                cell(Field(str(index))),
                cell(named(person.group)),
                cell(variant_label(solution.task.variant)),
                cell("; ".join(_givens(solution.task))),
            )
        )
        for index, (person, solution) in enumerate(entries)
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
    names = {str(index): named(entry[0].shown) for index, entry in enumerate(entries)}
    return Document(_("Students"), layout, names)


def _givens(task: Task) -> Iterator[str]:
    for datum in task.data():
        if datum.is_given:
            value = with_unit(datum.shown, datum.unit)
            has_symbol = task.quantity(datum.id).symbol
            # Plain text keeps a list of thousands quick; an index just follows its letter.
            symbol = plain(datum.symbol).replace("_", "")
            yield f"{symbol}\u00a0=\u00a0{value}" if has_symbol else value


def _layout(task: Task, lines: Mapping[str, Line], diagrams: Sequence[Pictures]) -> Layout:
    lines = {name: with_numerals(line, name) for name, line in lines.items()}

    def rows(step: Step) -> Iterator[Row]:
        number = parts.number_cell(step, task)
        value, band = Field(f"{step.id}.value", "strong"), Field(f"{step.id}.band", "note")
        if step.kind == "option":
            yield Row(
                (number, cell(parts.titled(step)), cell(value, Field(step.id, "note"), span=3))
            )
        elif step.entry == "letters":
            question = cell(step.name, Field(step.id, "note"), span=2)
            yield Row((number, question, cell(value, span=2)))
        else:
            prose = () if step.id in lines else (Field(step.id),)
            worked = parts.worked_cells(step, lines.get(step.id, ()), *prose)
            notes = [str(step.source)]
            if isinstance(step, FormulaStep) and step.made:
                notes.insert(0, step.rounding_rule())
            title = cell(*worked[0].items, *(paragraph(note, "note") for note in notes))
            yield Row((number, title, worked[1], cell(value), cell(band)))

    columns = (
        parts.number_column(),
        Column(_("Quantity"), 23.5),
        Column(_("Working"), 43),
        Column(_("Value"), 14.5),
        Column(_("Band"), 14),
    )
    blocks: list[Block] = [*parts.notice(task)]
    if source := task.assignment.source:
        blocks.append(paragraph(_("Source: {source}", source=source), "note"))
    blocks += (paragraph(lines[name]) for name in ("-givens", "-constants") if lines[name])
    blocks.append(Table(columns, parts.in_sections(parts.printed_steps(task), rows)))
    blocks += diagrams
    if any(isinstance(step, Check) and step.required for step in task.steps):
        blocks += (Heading(_("Redesigns")), Field("redesigns"))
    facts = ((_("Issued to"), Field("people")), (_("Variant"), Field("variant", "strong")))
    return parts.layout("key", task, facts, blocks, Field("footer"))

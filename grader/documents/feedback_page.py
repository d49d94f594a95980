"""What a student gets back. Flags and warnings are for the teacher, and are never read here."""

import re
from collections.abc import Iterator, Sequence

from grader.documents import parts
from grader.documents.diagrams import diagram_rows
from grader.documents.model import (
    Block,
    Cell,
    Column,
    Document,
    Field,
    Notice,
    Paragraph,
    Person,
    Row,
    Table,
    Tone,
    cell,
    paragraph,
)
from grader.documents.text import named, quoted
from grader.documents.wording import (
    Reveal,
    design_warning,
    diagnosis,
    out_of,
    points_sum,
    step_numbers,
    tally,
    variant_label,
)
from grader.i18n import _
from grader.marking.result import Result, Status, StepResult, status_label
from grader.method import Task
from grader.method.steps import Step
from grader.solver import Solution, show_band
from grader.units import with_unit

_TONES: dict[Status, Tone] = {"ok": "plain", "carried": "caution"}


def feedback(
    task: Task,
    result: Result,
    person: Person,
    *,
    reveal: Reveal = "hints",
    path: Solution | None = None,
    notes: Sequence[str] = (),
) -> Document:
    """``path``, the solution along the student's decisions, is shown for ``reveal="solution"``."""
    facts = (
        (_("Student"), Field("student", "strong")),
        (_("Group"), paragraph(named(person.group))),
        (_("Variant"), paragraph(variant_label(task.variant))),
        (_("Score"), paragraph(out_of(result.score, result.max_score), "strong")),
    )
    blocks: list[Block] = [paragraph(note) for note in notes]
    fields = {"student": named(person.shown)}
    if result.steps:
        blocks += _summary(task, result, reveal)
        if reveal == "solution" and path:
            blocks += (*_solution(task, result, path), *diagram_rows(path, fields))
        else:
            blocks.append(_statuses(task, result, reveal))
    footer = paragraph(f"{_('Feedback')} · {named(person.shown)}")
    return Document(person.shown, parts.layout("feedback", task, facts, blocks, footer), fields)


def _summary(task: Task, result: Result, reveal: Reveal) -> Iterator[Block]:
    yield paragraph(f"{tally(result)} {points_sum(task, result)}")
    if result.with_status("carried"):
        yield paragraph(
            _(
                "A carried step is worked correctly, but from a number that an earlier mistake "
                "spoilt. Mend that mistake and work these steps again."
            )
        )
    if warning := design_warning(result):
        lines = [paragraph(warning, "strong")]
        if reveal != "none" and (steps := step_numbers(result.design_faults, result)):
            lines.append(paragraph(_("Steps to look at: {steps}.", steps=steps)))
        yield Notice(tuple(lines))


def _statuses(task: Task, result: Result, reveal: Reveal) -> Table:
    marked = {step.id: step for step in result.steps}

    def rows(step: Step) -> Iterator[Row]:
        own = marked[step.id]
        cells = (
            cell(str(own.number)),
            cell(step.name),
            cell(parts.sign(step)),
            _written(own, task),
            cell(_status(own), diagnosis(own, result, reveal)),
            cell(out_of(own.points, own.max_points)),
        )
        yield Row(cells, _TONES.get(own.status, "fault"))

    columns = (
        parts.number_column(),
        Column(_("Quantity"), 35),
        Column(_("Symbol"), 8, "center"),
        Column(_("Your answer"), 15),
        Column(_("Result"), 29),
        Column(_("Points"), 8, "right"),
    )
    return Table(columns, parts.in_sections([x for x in task.steps if x.id in marked], rows))


def _solution(task: Task, result: Result, path: Solution) -> Iterator[Block]:
    marked = {step.id: step for step in result.steps}

    def rows(step: Step) -> Iterator[Row]:
        own = marked.get(step.id)
        remarks = _remarks(step, own, result, task) if own else []
        value = paragraph(parts.value(step, path), "strong")
        worked: tuple[Cell, ...]
        if step.kind == "option":
            worked = cell(parts.titled(step)), cell(value, *remarks, span=2)
        elif step.entry == "letters":
            right = paragraph(path.working(step.id), "note")
            worked = cell(step.name, right, *remarks, span=2), cell(value)
        else:
            worked = (*parts.worked_cells(step, path.working(step.id), *remarks), cell(value))
        cells = (
            cell(str(own.number) if own else ""),
            *worked,
            _written(own, task) if own else cell(),
            cell(*_verdict(own)) if own else cell(paragraph(_("not marked"), "note")),
        )
        yield Row(cells, _TONES.get(own.status, "fault") if own else "plain")

    yield paragraph(
        _("The solution below follows your own lawful choices, with every number put right.")
    )
    if data := parts.data_line(task, _("Givens"), task.data()):
        yield paragraph(data)
    columns = (
        parts.number_column(),
        Column(_("Quantity"), 18),
        Column(_("Working"), 37.5),
        Column(_("Value"), 14),
        Column(_("Your answer"), 13),
        Column(_("Result"), 12.5),
    )
    yield Table(columns, parts.in_sections(parts.printed_steps(task), rows))


def _remarks(step: Step, own: StepResult, result: Result, task: Task) -> list[Paragraph]:
    remarks = []
    if own.status == "wrong" and (band := show_band(step, own.low, own.high)):
        remarks.append(_("accepted: {band}", band=with_unit(band, step.unit)))
    if own.status == "wrong" and isinstance(own.own_expected, float):
        value = with_unit(task.show(step.id, own.own_expected), step.unit)
        remarks.append(_("your own earlier numbers give {value}", value=value))
    return [paragraph(diagnosis(own, result, "solution")), paragraph("; ".join(remarks), "note")]


def _written(own: StepResult, task: Task) -> Cell:
    """A bare number gets the unit in which it was taken, and an option's id becomes its name."""
    is_id = own.written == own.value and task.step(own.id).kind == "option"
    text = quoted(task.show(own.id, own.value) if is_id else own.written)
    bare = isinstance(own.value, float | int) and re.fullmatch(r"[-−+]?[\d\s.,]+", text)
    return cell(with_unit(text, own.unit) if bare else text or "—")


def _status(own: StepResult) -> Paragraph:
    return paragraph(status_label(own.status), "plain" if own.status == "ok" else "strong")


def _verdict(own: StepResult) -> tuple[Paragraph, ...]:
    if own.status == "ok" and own.points == own.max_points:
        return (_status(own),)
    return _status(own), paragraph(out_of(own.points, own.max_points), "note")

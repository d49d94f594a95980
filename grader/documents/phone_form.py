"""The answer form as one web page, which works on a phone with no network.

It is made from the task alone, never from a solution, so it can hold no answer and no band.
"""

from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from grader import units
from grader.documents.html import render_html
from grader.documents.parts import description, paragraphs, printed_steps
from grader.documents.phone_form_reading import reading_rules
from grader.documents.wording import due_label, tolerance_rule
from grader.files import safe_name
from grader.i18n import _, decimal_mark, language
from grader.intake.values import counted_nouns
from grader.method import Step, Task
from grader.method.steps import Description
from grader.notation import Math
from grader.solver import TableView, tables_for
from grader.units import with_unit


class _Field(NamedTuple):
    """All that a step shows. One that is worked but not marked has the number 0.

    ``options`` pairs what a list saves with what it shows.
    """

    id: str
    number: int
    title: str
    sign: Math | None
    unit: str
    nouns: str
    note: str
    description: Description
    options: tuple[tuple[str, str], ...]


def phone_form(
    task: Task,
    *,
    student: str,
    name: str,
    group: str = "",
    assignment: str,
    formulas: bool = True,
    due: datetime | None = None,
) -> bytes:
    """``student`` and ``assignment`` are what the saved file calls them."""
    code = language()
    header = {
        "student": student,
        "name": name,
        "assignment": assignment,
        "variant": task.variant,
        "shuffle": task.shuffle,
        "givens": dict(task.givens),
        "decimal_mark": decimal_mark(),
    }
    return render_html(
        "phone-form.html.j2",
        task=task,
        name=name or student,
        group=group,
        due=due_label(due) if due else "",
        header=header,
        file_name=f"{safe_name(assignment)} {safe_name(student)}.json",
        notice=paragraphs(task.assignment.notice),
        statement=paragraphs(task.assignment.statement),
        data=[
            (x.title, x.symbol if task.quantity(x.id).symbol else None, with_unit(x.shown, x.unit))
            for x in task.data()
        ],
        tolerance=tolerance_rule() if any(x.kind == "formula" for x in task.asked) else "",
        steps=Markup("".join(_steps(task, formulas, code))),
        tables=Markup("".join(_table_html(table, code) for table in tables_for(task))),
        rules=reading_rules(frozenset(step.unit for step in task.asked)),
    )


def _steps(task: Task, formulas: bool, code: str) -> Iterator[str]:
    section = ""
    for step in printed_steps(task):
        heading = str(step.section)
        yield _step_html(_field(task, step, formulas), "" if heading == section else heading, code)
        section = heading or section


def _field(task: Task, step: Step, formulas: bool) -> _Field:
    return _Field(
        step.id,
        task.numbers[step.id] if step in task.asked else 0,
        step.name,
        step.sign if step.symbol else None,
        step.unit,
        "" if step.unit else " ".join(counted_nouns(step.title)),
        str(step.note),
        description(step, task, formulas),
        _options(task, step),
    )


def _options(task: Task, step: Step) -> tuple[tuple[str, str], ...]:
    if step.entry == "verdict":
        return (("yes", _("yes")), ("no", _("no")))
    if step.entry == "name":
        return tuple((row.id, row.name) for row in task.rows(step.id)[0])
    return ()


# A class's forms share nearly all their steps and tables, so each is typeset once a language.
@lru_cache(maxsize=4096)
def _step_html(field: _Field, heading: str, _language: str) -> str:
    context = {"step": field, "heading": heading, "unit": units.label(field.unit)}
    return render_html("phone-form-step.html.j2", **context).decode()


@lru_cache(maxsize=256)
def _table_html(table: TableView, _language: str) -> str:
    return render_html("phone-form-table.html.j2", table=table).decode()

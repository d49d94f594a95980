"""An assignment as its author wrote it, with includes and tables read in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.method.diagrams import DiagramEntry
from grader.method.fields import Record
from grader.method.figures import Drawing
from grader.method.formulas import Condition, Formula
from grader.method.quantities import Constant, Given, Positive
from grader.method.steps import Step
from grader.method.tables import Table
from grader.method.text import NO_TEXT, Text
from grader.method.variant_table import VariantTable

FORMAT = 1
Givens = Mapping[str, float | str]
"""A variant's data by id: numbers, and the ids of table rows."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Heading(Record):
    """The keys at the top of an assignment file, apart from its lists."""

    format: int = FORMAT
    title: Text
    statement: Text = NO_TEXT
    notice: Text = NO_TEXT
    source: Text = NO_TEXT
    max_score: Positive = 100
    variants: str = ""
    constraints: tuple[Condition, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Definition:
    """``constants`` stand in the order in which they can be worked out."""

    heading: Heading
    givens: tuple[Given, ...]
    constants: tuple[Constant, ...]
    tables: Mapping[str, Table]
    steps: tuple[Step, ...]
    drawings: tuple[Drawing, ...]
    diagrams: tuple[DiagramEntry, ...]
    variant_table: VariantTable
    files: Mapping[str, bytes]


def all_formulas(step: Step) -> Iterator[tuple[str, Formula]]:
    """Every formula in a step, with its place."""
    for key, formula in step.formulas():
        yield step.origin.of(key), formula
    for mistake in step.mistakes:
        yield mistake.origin.of("formula"), mistake.formula
    if step.when:
        yield step.origin.of("when"), step.when

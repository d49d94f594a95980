"""The kinds of step. A new kind is one module, and its class in ``KINDS``."""

from grader.method.steps.base import Description, Expectation, KnownMistake, Plain, Step
from grader.method.steps.check import Check
from grader.method.steps.choice import Choice
from grader.method.steps.formula import FormulaStep
from grader.method.steps.lookup import Lookup
from grader.method.steps.option import Option
from grader.method.steps.part import Part
from grader.method.steps.question import Question
from grader.method.steps.reading import TableReading
from grader.method.steps.series import Series
from grader.method.steps.size import Size
from grader.method.steps.whole import Whole

KINDS: dict[str, type[Step]] = {
    kind.kind: kind
    for kind in (
        FormulaStep, Lookup, Choice, Option, Part, Size, Series, Whole,
        TableReading, Check, Question
    )
}  # fmt: skip

__all__ = [
    "KINDS",
    "Check",
    "Choice",
    "Description",
    "Expectation",
    "FormulaStep",
    "KnownMistake",
    "Lookup",
    "Option",
    "Part",
    "Plain",
    "Question",
    "Series",
    "Size",
    "Step",
    "TableReading",
    "Whole",
]

"""Layouts that many documents share, and the fields in which those documents differ."""

from collections.abc import Callable, Hashable, Iterator
from itertools import count

from grader.documents.model import Layout, Numeral
from grader.method import Task
from grader.notation import (
    Fenced,
    Fraction,
    Letter,
    Line,
    Math,
    Operator,
    Root,
    Run,
    Script,
    Upright,
)


def shared_layout(task: Task, made_of: Hashable, make: Callable[[], Layout]) -> Layout:
    """One for all the tasks with the same steps. ``made_of`` is whatever else it depends on."""
    return task.plan.remembered((Layout, task.step_order, made_of), make)


def take_numbers(line: Line, prefix: str, fields: dict[str, str]) -> tuple[object, ...]:
    """Put the numbers of a line's formulas into ``fields``, and return the rest as its shape."""
    shape: list[object] = []
    numbers: list[str] = []
    for part in line:
        _walk(part, shape, numbers)
    fields.update((f"{prefix}.{index}", text) for index, text in enumerate(numbers))
    return tuple(shape)


def with_numerals(line: Line, prefix: str) -> Line:
    """The line, with the fields of ``take_numbers`` in place of its numbers."""
    names = (f"{prefix}.{index}" for index in count())
    return tuple(part if isinstance(part, str) else _replaced(part, names) for part in line)


def _is_number(text: str) -> bool:
    return text[:1].isdigit()


def _walk(math: Math | str | None, shape: list[object], numbers: list[str]) -> None:
    # This runs for every node of every key, where ``match`` would take twice as long.
    shape.append(type(math))
    if type(math) is Upright and _is_number(math.text):
        numbers.append(math.text)
    elif isinstance(math, Letter | Operator | Upright):
        shape.append(math.text)
    elif type(math) is Run:
        for item in math.items:
            _walk(item, shape, numbers)
        shape.append(len(math.items))
    elif type(math) is Fraction:
        _walk(math.top, shape, numbers)
        _walk(math.bottom, shape, numbers)
    elif type(math) is Script:
        _walk(math.base, shape, numbers)
        _walk(math.above, shape, numbers)
        shape.append(math.below)
    elif isinstance(math, Root | Fenced):
        _walk(math.body, shape, numbers)
        shape.append(math.degree if isinstance(math, Root) else math.left)
    else:
        shape.append(math)


def _replaced(math: Math, names: Iterator[str]) -> Math:
    match math:
        case Upright(text) if _is_number(text):
            return Numeral(next(names))
        case Run(items):
            return Run(tuple(_replaced(item, names) for item in items))
        case Fraction(top, bottom):
            return Fraction(_replaced(top, names), _replaced(bottom, names))
        case Script(base, below, above):
            return Script(_replaced(base, names), below, above and _replaced(above, names))
        case Root(body, degree):
            return Root(_replaced(body, names), degree)
        case Fenced(body, left, right):
            return Fenced(_replaced(body, names), left, right)
    return math

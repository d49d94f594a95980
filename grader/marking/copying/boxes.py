"""Variants sorted into nested boxes, so that one calculation can rule a whole box out."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import dataclass

from grader.marking.copying.dependence import fixed_steps
from grader.method import Task
from grader.method.interval import Undefined, hull, middle
from grader.method.rows import Value, Values


@dataclass(frozen=True, slots=True)
class Box:
    """``values`` span the givens of the variants inside, and all that follows from them alone.

    The variants have the same steps and the same options as ``task``, which is one of them.
    """

    task: Task
    values: Values
    size: int = 1
    halves: tuple["Box", ...] = ()


def boxed(tasks: Iterable[Task]) -> list[Box]:
    families: dict[Hashable, list[Box]] = defaultdict(list)
    for task in tasks:
        options = tuple(x for x in task.givens.values() if isinstance(x, str))
        families[task.plan, options].append(Box(task, _fixed_values(task)))
    return [_nested(family, 0) for family in families.values()]


def _fixed_values(task: Task) -> Values:
    values = dict(task.values)
    for name, step in fixed_steps(task).items():
        with suppress(Undefined):
            values[name] = step.repair(None, step.expect(values, task))
    return values


def _nested(boxes: list[Box], depth: int) -> Box:
    if len(boxes) == 1:
        return boxes[0]
    task = boxes[0].task
    axes = [name for name, x in task.givens.items() if any(b.task.givens[name] != x for b in boxes)]
    axis = axes[depth % len(axes)]
    boxes.sort(key=lambda box: _place(box.values[axis]))
    places = [_place(box.values[axis]) for box in boxes]
    median = places[len(boxes) // 2]
    # Equal values stay together, so that the halves do not overlap.
    half = bisect_left(places, median) or bisect_right(places, median)
    low, high = _nested(boxes[:half], depth + 1), _nested(boxes[half:], depth + 1)
    values = {name: _span(x, high.values.get(name, x)) for name, x in low.values.items()}
    return Box(task, {**high.values, **values}, len(boxes), (low, high))


def _place(value: Value) -> float:
    return middle(value) if isinstance(value, tuple) else 0


def _span(a: Value, b: Value) -> Value:
    return hull(a, b) if a != b and isinstance(a, tuple) and isinstance(b, tuple) else a

"""Find the givens that a sheet's answers fit better than they fit the student's own."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from grader.marking.copying.boxes import Box
from grader.marking.copying.dependence import fixed_steps, telling_steps
from grader.marking.copying.sheets import Sheet, as_number
from grader.marking.mistakes.matching import gives
from grader.method.answers import Number, Reading
from grader.method.interval import Undefined
from grader.method.rows import Value, Values
from grader.method.steps import Step

BEYOND_CHANCE = 3
"""So many wrong steps do not fit one other variant by accident."""
_MOST_BOXES = 400
_MOST_MISFITS = 0.4
"""The share of the telling steps that may fit badly: the source can have slips of its own."""
_GAINS_PER_LOSS = 2
"""A copier may put their own number into a step or two."""


@dataclass(frozen=True, slots=True)
class Fit:
    """``gains`` are the wrong steps that the box's givens make right."""

    box: Box
    gains: tuple[str, ...]
    misfits: int


class Fitter:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.readings: dict[str, Reading] = {
            name: value if isinstance(value, str) else as_number(value)
            for name, value in sheet.values.items()
        }
        self.written: dict[str, Value] = {}
        for name, reading in self.readings.items():
            if value := sheet.task.step(name).as_written(reading, sheet.task):
                self.written[name] = value
        # A step that is right for the student may have been put right after the copying,
        # so later steps are tried with the other variant's value for it.
        self.kept = {k: x for k, x in self.written.items() if sheet.steps[k].status != "ok"}
        own = Box(sheet.task, sheet.task.values)
        values = self._values(own)
        # After junk, a step is marked wrong although it follows; that says nothing of the givens.
        self.wrong = [x for x in sheet.wrong if not self._accepts(own.task.step(x), values, own)]

    def fits(self, boxes: Sequence[Box]) -> Iterator[Fit]:
        """Single variants, the best first."""
        order = count()
        queue: list[tuple[int, int, int, Fit]] = []
        tried = 0
        while tried < _MOST_BOXES:
            for box in boxes:
                if fit := self.compare(box):
                    heapq.heappush(queue, (fit.misfits, box.size, next(order), fit))
            tried += len(boxes)
            if not queue:
                return
            best = heapq.heappop(queue)[-1]
            boxes = best.box.halves
            if not boxes:
                yield best

    def compare(self, box: Box) -> Fit | None:
        """``None`` if no variant in the box can fit."""
        telling = telling_steps(self.sheet.task, box.task)
        values = self._values(box)
        wrong = {x: self._follows(telling[x], values, box) for x in self.wrong if x in telling}
        gains = tuple(name for name, accepted in wrong.items() if accepted)
        if not gains:
            return None
        answered = [name for name in telling if name in self.readings]
        unexplained = list(wrong.values()).count(False)
        spare = min(len(gains) // _GAINS_PER_LOSS, _MOST_MISFITS * len(answered) - unexplained)
        # What follows from the givens alone is what a careful copier puts right.
        patchable = fixed_steps(box.task) if len(gains) >= BEYOND_CHANCE else {}
        losses = 0
        for name in answered:
            if name in patchable:
                continue
            if name not in wrong and self._accepts(telling[name], values, box) is False:
                losses += 1
            if losses > spare:
                return None
        return Fit(box, gains, losses + unexplained - len(gains))

    def is_exact(self, fit: Fit) -> bool:
        """Whether the gains agree to the digits written, and not merely within their tolerance."""
        values = self._values(fit.box)
        steps = [fit.box.task.step(name) for name in fit.gains]
        return all(
            any(gives(formula, values, number, step) for _key, formula in step.formulas())
            for step in steps
            if not step.leaves_freedom and isinstance(number := self.readings[step.id], Number)
        )

    def _values(self, box: Box) -> Values:
        return {**self.written, **box.values, **self.kept}

    def _follows(self, step: Step, values: Values, box: Box) -> bool | None:
        """From the written numbers, or from the variant's own where the source miswrote them."""
        accepted = self._accepts(step, values, box)
        if accepted is False and step.inputs & box.values.keys() & self.kept.keys():
            return self._accepts(step, {**values, **box.values}, box)
        return accepted

    def _accepts(self, step: Step, values: Values, box: Box) -> bool | None:
        """``None`` where a blank leaves it open."""
        try:
            expected = step.expect(values, box.task)
        except Undefined:
            # A whole box may hold a zero divisor that most of its variants do not.
            return True if box.halves and step.inputs <= values.keys() else None
        return step.accept(self.readings[step.id], expected, box.task) is not None

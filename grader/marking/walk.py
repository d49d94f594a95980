"""The marking rule: judge each step by the corrected values, and then by the student's own."""

from collections.abc import Mapping
from itertools import product

from grader.marking.mistakes import explain_number
from grader.marking.mistakes.reasons import is_in_another_unit
from grader.marking.parts import is_oversized, replacement
from grader.marking.trail import NOBODY, Judgement, Trail
from grader.method import Task
from grader.method.answers import Number, Reading
from grader.method.interval import FALSE, Undefined, hull, middle
from grader.method.rows import Value, Values
from grader.method.steps import Check, Expectation, Part, Step

CARRY_FACTOR = 10
_MIXED_INPUTS = 4
_FILLER_REPEATS = 3


def walk(task: Task, readings: Mapping[str, Reading], guesses: Mapping[str, Reading]) -> Trail:
    trail = Trail(task, readings, guesses, dict(task.values), dict(task.values))
    walker = _Walker(trail)
    for step in task.steps:
        trail.judgements[step.id] = walker.judge(step)
    return trail


def expect(step: Step, values: Values, task: Task) -> Expectation | None:
    try:
        return step.expect(values, task)
    except Undefined:
        return None


def settle(step: Step, reading: Reading | None, expected: Expectation, task: Task) -> Value:
    """What an answer hands on if it is right, and its repair if it is not."""
    handed = None if reading is None else step.accept(reading, expected, task)
    return step.repair(reading, expected) if handed is None else handed


class _Walker:
    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self.task = trail.task
        self.unslipped: dict[str, Value] = {}
        """For a wrong step, what the student would have had without that one slip."""

    def judge(self, step: Step) -> Judgement:
        trail = self.trail
        cause = NOBODY
        if trail.blame:
            cause = cause.union(*(trail.blame.get(name, ()) for name in step.inputs))
        corrected = expect(step, trail.corrected, self.task)
        own = expect(step, trail.own, self.task) if cause else corrected
        judgement = Judgement("missing", corrected, own, cause)
        reading = trail.readings.get(step.id)
        if isinstance(step, Check):
            self._check(step, reading, judgement)
        elif reading is None:
            self._blank(step, judgement)
        else:
            self._answered(step, reading, judgement)
        return judgement

    def _answered(self, step: Step, reading: Reading, judgement: Judgement) -> None:
        right = self._accept(step, reading, judgement.corrected)
        own = self._accept(step, reading, judgement.own) if judgement.cause else right
        chosen = right or own
        if chosen and isinstance(step, Part) and is_oversized(step, chosen, self.trail):
            right = own = None
            judgement.fault = "oversized"
        if right:
            judgement.status = "ok"
            if own is not right and isinstance(own, tuple) and isinstance(right, tuple):
                self._hand_on(step, right, hull(right, own), judgement.cause)
            else:
                self.trail.corrected[step.id] = self.trail.own[step.id] = right
            return
        repaired = self._repair(step, reading, judgement.corrected, self.trail.corrected)
        if judgement.cause and not judgement.fault:
            own = own or self._accept_mixed(step, reading, judgement)
        if own:
            judgement.status = "carried"
            self._hand_on(step, repaired, own, judgement.cause)
        else:
            self._wrong(step, reading, repaired, judgement)

    def _wrong(
        self, step: Step, reading: Reading, repaired: Value | None, judgement: Judgement
    ) -> None:
        judgement.status = "wrong"
        if step.id in self.trail.guesses:
            self._blank(step, judgement)
            return
        unslipped = repaired
        if judgement.cause:
            unslipped = self._repair(step, reading, judgement.own, self.trail.own) or repaired
        right = [value for value in (repaired, unslipped) if value]
        if self._is_carried_on(step, reading, right, judgement.own):
            written = step.as_written(reading, self.task)
            self._hand_on(step, repaired, written or unslipped, frozenset((step.id,)))
            if unslipped:
                self.unslipped[step.id] = unslipped
        else:
            self._hand_on(step, repaired, unslipped, judgement.cause)

    def _is_carried_on(
        self, step: Step, reading: Reading, right: list[Value], own: Expectation | None
    ) -> bool:
        """Junk is not followed, or a sheet of ones could be consistent with itself."""
        if not isinstance(reading, Number):
            return True
        if self._is_filler(reading.value):
            return False
        for value in right:
            size = middle(value) if isinstance(value, tuple) else 0
            if size and 1 / CARRY_FACTOR <= reading.value / size <= CARRY_FACTOR:
                return True
        if step.is_decision and own and is_in_another_unit(step, reading, own, self.task):
            return True
        return not right or explain_number(step, reading, self.trail) is not None

    def _is_filler(self, number: float) -> bool:
        numbers = [x.value for x in self.trail.readings.values() if isinstance(x, Number)]
        return numbers.count(number) > max(_FILLER_REPEATS, len(numbers) / 2)

    def _accept_mixed(self, step: Step, reading: Reading, judgement: Judgement) -> Value | None:
        """A student may carry one slip, and have made another only in copying a number out."""
        trail = self.trail
        names = sorted(step.inputs & trail.blame.keys() & trail.own.keys())[:_MIXED_INPUTS]
        options = [
            (trail.own[x], self.unslipped.get(x) or trail.corrected.get(x, trail.own[x]))
            for x in names
        ]
        for mixture in product(*options):
            values = trail.own | dict(zip(names, mixture, strict=True))
            if handed := self._accept(step, reading, expect(step, values, self.task)):
                judgement.cause = self._blame_for(step, values) or judgement.cause
                return handed
        return None

    def _blame_for(self, step: Step, taken: Values) -> frozenset[str]:
        trail, cause = self.trail, NOBODY
        for name in step.inputs & trail.blame.keys():
            if taken.get(name) == trail.own.get(name):
                cause |= trail.blame[name]
            elif name in self.unslipped:
                cause |= trail.judgements[name].cause
        return cause

    def _blank(self, step: Step, judgement: Judgement) -> None:
        trail = self.trail
        guess = trail.guesses.get(step.id)
        right = self._accept(step, guess, judgement.corrected)
        own = self._accept(step, guess, judgement.own) if judgement.cause else right
        chosen = right or own
        if chosen and isinstance(step, Part) and is_oversized(step, chosen, trail):
            right = own = None
        repaired = right or self._repair(step, guess, judgement.corrected, trail.corrected)
        if judgement.cause:
            own = own or right or self._repair(step, guess, judgement.own, trail.own)
        self._hand_on(step, repaired, own or repaired, judgement.cause)

    def _check(self, step: Check, reading: Reading | None, judgement: Judgement) -> None:
        corrected, own = judgement.corrected, judgement.own or judgement.corrected
        if corrected:
            self.trail.corrected[step.id] = corrected.value
        if reading is None:
            return
        if step.required and (own is None or own.value == FALSE):
            # An honest "no" is excused only where the design would pass without the slip.
            excused = reading is False and corrected is not None and corrected.value != FALSE
            if excused:
                judgement.status = "carried"
            else:
                judgement.status, judgement.fault = "wrong", "check-fails"
        elif self._accept(step, reading, corrected):
            judgement.status = "ok"
        else:
            judgement.status = "carried" if self._accept(step, reading, own) else "wrong"

    def _accept(
        self, step: Step, reading: Reading | None, expected: Expectation | None
    ) -> Value | None:
        if expected is None or reading is None:
            return None
        return step.accept(reading, expected, self.task)

    def _repair(
        self, step: Step, reading: Reading | None, expected: Expectation | None, values: Values
    ) -> Value | None:
        if expected is None:
            return None
        if isinstance(step, Part):
            return replacement(step, values, self.trail) or expected.value
        return step.repair(reading, expected)

    def _hand_on(
        self, step: Step, corrected: Value | None, own: Value | None, blame: frozenset[str]
    ) -> None:
        if corrected:
            self.trail.corrected[step.id] = corrected
        if own:
            self.trail.own[step.id] = own
        if blame and own != corrected:
            self.trail.blame[step.id] = blame

"""Why a decision, a verdict or the answer to a question is wrong."""

import math
from contextlib import suppress

from grader.i18n import _
from grader.marking.mistakes.options import other_options
from grader.marking.result import Mistake
from grader.marking.trail import Judgement, Trail
from grader.method import Row, Task
from grader.method.answers import Number, Reading
from grader.method.interval import Undefined, contains, exact
from grader.method.steps import (
    Check,
    Choice,
    Expectation,
    Option,
    Part,
    Question,
    Series,
    Size,
    Step,
    TableReading,
    Whole,
)

_UNIT_SCALES = (1e-6, 1e-3, 1e3, 1e6)


def reason_for(step: Step, reading: Reading, trail: Trail) -> Mistake | None:
    judgement = trail.judgements[step.id]
    if isinstance(step, Check):
        return _of_check(reading, judgement)
    if isinstance(step, Question) and isinstance(reading, frozenset):
        return _of_question(step, reading, trail.task)
    if isinstance(step, Option):
        return Mistake("not-permitted", _("This option is not among those that the task permits."))
    if judgement.own is None:
        return _no_value(step, trail)
    if isinstance(step, Part):
        return _of_part(step, reading, judgement, trail.task)
    if step.is_decision and isinstance(reading, Number):
        return _of_number(step, reading, judgement.own, trail)
    return None


def _of_check(verdict: Reading, judgement: Judgement) -> Mistake:
    if judgement.fault != "check-fails":
        hint = _("Your numbers do not give this verdict. Compare the two sides again.")
        return Mistake("wrong-verdict", hint)
    if judgement.own is None and judgement.corrected is None:
        hint = _("This check cannot be made with your design. Change the design.")
    elif verdict:
        hint = _("With your numbers this check fails, so the design must change.")
    else:
        hint = _("The check does fail, and then the design must change until it passes.")
    return Mistake("check-fails", hint)


def _of_question(step: Question, letters: frozenset[str], task: Task) -> Mistake | None:
    right = set(step.right_letters(task))
    if letters < right:
        return Mistake("missed-option", _("What you chose is right, but it is not all."))
    if letters & right:
        return Mistake("extra-option", _("Not everything that you chose is right."))
    return None


def _no_value(step: Step, trail: Trail) -> Mistake:
    if isinstance(step, TableReading | Series | Part) and step.inputs <= trail.own.keys():
        hint = _("Your numbers lie past the end of the table, so the design must change.")
        return Mistake("past-table-end", hint)
    hint = _("This step has no value with your numbers. Look again at the steps before it.")
    return Mistake("no-value", hint)


def _of_part(step: Part, reading: Reading, judgement: Judgement, task: Task) -> Mistake | None:
    part = step.as_written(reading, task)
    if judgement.fault == "oversized":
        return Mistake("oversized", _("This is oversized: a much smaller one passes every check."))
    if isinstance(part, Row) and part not in step.candidate_rows(task):
        wanted = [task.values[name] for name in step.match.values()]
        kind = ", ".join(row.name for row in wanted if isinstance(row, Row))
        return Mistake("wrong-kind", _("This is of another kind: you need “{kind}”.", kind=kind))
    return _too_small() if part else None


def is_in_another_unit(step: Step, number: Number, expected: Expectation, task: Task) -> bool:
    rescaled = filter(math.isfinite, (number.value * scale for scale in _UNIT_SCALES))
    return any(step.accept(Number(x), expected, task) for x in rescaled)


def _of_number(step: Step, number: Number, expected: Expectation, trail: Trail) -> Mistake | None:
    task, value = trail.task, number.value
    if is_in_another_unit(step, number, expected, task):
        return Mistake("power-of-ten", _("The value seems to be in another unit."))
    match step:
        case Size():
            return _too_small() if value < expected.bands[0][0] else _too_large()
        case Series():
            return _of_series(step, value, expected, task)
        case Choice():
            outside = Mistake("outside-range", _("The value is outside the permitted range."))
            return _of_other_range(step, number, trail) or outside
        case Whole() if value != round(value):
            return Mistake("not-whole", _("This must be a whole number."))
        case Whole():
            hint = _("This is not one of the two whole numbers next to the calculated value.")
            return Mistake("outside-range", hint)
        case TableReading():
            hint = _("The value is not between those of the two rows on either side of yours.")
            return Mistake("misread-table", hint)
    return None


def _of_series(step: Series, value: float, expected: Expectation, task: Task) -> Mistake:
    if not any(contains(exact(size), value) for size in (*step.sizes(task), *step.also)):
        return Mistake("not-in-series", _("This is not a value of the standard series."))
    hint = _("Take one of the two values of the series next to the calculated one.")
    return Mistake("too-small" if value < expected.bands[0][0] else "oversized", hint)


def _of_other_range(step: Choice, number: Number, trail: Trail) -> Mistake | None:
    for mistake, rule, values in other_options(step, trail):
        with suppress(Undefined):
            if rule.accept(number, rule.expect(values, trail.task), trail.task):
                return mistake
    return None


def _too_small() -> Mistake:
    return Mistake("too-small", _("This is too small: it is below the minimum."))


def _too_large() -> Mistake:
    return Mistake("oversized", _("This is too large: it is above the permitted range."))

"""Name the mistake behind a wrong step."""

import math

from grader.i18n import _
from grader.marking.mistakes.matching import gives
from grader.marking.result import Mistake
from grader.marking.trail import Trail
from grader.method.answers import Number, Reading
from grader.method.interval import Undefined, contains, middle
from grader.method.steps import Step
from grader.method.tolerance import DEFAULT_TOLERANCE, rounding_allowance

__all__ = ["diagnose", "explain_number", "gives"]


def diagnose(step: Step, reading: Reading, trail: Trail) -> Mistake | None:
    """For a wrong step of a finished trail."""
    return explain_number(step, reading, trail) if isinstance(reading, Number) else None


def explain_number(step: Step, number: Number, trail: Trail) -> Mistake | None:
    """Also asked during the walk, when the trail reaches only as far as the step before."""
    allowance = rounding_allowance(number)
    for mistake in step.mistakes:
        try:
            band = DEFAULT_TOLERANCE.around(mistake.formula.over(trail.own))
        except Undefined:
            continue
        if contains(band, number.value, allowance):
            return Mistake(mistake.id, str(mistake.hint))
    try:
        bands = step.expect(trail.own, trail.task).bands
    except Undefined:
        return None
    for band in () if step.is_decision else bands:
        if number.value * middle(band) > 0:
            scale = 10.0 ** round(math.log10(number.value / middle(band)))
            if scale != 1 and contains(band, number.value / scale, allowance / scale):
                return Mistake("power-of-ten", _("The digits are right; check the units."))
    return None

"""Try the likely mistakes on the student's own numbers."""

import math

from grader.i18n import _
from grader.marking.mistakes.derived import derived_guesses
from grader.marking.mistakes.matching import Guess, Target
from grader.marking.mistakes.options import other_options
from grader.marking.result import Mistake
from grader.marking.trail import Trail
from grader.method.answers import Number
from grader.method.interval import Undefined, contains, digit_unit, distance, middle
from grader.method.steps import Expectation, FormulaStep, Step

_ROUGHEST = 0.15
"""Further off than this share, a short number is a guess and no rounding."""


def explain_number(step: Step, number: Number, trail: Trail) -> Mistake | None:
    """Also asked during the walk, when the trail reaches only as far as the step before."""
    if not number.value:
        return None
    try:
        expected = step.expect(trail.own, trail.task)
    except Undefined:
        expected = None
    right = middle(expected.bands[0]) if expected and expected.bands else None
    target = Target(step, number, right)
    declared = (Guess(Mistake(x.id, str(x.hint)), x.formula) for x in step.mistakes)
    mistake = target.best(declared, trail.own)
    if mistake or step.is_decision:
        return mistake
    if expected and (mistake := _rescaled(target, expected) or _rough(step, number, expected)):
        return mistake
    # One digit, give or take its rounding, would fit some guess or other far too often.
    if number.last_digit > digit_unit(number.value, 2):
        target = Target(step, Number(number.value), right)
    derived = target.best(derived_guesses(step, trail.task), trail.own)
    return derived or _of_other_option(step, target, trail)


def _rescaled(target: Target, expected: Expectation) -> Mistake | None:
    for band in expected.bands:
        ratio = target.value / middle(band) if middle(band) else 0
        if 1e-30 < ratio < 1e30:
            scale = 10.0 ** round(math.log10(ratio))
            if scale != 1 and contains(band, target.value / scale, target.allowance / scale):
                hint = _("The digits are right, but the power of ten is not. Check the units.")
                return Mistake("power-of-ten", hint)
    return None


def _rough(step: Step, number: Number, expected: Expectation) -> Mistake | None:
    if not isinstance(expected.value, tuple):
        return None
    miss = distance(expected.value, number.value)
    if miss >= min(number.last_digit, _ROUGHEST * abs(number.value)):
        return None
    if isinstance(step, FormulaStep) and step.made:
        return Mistake("rough-rounding", _("This size may be rounded up, but not down."))
    hint = _("The value is rounded too roughly, or its last digits are cut off. Keep more digits.")
    return Mistake("rough-rounding", hint)


def _of_other_option(step: Step, target: Target, trail: Trail) -> Mistake | None:
    for mistake, rule, values in other_options(step, trail):
        if target.best((Guess(mistake, formula) for _key, formula in rule.formulas()), values):
            return mistake
    return None

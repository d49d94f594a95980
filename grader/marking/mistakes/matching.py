"""Whether a formula gives just what a student wrote."""

from grader.method.answers import Number
from grader.method.formulas import Formula
from grader.method.interval import Interval, Undefined, contains
from grader.method.rows import Values
from grader.method.steps import FormulaStep, Step
from grader.method.tolerance import Tolerance, rounding_allowance

# Room for π = 3.14. A step's own tolerance would let too many slips match by chance.
_CLOSE = Tolerance(0.12, relative=True)


def gives(formula: Formula, values: Values, number: Number, step: Step) -> bool:
    try:
        return rounds_to(formula.over(values), number, step)
    except Undefined:
        return False


def rounds_to(result: Interval, number: Number, step: Step) -> bool:
    decimals = step.decimals if isinstance(step, FormulaStep) else None
    return contains(_CLOSE.around(result), number.value, rounding_allowance(number, decimals))

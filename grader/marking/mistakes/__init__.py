"""Name the mistake behind a wrong step. No message gives an expected value away."""

from grader.marking.mistakes.numbers import explain_number
from grader.marking.mistakes.reasons import reason_for
from grader.marking.result import Mistake
from grader.marking.trail import Trail
from grader.method.answers import Number, Reading
from grader.method.steps import Step

__all__ = ["diagnose", "explain_number"]


def diagnose(step: Step, reading: Reading, trail: Trail) -> Mistake | None:
    """For a wrong step of a finished trail; ``None`` where nothing fits well."""
    explained = explain_number(step, reading, trail) if isinstance(reading, Number) else None
    return explained or reason_for(step, reading, trail)

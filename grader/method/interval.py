"""Arithmetic on intervals: each result holds every value that its operands could give.

An exact number is an interval of no width. A truth is ``TRUE``, ``FALSE`` or ``EITHER``.
Angles are in degrees.
"""

import math
from collections.abc import Callable

Interval = tuple[float, float]

TRUE: Interval = (1.0, 1.0)
FALSE: Interval = (0.0, 0.0)
EITHER: Interval = (0.0, 1.0)
NOISE = 1e-9
"""The relative error of binary arithmetic that no comparison may depend on."""
LARGEST = 1e100
"""An assignment's numbers stay below this, so that rounding and widening never overflow."""


class Undefined(ArithmeticError):
    """A value cannot be worked out from these numbers."""


def exact(number: float) -> Interval:
    return (number, number)


def middle(a: Interval) -> float:
    return (a[0] + a[1]) / 2


def hull(*intervals: Interval) -> Interval:
    return (min(a[0] for a in intervals), max(a[1] for a in intervals))


def contains(a: Interval, number: float, margin: float = 0.0) -> bool:
    margin += abs(number) * NOISE
    return a[0] - margin <= number <= a[1] + margin


def distance(a: Interval, number: float) -> float:
    return max(a[0] - number, number - a[1], 0.0)


def clamp(a: Interval, number: float) -> float:
    return min(max(number, a[0]), a[1])


def digit_unit(number: float, position: int) -> float:
    """One unit of a significant digit: 10 for the third digit of 1234."""
    return 10.0 ** (math.floor(math.log10(abs(number)) + NOISE) + 1 - position) if number else 0.0


def round_to(number: float, unit: float) -> float:
    """The nearest multiple, halves away from zero."""
    if not unit:
        return number
    return tidy(math.copysign(math.floor(abs(number) / unit * (1 + NOISE) + 0.5) * unit, number))


def round_up(number: float, unit: float) -> float:
    return tidy(math.ceil((number - abs(number) * NOISE) / unit) * unit)


def round_down(number: float, unit: float) -> float:
    return -round_up(-number, unit) + 0.0


def with_rounding(a: Interval, unit: float | None = None) -> Interval:
    """Also what an unwritten value becomes when it is rounded: to ``unit``, or to three digits."""
    low, high = a
    return (
        min(low, round_to(low, unit or digit_unit(low, 3))),
        max(high, round_to(high, unit or digit_unit(high, 3))),
    )


def tidy(number: float) -> float:
    return float(f"{number:.12g}")


def add(a: Interval, b: Interval) -> Interval:
    return (a[0] + b[0], a[1] + b[1])


def subtract(a: Interval, b: Interval) -> Interval:
    return (a[0] - b[1], a[1] - b[0])


def negate(a: Interval) -> Interval:
    return (-a[1], -a[0])


def multiply(a: Interval, b: Interval) -> Interval:
    if a[0] >= 0 and b[0] >= 0:
        return (a[0] * b[0], a[1] * b[1])
    products = (a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1])
    return (min(products), max(products))


def divide(a: Interval, b: Interval) -> Interval:
    if a[0] >= 0 and b[0] > 0:
        return (a[0] / b[1], a[1] / b[0])
    if b[0] <= 0 <= b[1]:
        raise Undefined
    return multiply(a, (1 / b[1], 1 / b[0]))


def power(a: Interval, b: Interval) -> Interval:
    if a[0] >= 1 and b[0] >= 0:
        return (math.pow(a[0], b[0]), math.pow(a[1], b[1]))
    corners = [math.pow(base, exponent) for base in a for exponent in b]
    if a[0] < 0 < a[1]:
        corners.append(math.pow(0, b[0]))
    return (min(corners), max(corners))


def absolute(a: Interval) -> Interval:
    return a if a[0] >= 0 else (max(0.0, -a[1]), max(-a[0], a[1]))


def least(*intervals: Interval) -> Interval:
    return (min(a[0] for a in intervals), min(a[1] for a in intervals))


def greatest(*intervals: Interval) -> Interval:
    return (max(a[0] for a in intervals), max(a[1] for a in intervals))


def square_root(a: Interval) -> Interval:
    return (math.sqrt(max(a[0], 0.0)), math.sqrt(a[1]))


def rising(function: Callable[[float], float]) -> Callable[[Interval], Interval]:
    return lambda a: (function(a[0]), function(a[1]))


def _meets(a: Interval, angle: float, period: float) -> bool:
    return math.ceil((a[0] - angle) / period) <= (a[1] - angle) / period


def sine(a: Interval) -> Interval:
    ends = (math.sin(math.radians(a[0])), math.sin(math.radians(a[1])))
    return (-1.0 if _meets(a, 270, 360) else min(ends), 1.0 if _meets(a, 90, 360) else max(ends))


def cosine(a: Interval) -> Interval:
    return sine((a[0] + 90, a[1] + 90))


def tangent(a: Interval) -> Interval:
    if _meets(a, 90, 180):
        raise Undefined
    return (math.tan(math.radians(a[0])), math.tan(math.radians(a[1])))


def arcsine(a: Interval) -> Interval:
    return (math.degrees(math.asin(max(a[0], -1.0))), math.degrees(math.asin(min(a[1], 1.0))))


def arccosine(a: Interval) -> Interval:
    return subtract(exact(90.0), arcsine(a))


def at_most(a: Interval, b: Interval) -> Interval:
    return (float(a[1] <= b[0] + abs(b[0]) * NOISE), float(a[0] <= b[1] + abs(b[1]) * NOISE))


def opposite(truth: Interval) -> Interval:
    return (1.0 - truth[1], 1.0 - truth[0])


def equal(a: Interval, b: Interval) -> Interval:
    return least(at_most(a, b), at_most(b, a))

"""Turn a checked syntax tree into a function of the values. Nothing is ever executed."""

import ast
import math
from collections.abc import Callable, Mapping
from itertools import pairwise
from operator import itemgetter
from typing import Any

from grader.method import interval
from grader.method.interval import FALSE, TRUE, Interval

# The loader has proved which names are numbers and which are rows.
Evaluator = Callable[[Mapping[str, Any]], Interval]

FUNCTIONS: dict[str, Callable[..., Interval]] = {
    "sqrt": interval.square_root,
    "cbrt": interval.rising(math.cbrt),
    "abs": interval.absolute,
    "min": interval.least,
    "max": interval.greatest,
    "sin": interval.sine,
    "cos": interval.cosine,
    "tan": interval.tangent,
    "asin": interval.arcsine,
    "acos": interval.arccosine,
    "atan": interval.rising(lambda x: math.degrees(math.atan(x))),
    "exp": interval.rising(math.exp),
    "ln": interval.rising(math.log),
    "lg": interval.rising(math.log10),
    "floor": interval.rising(lambda x: interval.round_down(x, 1)),
    "ceil": interval.rising(lambda x: interval.round_up(x, 1)),
}
OF_ANGLES = ("sin", "cos", "tan")
TO_ANGLES = ("asin", "acos", "atan")
ARITHMETIC: dict[type, Callable[[Interval, Interval], Interval]] = {
    ast.Add: interval.add,
    ast.Sub: interval.subtract,
    ast.Mult: interval.multiply,
    ast.Div: interval.divide,
    ast.Pow: interval.power,
}
COMPARISONS: dict[type, Callable[[Interval, Interval], Interval]] = {
    ast.LtE: interval.at_most,
    ast.GtE: lambda a, b: interval.at_most(b, a),
    ast.Lt: lambda a, b: interval.opposite(interval.at_most(b, a)),
    ast.Gt: lambda a, b: interval.opposite(interval.at_most(a, b)),
    ast.Eq: interval.equal,
    ast.NotEq: lambda a, b: interval.opposite(interval.equal(a, b)),
}


def evaluator(node: ast.expr) -> Evaluator:
    match node:
        case ast.Constant(value=int() | float() as number):
            return _fixed(float(number))
        case ast.Name(id=name):
            return _fixed(math.pi) if name == "pi" else itemgetter(name)
        case ast.Attribute(value=ast.Name(id=name), attr=column):
            return lambda values: interval.exact(values[name].numbers[column])
        case ast.BinOp(left, op, right):
            return _pair(ARITHMETIC[type(op)], evaluator(left), evaluator(right))
        case ast.UnaryOp(op, operand):
            return _call(interval.opposite if type(op) is ast.Not else interval.negate, [operand])
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _call(FUNCTIONS[name], arguments)
        case ast.BoolOp(op, operands):
            return _call(interval.least if type(op) is ast.And else interval.greatest, operands)
        case ast.Compare():
            return _comparison(node)
        case ast.IfExp(test, body, orelse):
            return _branch(evaluator(test), evaluator(body), evaluator(orelse))
    raise TypeError(ast.dump(node))


def _fixed(number: float) -> Evaluator:
    value = interval.exact(number)
    return lambda values: value


def _pair(
    operation: Callable[[Interval, Interval], Interval], left: Evaluator, right: Evaluator
) -> Evaluator:
    return lambda values: operation(left(values), right(values))


def _call(function: Callable[..., Interval], arguments: list[ast.expr]) -> Evaluator:
    first, *rest = parts = [evaluator(argument) for argument in arguments]
    if not rest:
        return lambda values: function(first(values))
    return lambda values: function(*[part(values) for part in parts])


def _comparison(node: ast.Compare) -> Evaluator:
    match node:
        case ast.Compare(left, [op], [ast.Constant(value=str() as word)]):
            same, other = (TRUE, FALSE) if type(op) is ast.Eq else (FALSE, TRUE)
            name, _, column = ast.unparse(left).partition(".")
            if column:
                return lambda values: same if values[name].words.get(column) == word else other
            return lambda values: same if values[name].id == word else other
    sides = pairwise(map(evaluator, [node.left, *node.comparators]))
    links = [_pair(COMPARISONS[type(op)], *pair) for op, pair in zip(node.ops, sides, strict=True)]
    if len(links) == 1:
        return links[0]
    return lambda values: interval.least(*[link(values) for link in links])


def _branch(test: Evaluator, body: Evaluator, orelse: Evaluator) -> Evaluator:
    def choose(values: Mapping[str, Any]) -> Interval:
        truth = test(values)
        if truth == TRUE:
            return body(values)
        return orelse(values) if truth == FALSE else interval.hull(body(values), orelse(values))

    return choose

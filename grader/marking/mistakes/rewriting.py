"""Change a formula's tree in one place, or in every place, leaving the original as it is."""

import ast
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


def in_each_place(
    node: ast.expr, changes: Callable[[ast.expr], Iterable[tuple[T, ast.expr]]]
) -> Iterator[tuple[T, ast.expr]]:
    """The whole tree once for each change that any of its nodes allows."""
    yield from changes(node)
    operands = _operands(node)
    for index, operand in enumerate(operands):
        for label, changed in in_each_place(operand, changes):
            yield label, _with(node, [*operands[:index], changed, *operands[index + 1 :]])


def everywhere(node: ast.expr, change: Callable[[ast.expr], ast.expr | None]) -> ast.expr:
    """``change`` gives ``None`` for a node that stays."""
    rebuilt = _with(node, [everywhere(operand, change) for operand in _operands(node)])
    return change(rebuilt) or rebuilt


def template(text: str, *parts: ast.expr) -> ast.expr:
    """An expression with ``parts`` put in for each ``{}``."""
    return ast.parse(text.format(*(f"({ast.unparse(x)})" for x in parts)), mode="eval").body


def _operands(node: ast.expr) -> list[ast.expr]:
    """Conditions and numeric exponents are not entered."""
    match node:
        case ast.BinOp(base, ast.Pow(), exponent) if not _reads_names(exponent):
            return [base]
        case ast.BinOp(left, _, right):
            return [left, right]
        case ast.UnaryOp(operand=operand):
            return [operand]
        case ast.Call(args=arguments):
            return arguments
        case ast.IfExp(body=body, orelse=orelse):
            return [body, orelse]
    return []


def _with(node: ast.expr, operands: list[ast.expr]) -> ast.expr:
    match node:
        case ast.BinOp(op=op, right=right):
            return ast.BinOp(operands[0], op, operands[1] if operands[1:] else right)
        case ast.UnaryOp(op=op):
            return ast.UnaryOp(op, operands[0])
        case ast.Call(func=function):
            return ast.Call(function, operands, [])
        case ast.IfExp(test=test):
            return ast.IfExp(test, *operands)
    return node


def _reads_names(node: ast.expr) -> bool:
    return any(isinstance(x, ast.Name) for x in ast.walk(node))

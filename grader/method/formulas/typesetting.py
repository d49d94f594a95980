"""Lay a formula out as mathematics, with symbols or with numbers put in."""

import ast
from collections.abc import Callable

from grader.i18n import N_, _, format_number
from grader.method.formulas.evaluation import OF_ANGLES
from grader.method.formulas.formula import Formula
from grader.notation import (
    Fenced,
    Fraction,
    Letter,
    Math,
    Operator,
    Root,
    Script,
    Upright,
    run,
)

Atom = Callable[[str, str], Math]
"""How to show a name, or a column of its row."""

_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Mult: "·",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SPELLINGS = {"tan": N_("tan"), "atan": N_("arctan"), "asin": N_("arcsin"), "acos": N_("arccos")}


def typeset(formula: Formula, atom: Atom) -> Math:
    return _Typesetter(atom).node(formula.tree)


def figure(shown: str, unit: str = "") -> Math:
    """A number inside a formula. Of all units, only degrees are written there."""
    text = Upright(shown.removeprefix("-") + ("°" if unit in ("deg", "°") else ""))
    return Fenced(run(Upright("−"), text)) if shown.startswith("-") else text


class _Typesetter:
    def __init__(self, atom: Atom) -> None:
        self.atom = atom

    def node(self, node: ast.expr) -> Math:
        match node:
            case ast.Constant(value=int() | float() as number):
                return figure(format_number(number, 12))
            case ast.Name(id=name):
                return Letter("π") if name == "pi" else self.atom(name, "")
            case ast.Attribute(value=ast.Name(id=name), attr=column):
                return self.atom(name, column)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.UnaryOp(ast.USub(), operand):
                return run(Upright("−"), self._factor(operand))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._function(name, arguments)
        return self._logic(node)

    def _arithmetic(self, node: ast.BinOp) -> Math:
        left, right = node.left, node.right
        match node.op:
            case ast.Div():
                return Fraction(self.node(left), self.node(right))
            case ast.Pow():
                base = self.node(left)
                if isinstance(base, Script) and base.above is None:
                    return Script(base.base, base.below, self.node(right))
                bare = isinstance(base, Letter | Upright | Fenced)
                return Script(base if bare else Fenced(base), above=self.node(right))
            case ast.Mult():
                return run(self._factor(left), Operator("·"), self._factor(right))
        return run(self.node(left), Operator(_SIGNS[type(node.op)]), self._factor(right))

    def _factor(self, node: ast.expr) -> Math:
        loose = isinstance(node, ast.UnaryOp) or (
            isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        )
        return Fenced(self.node(node)) if loose else self.node(node)

    def _function(self, name: str, arguments: list[ast.expr]) -> Math:
        body = _joined([self.node(argument) for argument in arguments], ";")
        if name in ("sqrt", "cbrt"):
            return Root(body, 2 if name == "sqrt" else 3)
        if name in _FENCES:
            return Fenced(body, _FENCES[name][0], _FENCES[name][1])
        if name in OF_ANGLES and isinstance(arguments[0], ast.Constant):
            body = run(body, Upright("°"))
        return run(Upright(_(_SPELLINGS[name]) if name in _SPELLINGS else name), Fenced(body))

    def _logic(self, node: ast.expr) -> Math:
        match node:
            case ast.Compare(left, ops, others):
                line = self.node(left)
                for op, other in zip(ops, others, strict=True):
                    line = run(line, Operator(_SIGNS[type(op)]), self.node(other))
                return line
            case ast.BoolOp(op, operands):
                parts = [
                    Fenced(self.node(x)) if isinstance(x, ast.BoolOp) else self.node(x)
                    for x in operands
                ]
                return _joined(parts, _("and") if isinstance(op, ast.And) else _("or"))
            case ast.UnaryOp(operand=operand):
                return run(Upright(_("not")), Fenced(self.node(operand)))
            case ast.IfExp(test, body, orelse):
                first = run(self.node(body), Operator(_("if")), self.node(test))
                return Fenced(run(first, Operator(_("else")), self.node(orelse)))
        return Upright(str(ast.literal_eval(node)))


def _joined(parts: list[Math], sign: str) -> Math:
    line = parts[0]
    for part in parts[1:]:
        line = run(line, Operator(sign), part)
    return line

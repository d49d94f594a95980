"""Parse a formula against the short list of what the language allows."""

import ast
import math
import re
import warnings
from typing import NamedTuple

from grader.i18n import _
from grader.method.formulas.evaluation import ARITHMETIC, COMPARISONS, FUNCTIONS, evaluator

MAX_DEPTH = 40

_SIGNS = str.maketrans(
    {"^": "**", "·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
    | {"²": "**2", "³": "**3"}
)
_QUOTED = re.compile(r"""("[^"]*"|'[^']*')""")
_UNQUOTED_HASH = re.compile(r"""(?:"[^"]*"|'[^']*'|[^"'#])*#""")


class Reference(NamedTuple):
    """A use of a name or of its row's column; ``word`` is the text that it is compared with."""

    name: str
    column: str = ""
    word: str | None = None


def parse(source: str, *, condition: bool) -> tuple[ast.expr, tuple[Reference, ...]]:
    text = " ".join(_with_python_signs(source).split())
    try:
        if _UNQUOTED_HASH.match(text):
            raise SyntaxError
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ValueError(
            _(
                "cannot read the formula “{formula}”; check its brackets, "
                "write * for every product and a dot for decimals",
                formula=source,
            )
        ) from None
    checker = _Checker()
    (checker.truth if condition else checker.number)(tree, 0)
    return tree, tuple(dict.fromkeys(checker.references))


def _with_python_signs(source: str) -> str:
    """A name in quotes, such as "40×7", stays as it is."""
    pieces = _QUOTED.split(source)
    pieces[::2] = [unquoted.translate(_SIGNS) for unquoted in pieces[::2]]
    return "".join(pieces)


class _Checker:
    def __init__(self) -> None:
        self.references: list[Reference] = []

    def number(self, node: ast.expr, depth: int) -> None:
        known = len(self.references)
        for operand in self._operands(node, _deeper(depth)):
            self.number(operand, depth + 1)
        if len(self.references) == known:
            _require_finite(node)

    def _operands(self, node: ast.expr, depth: int) -> list[ast.expr]:
        match node:
            case ast.Constant(value=number) if type(number) in (int, float):
                return []
            case ast.Name(id="pi"):
                return []
            case ast.Name() | ast.Attribute():
                self.references.append(_reference(node))
                return []
            case ast.BinOp(left, op, right) if type(op) in ARITHMETIC:
                return [left, right]
            case ast.UnaryOp(ast.USub(), operand):
                return [operand]
            case ast.Call(ast.Name(id=name), arguments, []):
                _require_function(name, len(arguments))
                return arguments
            case ast.IfExp(test, body, orelse):
                self.truth(test, depth)
                return [body, orelse]
            case ast.Tuple():
                raise ValueError(_("the formula has a comma; write 0.5, not 0,5"))
        raise _not_allowed(node)

    def truth(self, node: ast.expr, depth: int) -> None:
        depth = _deeper(depth)
        match node:
            case ast.BoolOp(values=operands):
                for operand in operands:
                    self.truth(operand, depth)
            case ast.UnaryOp(ast.Not(), operand):
                self.truth(operand, depth)
            case ast.Compare(left, [ast.Eq() | ast.NotEq()], [ast.Constant(value=str() as word)]):
                self.references.append(_reference(left)._replace(word=word))
            case ast.Compare(left, ops, others) if all(type(op) in COMPARISONS for op in ops):
                for operand in (left, *others):
                    self.number(operand, depth)
            case _:
                raise ValueError(_('this is not a condition; write one like a <= b or kind == "a"'))


def _deeper(depth: int) -> int:
    if depth >= MAX_DEPTH:
        raise ValueError(_("the formula is nested too deeply; split it into steps"))
    return depth + 1


def _reference(node: ast.expr) -> Reference:
    match node:
        case ast.Name(id=name):
            return Reference(name)
        case ast.Attribute(value=ast.Name(id=name), attr=column) if not column.startswith("_"):
            return Reference(name, column)
    raise _not_allowed(node)


def _require_function(name: str, arguments: int) -> None:
    if name not in FUNCTIONS:
        raise ValueError(
            _("there is no function {name}; use {known}", name=name, known=", ".join(FUNCTIONS))
        )
    if not (arguments >= 2 if name in ("min", "max") else arguments == 1):
        raise ValueError(
            _("{name} has the wrong number of arguments; write decimals with a dot", name=name)
        )


def _require_finite(node: ast.expr) -> None:
    try:
        finite = all(map(math.isfinite, evaluator(node)({})))
    except (ArithmeticError, ValueError):
        finite = False
    if not finite:
        raise ValueError(
            _("“{part}” is too large or has no value; check its numbers", part=_excerpt(node))
        )


def _not_allowed(node: ast.expr) -> ValueError:
    return ValueError(
        _(
            "“{part}” is not allowed in a formula; use numbers, ids, + - * / ^ and functions",
            part=_excerpt(node),
        )
    )


def _excerpt(node: ast.expr) -> str:
    try:
        return ast.unparse(node)[:60]
    except (RecursionError, ValueError):
        return "…"

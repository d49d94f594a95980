"""What can go wrong at one node of a formula."""

import ast
import math
from collections.abc import Iterator

from grader.i18n import _
from grader.marking.mistakes.rewriting import everywhere, template
from grader.marking.result import Mistake
from grader.method import Task
from grader.method.formulas import Formula
from grader.method.formulas.evaluation import OF_ANGLES
from grader.method.formulas.typesetting import typeset
from grader.notation import Upright, plain

Change = tuple[Mistake, ast.expr]

_MISTAKEN_FOR = {
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("sin", "cos"),
    "asin": ("acos", "atan"),
    "acos": ("asin",),
    "atan": ("asin", "tan"),
    "ln": ("lg",),
    "lg": ("ln",),
    "min": ("max",),
    "max": ("min",),
}
_OTHER_POWERS = {"2": (3,), "3": (2, 4), "4": (2, 3)}
_INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan"}


def is_product(tree: ast.expr) -> bool:
    """Whether scaling an input by a power of ten only scales the result by one."""
    match tree:
        case ast.BinOp(left, ast.Mult() | ast.Div(), right):
            return is_product(left) and is_product(right)
        case ast.BinOp(base, ast.Pow(), ast.Constant(value=int())):
            return is_product(base)
    return isinstance(tree, ast.Name | ast.Attribute | ast.Constant)


def dropped_factors(task: Task, node: ast.expr) -> Iterator[Change]:
    match node:
        case ast.BinOp(left, ast.Mult(), right):
            pairs = [(left, right), (right, left)]
        case ast.BinOp(left, ast.Div(), right):
            pairs = [(right, left)]
        case _:
            return
    for factor, rest in pairs:
        if _is_power_of_ten(factor):
            hint = _("A factor that converts units is missing. Check the units.")
            yield Mistake("power-of-ten", hint), rest
        elif _is_single(factor):
            shown = plain(typeset(Formula(ast.unparse(factor)), task.sign))
            hint = _("This comes out if {factor} is left out of the formula.", factor=shown)
            yield Mistake("dropped-factor", hint), rest


def _is_single(factor: ast.expr) -> bool:
    match factor:
        case ast.Call(ast.Name(id=name), [argument]) if name in OF_ANGLES:
            return _is_single(argument)
    return isinstance(factor, ast.Name | ast.Attribute | ast.Constant)


def _is_power_of_ten(factor: ast.expr) -> bool:
    match factor:
        case ast.Constant(value=int() | float() as number):
            return number > 0 and abs(math.log10(number)) in (3, 6, 9)
        case ast.BinOp(ast.Constant(value=10), ast.Pow(), ast.Constant() | ast.UnaryOp()):
            return True
    return False


def roots_and_powers(node: ast.expr) -> Iterator[Change]:
    no_root = Mistake("dropped-root", _("The root has not been taken."))
    wrong_root = Mistake("wrong-root", _("A square root and a cube root are mixed up."))
    match node:
        case ast.Call(ast.Name(id="sqrt" | "cbrt" as name), [body]):
            yield no_root, body
            yield wrong_root, template("cbrt({})" if name == "sqrt" else "sqrt({})", body)
        case ast.BinOp(base, ast.Pow(), ast.Constant(value=0.5) | ast.BinOp(op=ast.Div())):
            yield no_root, base
            yield wrong_root, template("sqrt({})", base)
            yield wrong_root, template("cbrt({})", base)
        case ast.BinOp(base, ast.Pow(), exponent) if not _is_power_of_ten(node):
            yield _no_power(), base
            wrong = Mistake("wrong-power", _("A value is raised to the wrong power."))
            for other in _OTHER_POWERS.get(ast.unparse(exponent), ()):
                yield wrong, ast.BinOp(base, ast.Pow(), ast.Constant(other))


def all_powers_dropped(tree: ast.expr) -> Iterator[Change]:
    def bare(node: ast.expr) -> ast.expr | None:
        match node:
            case ast.BinOp(base, ast.Pow(), ast.Constant(value=2 | 3)):
                return None if _is_power_of_ten(node) else base
        return None

    yield _no_power(), everywhere(tree, bare)


def _no_power() -> Mistake:
    return Mistake("dropped-power", _("A value has not been raised to its power."))


def wrong_functions(node: ast.expr) -> Iterator[Change]:
    if not isinstance(node, ast.Call) or not isinstance(node.func, ast.Name):
        return
    name = node.func.id
    if name in _INVERSES:
        shown = _spelt(_INVERSES[name])
        hint = _("This is {function} of the angle, and not the angle itself.", function=shown)
        yield Mistake("wrong-function", hint), node.args[0]
    if name == "atan":
        yield _upside_down(), template("atan(1 / {})", node.args[0])
    for other in _MISTAKEN_FOR.get(name, ()):
        used, right = _spelt(other), _spelt(name)
        hint = _("This comes out with {used} in place of {right}.", used=used, right=right)
        yield Mistake("wrong-function", hint), ast.Call(ast.Name(other), node.args, [])


def _spelt(function: str) -> str:
    """As the sheet prints it in the current language."""
    if function in ("min", "max"):
        return function
    call = typeset(Formula(f"{function}(x)"), lambda name, _column: Upright(name))
    return plain(call).removesuffix("(x)")


def wrong_signs(node: ast.expr) -> Iterator[Change]:
    match node:
        case ast.BinOp(left, ast.Add(), right):
            hint = _("A term is subtracted where it should be added.")
            yield Mistake("wrong-sign", hint), ast.BinOp(left, ast.Sub(), right)
        case ast.BinOp(left, ast.Sub(), right):
            hint = _("A term is added where it should be subtracted.")
            yield Mistake("wrong-sign", hint), ast.BinOp(left, ast.Add(), right)


def wrong_operations(node: ast.expr) -> Iterator[Change]:
    swapped = Mistake("wrong-operation", _("Multiplication and division are mixed up."))
    match node:
        case ast.BinOp(left, ast.Mult(), right):
            yield swapped, ast.BinOp(left, ast.Div(), right)
        case ast.BinOp(left, ast.Div(), right):
            yield swapped, ast.BinOp(left, ast.Mult(), right)
            yield _upside_down(), ast.BinOp(right, ast.Div(), left)
            if isinstance(right, ast.BinOp) and not isinstance(right.op, ast.Pow):
                hint = _("The denominator was typed into the calculator without its brackets.")
                typed = template("{} / " + ast.unparse(right), left)
                yield Mistake("dropped-brackets", hint), typed


def _upside_down() -> Mistake:
    return Mistake("wrong-operation", _("A fraction is upside down."))


def dropped_terms(node: ast.expr) -> Iterator[Change]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        mistake = Mistake("dropped-term", _("One term of the formula is left out."))
        yield mistake, node.left
        yield mistake, node.right

"""A formula as the rest of the engine sees it."""

import ast
from collections.abc import Iterator
from typing import ClassVar, Self

from grader.i18n import _
from grader.method.fields import Parsed
from grader.method.formulas.evaluation import evaluator
from grader.method.formulas.syntax import Reference, parse
from grader.method.interval import LARGEST, TRUE, Interval, Undefined, middle
from grader.method.rows import Values

MAX_LENGTH = 600


class Formula(Parsed):
    """An expression that gives a number. Angles are in degrees."""

    __slots__ = ("_evaluate", "names", "references", "source", "tree")
    is_condition: ClassVar[bool] = False

    def __init__(self, source: str) -> None:
        self.source = source
        self.tree, self.references = parse(source, condition=self.is_condition)
        self.names = frozenset(reference.name for reference in self.references)
        self._evaluate = evaluator(self.tree)

    @classmethod
    def parse(cls, written: object) -> Self:
        if not isinstance(written, str):
            raise ValueError(_("this is not a formula; write one line, with round brackets only"))
        if len(written) > MAX_LENGTH:
            cause = _(
                "the formula is over {limit} characters long; split it into steps", limit=MAX_LENGTH
            )
            raise ValueError(cause)
        return cls(written)

    def __reduce__(self) -> tuple[type[Self], tuple[str]]:
        return type(self), (self.source,)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.source!r})"

    def over(self, values: Values) -> Interval:
        """Every result that the values' intervals allow. Raises ``Undefined`` if there is none."""
        try:
            result = self._evaluate(values)
        except (KeyError, ValueError, ArithmeticError) as error:
            raise Undefined from error
        if not (abs(result[0]) < LARGEST and abs(result[1]) < LARGEST):
            raise Undefined
        return result

    def at(self, values: Values) -> float:
        return middle(self.over(values))

    @property
    def cell(self) -> Reference | None:
        """The table cell that the formula only copies, if it does."""
        return self.references[0] if isinstance(self.tree, ast.Attribute) else None

    @property
    def is_copy(self) -> bool:
        """Whether the formula is one name or one cell, with no arithmetic."""
        return isinstance(self.tree, ast.Name | ast.Attribute)

    @property
    def uses_pi(self) -> bool:
        return any(isinstance(node, ast.Name) and node.id == "pi" for node in ast.walk(self.tree))

    def branch_conditions(self) -> Iterator["Condition"]:
        return (Condition(ast.unparse(branch.test)) for branch in self._branches())

    def _branches(self) -> list[ast.IfExp]:
        nodes = ast.walk(self.tree) if "if" in self.source else ()
        return [node for node in nodes if isinstance(node, ast.IfExp)]

    def settled(self, known: Values) -> Self:
        """Keep only the branch that applies wherever the known values decide an ``if``."""
        if not self._branches():
            return self
        copy = ast.parse(ast.unparse(self.tree), mode="eval")
        try:
            return type(self)(ast.unparse(_Settler(known).visit(copy)))
        except ValueError:
            # The branch leaves a part such as 1 / 0, which is for the solver to report.
            return self


class Condition(Formula):
    """An expression that is true or false."""

    __slots__ = ()
    is_condition = True

    def holds(self, values: Values) -> bool:
        try:
            return self.over(values) == TRUE
        except Undefined:
            return False


class _Settler(ast.NodeTransformer):
    def __init__(self, known: Values) -> None:
        self.known = known

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        test = Condition(ast.unparse(node.test))
        if not test.names <= self.known.keys():
            return self.generic_visit(node)
        branch: ast.AST = self.visit(node.body if test.holds(self.known) else node.orelse)
        return branch

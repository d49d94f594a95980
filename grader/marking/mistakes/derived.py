"""The mistakes that any formula invites, worked out from its tree."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice

from grader.i18n import _
from grader.marking.mistakes import arithmetic
from grader.marking.mistakes.arithmetic import Change
from grader.marking.mistakes.matching import Guess
from grader.marking.mistakes.neighbours import Known, known, neighbours
from grader.marking.mistakes.rewriting import everywhere, in_each_place, template
from grader.marking.result import Mistake
from grader.method import Task
from grader.method.formulas import Formula
from grader.method.formulas.evaluation import OF_ANGLES, TO_ANGLES
from grader.method.steps import Step

_MOST_PER_FORMULA = 120
_DEGREES = ("deg", "°", "degree")


def derived_guesses(step: Step, task: Task) -> tuple[Guess, ...]:
    """The likeliest first."""

    def derive() -> tuple[Guess, ...]:
        guesses: dict[str, Guess] = {}
        for _key, formula in step.formulas():
            right = ast.unparse(formula.tree)
            for mistake, tree in islice(_changes(formula, step, task), _MOST_PER_FORMULA):
                source = ast.unparse(tree)
                if source != right and source not in guesses:
                    with suppress(ValueError):
                        guesses[source] = Guess(mistake, Formula(source))
        return tuple(guesses.values())

    return task.plan.remembered((derived_guesses, step), derive)


def _changes(formula: Formula, step: Step, task: Task) -> Iterator[Change]:
    tree = formula.tree
    inputs = [known(task, x.name, x.column) for x in formula.references if x.word is None]
    yield from in_each_place(tree, partial(arithmetic.dropped_factors, task))
    yield from _radians(tree, step)
    yield from _neighbours(tree, inputs, step, task)
    yield from in_each_place(tree, arithmetic.roots_and_powers)
    yield from arithmetic.all_powers_dropped(tree)
    yield from in_each_place(tree, arithmetic.wrong_functions)
    for mistake, changed in in_each_place(tree, arithmetic.wrong_signs):
        yield mistake, changed
        # Students drop a minus that makes no sense.
        yield mistake, ast.UnaryOp(ast.USub(), changed)
    yield from in_each_place(tree, arithmetic.dropped_terms)
    yield from _units(tree, inputs)
    yield from in_each_place(tree, arithmetic.wrong_operations)
    yield (
        Mistake("wrong-sign", _("The digits are right, but the sign is not.")),
        template("-{}", tree),
    )


def _radians(tree: ast.expr, step: Step) -> Iterator[Change]:
    def rewritten(functions: tuple[str, ...], text: str, node: ast.expr) -> ast.expr | None:
        match node:
            case ast.Call(ast.Name(id=name), [argument]) if name in functions:
                return template(text.replace("FUNCTION", name), argument)
        return None

    in_radians = _("The angle is in radians, and degrees are needed.")
    if step.unit in _DEGREES:
        yield Mistake("radians", in_radians), template("{} * pi / 180", tree)
    elif step.unit in ("rad", "radian"):
        hint = _("The angle is in degrees, and radians are needed.")
        yield Mistake("radians", hint), template("{} * 180 / pi", tree)
    for functions, text, hint in (
        (TO_ANGLES, "FUNCTION({}) * pi / 180", in_radians),
        (OF_ANGLES, "FUNCTION({} * 180 / pi)", _("The calculator took degrees for radians.")),
        (OF_ANGLES, "FUNCTION({} * pi / 180)", _("The calculator took radians for degrees.")),
    ):
        yield Mistake("radians", hint), everywhere(tree, partial(rewritten, functions, text))


def _neighbours(tree: ast.expr, inputs: list[Known], step: Step, task: Task) -> Iterator[Change]:
    def taken_for(used: Known, right: Known) -> Mistake:
        hint = _(
            "This is {used}, and the step asks for {right}.", used=used.label, right=right.label
        )
        return Mistake("neighbouring-quantity", hint)

    for right in inputs:
        for used in neighbours(right, step, task):
            hint = _(
                "This comes out with {used} in place of {right}.",
                used=used.label,
                right=right.label,
            )
            mistake = Mistake("neighbouring-quantity", hint)
            if isinstance(tree, ast.Name | ast.Attribute):
                mistake = taken_for(used, right)
            yield mistake, _replaced(tree, right, used.source)
    asked = Known(step.id, step)
    for used in neighbours(asked, step, task)[:1]:
        yield taken_for(used, asked), template(used.source)


def _units(tree: ast.expr, inputs: list[Known]) -> Iterator[Change]:
    """Under a root or in a sum, a wrong unit changes the digits as well as the power of ten."""
    if arithmetic.is_product(tree):
        return
    for used in inputs:
        if used.quantity.unit not in ("", "%", *_DEGREES):
            hint = _(
                "{name} is put in with the wrong power of ten. Check its unit.", name=used.label
            )
            for scale in ("/ 1000", "* 1000"):
                yield Mistake("power-of-ten", hint), _replaced(tree, used, f"{used.source} {scale}")


def _replaced(tree: ast.expr, old: Known, source: str) -> ast.expr:
    def change(node: ast.expr) -> ast.expr | None:
        is_old = isinstance(node, ast.Name | ast.Attribute) and ast.unparse(node) == old.source
        return template(source) if is_old else None

    return everywhere(tree, change)

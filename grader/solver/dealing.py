"""Give students variants: the table's rows first, then derived ones."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from grader.errors import InputError
from grader.i18n import _
from grader.method import Assignment, Givens
from grader.method.interval import contains
from grader.method.steps import FormulaStep
from grader.solver.derived import derive, identity
from grader.solver.reference import NoDesign, solve
from grader.solver.solution import Solution

_SHUFFLES = 9973


@dataclass(frozen=True, slots=True)
class Variant:
    """``shuffle`` gives students who share a number different orders of options."""

    number: int
    givens: Givens
    shuffle: int = 0


@dataclass(frozen=True, slots=True)
class Deal:
    variants: tuple[Variant, ...]
    warnings: tuple[str, ...]


def deal(
    assignment: Assignment,
    pins: Sequence[int | None],
    taken: Sequence[Variant] = (),
    *,
    seed: int = 0,
    individual: bool = False,
    table_only: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Deal:
    """A variant for each of ``pins``: the number pinned, or the next free one for ``None``."""
    table = assignment.variants
    # With no givens to vary, the variant's number is all that differs.
    table_only = table_only and bool(assignment.givens)
    if table_only and (individual or not table):
        raise InputError(_("keeping to the table needs a table, and rules out individual variants"))
    known = {**table, **{variant.number: variant.givens for variant in taken}}
    holders = Counter(variant.number for variant in taken)
    held = holders + Counter(pin for pin in pins if pin is not None)
    if table_only:
        free = _round_and_round(assignment, held)
    else:
        free = _never_twice(assignment, known, held, individual)
    numbers = [next(free) if pin is None else pin for pin in pins]
    new = [number for number in dict.fromkeys(numbers) if number not in known]
    if table_only and new:
        raise InputError(_("the table has no variant {number}", number=new[0]))
    warnings = _derive_into(known, new, assignment, seed if individual else None, progress)
    variants = []
    for number in numbers:
        shuffle = (seed % _SHUFFLES if individual else 0) + holders[number]
        variants.append(Variant(number, known[number], shuffle))
        holders[number] += 1
    if shared := sorted({pin for pin in pins if pin is not None and holders[pin] > 1}):
        listed = ", ".join(map(str, shared))
        warnings.append(
            _("the roster gives these variants to several students: {list}", list=listed)
        )
    return Deal(tuple(variants), tuple(warnings))


def indistinguishable(one: Solution, other: Solution) -> bool:
    """Whether one variant's calculated answers would all pass for the other's."""
    if one.task.plan.by_id.keys() != other.task.plan.by_id.keys():
        return False
    pairs = [(one[x.id], other[x.id]) for x in one.task.steps if isinstance(x, FormulaStep)]
    return bool(pairs) and all(
        isinstance(a.value, float)
        and b.low is not None
        and b.high is not None
        and contains((b.low, b.high), a.value)
        for a, b in pairs
    )


def _round_and_round(assignment: Assignment, held: Counter[int]) -> Iterator[int]:
    while True:
        number = min(assignment.variants, key=held.__getitem__)
        held[number] += 1
        yield number


def _never_twice(
    assignment: Assignment, known: dict[int, Givens], held: Counter[int], individual: bool
) -> Iterator[int]:
    used = {identity(known[number]) for number in held if number in known}
    rows = {} if individual else assignment.variants
    for number, givens in rows.items():
        if number not in held and identity(givens) not in used:
            used.add(identity(givens))
            yield number
    number = max(assignment.variants, default=0)
    while True:
        number += 1
        if number not in held:
            yield number


def _derive_into(
    known: dict[int, Givens],
    numbers: Sequence[int],
    assignment: Assignment,
    seed: int | None,
    progress: Callable[[int, int], None] | None,
) -> list[str]:
    if not assignment.givens:
        known.update((number, {}) for number in numbers)
        return []
    derived = derive(assignment, list(known.values()), len(numbers), seed)
    solved: dict[object, Solution] = {}
    alike = 0
    for done, number in enumerate(numbers):
        solution, nearest = next(derived, (None, None))
        if solution is None:
            raise InputError(
                _(
                    "the ranges of the givens allow only {found} more solvable variants, and "
                    "{needed} are needed; widen them, or keep to the table with --table-only",
                    found=done,
                    needed=len(numbers),
                )
            )
        known[number] = solution.task.givens
        solved[identity(known[number])] = solution
        if nearest is not None:
            neighbour = solved.get(identity(nearest)) or _solved(assignment, nearest)
            alike += bool(neighbour and indistinguishable(solution, neighbour))
        if progress:
            progress(done + 1, len(numbers))
    if not alike:
        return []
    return [
        _(
            "the class is so large that some variants ({count}) have answers inside a "
            "neighbour's tolerance; copying between those cannot be seen",
            count=alike,
        )
    ]


def _solved(assignment: Assignment, givens: Givens) -> Solution | None:
    try:
        return solve(assignment.task(None, givens))
    except NoDesign:
        return None

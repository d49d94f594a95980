"""Derived variants: each as far from the earlier ones as it can be, and proved solvable."""

import math
import random
from collections.abc import Iterator, Sequence

from grader.errors import GraderError
from grader.method import Assignment, Givens
from grader.solver.grid import FINEST_LEVEL, Grid
from grader.solver.reference import solve
from grader.solver.search import BUDGET
from grader.solver.solution import Solution

_LEAST_POOL = 1500
_MOST_UNSOLVABLE = 300
# With this much room, two courses' seeds share few variants.
_INDIVIDUAL_ROOM = 30


def derive(
    assignment: Assignment, earlier: Sequence[Givens], count: int, seed: int | None
) -> Iterator[tuple[Solution, Givens | None]]:
    """New variants, each with the earlier one nearest to it, until the ranges are used up.

    ``count`` is how many will be asked for. A ``seed`` makes them differ from another course's.
    """
    rng = random.Random(seed or 0)
    known = list(earlier)
    seen = {identity(givens) for givens in known}
    unsolvable = 0
    for grid in _grids(assignment, 0 if seed is None else count * _INDIVIDUAL_ROOM):
        size = max(3 * count, _LEAST_POOL if seed is None else 20)
        while pool := [x for x in grid.sample(size + len(known), rng) if identity(x) not in seen]:
            allowed = [givens for givens in pool if _is_allowed(assignment, givens)]
            spread = _Spread(allowed, known)
            for givens, nearest in spread:
                seen.add(identity(givens))
                if solution := _proved(assignment, givens):
                    unsolvable = 0
                    spread.keep()
                    known.append(givens)
                    yield solution, nearest
                elif (unsolvable := unsolvable + 1) >= _MOST_UNSOLVABLE:
                    return
            if not allowed:
                break


def identity(givens: Givens) -> frozenset[tuple[str, float | str]]:
    return frozenset(givens.items())


def _grids(assignment: Assignment, least_size: int) -> list[Grid]:
    grids = [Grid(assignment, level) for level in range(FINEST_LEVEL + 1)]
    distinct = list({grid.size: grid for grid in reversed(grids)}.values())[::-1]
    return [grid for grid in distinct if grid.size >= least_size] or distinct[-1:]


def _is_allowed(assignment: Assignment, givens: Givens) -> bool:
    try:
        return not assignment.broken_constraints(givens)
    except GraderError:
        return False


def _proved(assignment: Assignment, givens: Givens) -> Solution | None:
    try:
        return solve(assignment.task(None, givens), budget=BUDGET // 30)
    except GraderError:
        return None


class _Spread:
    """Goes through a pool, always to the point farthest from all those that were kept."""

    def __init__(self, pool: Sequence[Givens], known: Sequence[Givens]) -> None:
        import numpy

        self._pool = pool
        self._all = [*pool, *known]
        self._axes = numpy.array(_coordinates(self._all), dtype=numpy.float32)
        self._distance = numpy.full(len(pool), numpy.inf, dtype=numpy.float32)
        self._nearest = numpy.full(len(pool), -1)
        if pool:
            for index in range(len(pool), len(self._all)):
                self._current = index
                self.keep()

    def __iter__(self) -> Iterator[tuple[Givens, Givens | None]]:
        for _count in self._pool:
            self._current = index = int(self._distance.argmax())
            self._distance[index] = -1
            nearest = self._nearest[index]
            yield self._pool[index], self._all[nearest] if nearest >= 0 else None

    def keep(self) -> None:
        """Later points must also be far from the one last yielded."""
        offsets = self._axes[:, : len(self._pool)] - self._axes[:, self._current, None]
        distance = (offsets * offsets).sum(axis=0)
        closer = distance < self._distance
        self._distance[closer] = distance[closer]
        self._nearest[closer] = self._current


def _coordinates(points: Sequence[Givens]) -> list[list[float]]:
    """Axes from 0 to 1, by ratios where they can be: tolerances are relative too."""
    axes = [[0.0] * len(points)]
    for name in points[0] if points else ():
        values = [point[name] for point in points]
        numbers = [value for value in values if not isinstance(value, str)]
        if not numbers:
            axes += [[0.5 * (x == option) for x in values] for option in dict.fromkeys(values)]
            continue
        if min(numbers) > 0:
            numbers = [math.log(number) for number in numbers]
        low, span = min(numbers), max(numbers) - min(numbers) or 1
        axes.append([(number - low) / span for number in numbers])
    return axes

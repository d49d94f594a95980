"""Find, for what a student left blank, lawful values that fit their later answers."""

import heapq
from collections.abc import Iterator, Mapping
from itertools import count, islice

from grader.marking.design import design_faults
from grader.marking.fitting import fitting_guesses
from grader.marking.trail import Trail
from grader.marking.walk import walk
from grader.method import Task
from grader.method.answers import Reading
from grader.method.steps import Step

_MOST_WALKS = 600
_PATIENCE = 25
"""How many leads are followed without a gain before the search ends."""
_TROUBLES_AT_ONCE = 6

Rank = tuple[int, int, int]
Guesses = Mapping[str, Reading]


def best_trail(task: Task, readings: Mapping[str, Reading]) -> Trail:
    """The walk that is kindest to the student: fewest wrong steps, then fewest carried."""
    best = walk(task, readings, {})
    if not any(step.leaves_freedom and step.id not in readings for step in task.steps):
        return best
    best_rank, troubles = _ranked(best)
    order = count()
    leads = [(best_rank, next(order), best, troubles)]
    seen: set[frozenset[tuple[str, Reading]]] = set()
    patience = _PATIENCE
    while leads and any(best_rank) and patience and len(seen) < _MOST_WALKS:
        _rank, _order, lead, troubles = heapq.heappop(leads)
        patience -= 1
        for guesses in _moves(lead, troubles):
            if (key := frozenset(guesses.items())) in seen:
                continue
            seen.add(key)
            trail = walk(task, readings, guesses)
            rank, troubles = _ranked(trail)
            heapq.heappush(leads, (rank, next(order), trail, troubles))
            if rank < best_rank:
                best, best_rank, patience = trail, rank, _PATIENCE
            if not any(best_rank):
                break
    return best


def guessed_behind(trail: Trail, name: str) -> list[str]:
    """The blank decisions that a step was judged from."""
    return [step.id for step in _blanks_behind(trail, name) if step.is_decision]


def _ranked(trail: Trail) -> tuple[Rank, list[str]]:
    wrong, carried = trail.with_status("wrong"), trail.with_status("carried")
    faults = design_faults(trail) or []
    return (len(wrong), len(carried), len(faults)), list(dict.fromkeys(wrong + faults))


def _moves(trail: Trail, troubles: list[str]) -> Iterator[Guesses]:
    behind = ((name, _blanks_behind(trail, name)) for name in troubles)
    curable = ((name, blanks) for name, blanks in behind if any(x.leaves_freedom for x in blanks))
    for name, blanks in islice(curable, _TROUBLES_AT_ONCE):
        for index, blank in enumerate(blanks):
            if blank.leaves_freedom:
                between = blanks[index + 1 :]
                for guess in fitting_guesses(trail, blank, between, trail.task.step(name)):
                    yield {**trail.guesses, blank.id: guess}


def _blanks_behind(trail: Trail, name: str) -> list[Step]:
    """The blank steps that reach a step through blank steps alone, in their order."""
    wanted = set(trail.task.step(name).inputs)
    blanks = []
    for step in reversed(trail.task.steps):
        if step.id in wanted and step.id not in trail.readings:
            blanks.append(step)
            wanted |= step.inputs
    return blanks[::-1]

"""Find, for what a student left blank, lawful values that fit their later answers."""

from collections.abc import Iterator, Mapping
from itertools import cycle, islice
from operator import attrgetter

from grader.marking.design import design_faults
from grader.marking.fitting import fitting_guesses
from grader.marking.trail import Trail
from grader.marking.walk import walk
from grader.method import Task
from grader.method.answers import Reading
from grader.method.steps import Step

_MOST_WALKS = 600
_PATIENCE = 30
"""How many leads are followed without a gain before the search ends."""
_TROUBLES_AT_ONCE = 3

Guesses = Mapping[str, Reading]


class _Lead:
    """A walk under some guesses, and how well it went."""

    def __init__(self, trail: Trail) -> None:
        wrong, carried = trail.with_status("wrong"), trail.with_status("carried")
        faults = design_faults(trail) or []
        order = {name: index for index, name in enumerate(trail.judgements)}
        self.trail = trail
        self.troubles = list(dict.fromkeys(wrong + faults))
        self.cost = (len(wrong), len(carried), len(faults))
        self.earliness = [-order[name] for name in wrong]


def best_trail(task: Task, readings: Mapping[str, Reading]) -> Trail:
    """The walk that is kindest to the student: fewest wrong steps, then fewest carried."""
    first = walk(task, readings, {})
    if not any(step.leaves_freedom and step.id not in readings for step in task.steps):
        return first
    best = _Lead(first)
    leads = [best]
    seen: set[frozenset[tuple[str, Reading]]] = set()
    patience = _PATIENCE
    # A right guess for an early step can upset later ones for a while, so both orders get turns.
    for order in cycle((attrgetter("earliness", "cost"), attrgetter("cost"))):
        if not (leads and any(best.cost) and patience and len(seen) < _MOST_WALKS):
            break
        lead = min(leads, key=order)
        leads.remove(lead)
        patience -= 1
        for guesses in _moves(lead.trail, lead.troubles):
            if any(best.cost) and (key := frozenset(guesses.items())) not in seen:
                seen.add(key)
                leads.append(_Lead(walk(task, readings, guesses)))
                if leads[-1].cost < best.cost:
                    best, patience = leads[-1], _PATIENCE
    return best.trail


def guessed_behind(trail: Trail, name: str) -> list[str]:
    """The blank decisions that a step was judged from."""
    return [step.id for step in _blanks_behind(trail, name) if step.is_decision]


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

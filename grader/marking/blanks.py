"""Find, for decisions that are blank or mistyped, lawful values that fit the later answers."""

from collections.abc import Iterator, Mapping
from itertools import cycle, islice, product
from operator import attrgetter

from grader.marking.design import design_faults
from grader.marking.gaps import Gap, Guesses, gaps_behind, miscopied
from grader.marking.trail import Trail
from grader.marking.walk import walk
from grader.method import Task
from grader.method.answers import Reading
from grader.method.steps import FormulaStep, Lookup, Option

_MOST_WALKS = 600
_PATIENCE = 30
"""How many leads are followed without a gain before the search ends."""
_GAPS_AT_ONCE = 3
_MANY_BLANKS = 4
_OPTION_SETS = 10


class _Lead:
    """A walk under some guesses, and how well it went."""

    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self.wrong = trail.with_status("wrong")
        self.faults = design_faults(trail) or []
        # A written decision is doubted only where that saves the student a wrong step.
        doubted = len(trail.guesses.keys() & trail.readings.keys())
        self.cost = (len(self.wrong), doubted, len(trail.with_status("carried")), len(self.faults))
        self.earliness = [-trail.task.numbers[name] for name in self.wrong]

    def under(self, guesses: Guesses) -> "_Lead":
        return _Lead(walk(self.trail.task, self.trail.readings, guesses))

    def moves(self) -> Iterator[Guesses]:
        troubles = list(dict.fromkeys(self.wrong + self.faults))
        for gap in islice(gaps_behind(self.trail, troubles), _GAPS_AT_ONCE):
            for step in gap.free:
                if gap.target.id in self.wrong or step.id not in self.trail.readings:
                    yield from gap.guesses_for(step)


def best_trail(task: Task, readings: Mapping[str, Reading]) -> Trail:
    """The walk that is kindest to the student: fewest wrong steps, then fewest carried."""
    first = walk(task, readings, {})
    blanks = sum(step.leaves_freedom and step.id not in readings for step in task.steps)
    if not blanks and not miscopied(first):
        return first
    leads = [_Lead(first)]
    if blanks >= _MANY_BLANKS and leads[0].wrong:
        leads += (_deduced(leads[0].under(options)) for options in _option_sets(first))
    return _searched(leads).trail


def _option_sets(trail: Trail) -> Iterator[Guesses]:
    options = {
        step.id: [row.id for row in step.candidate_rows(trail.task)]
        for step in trail.task.steps
        if isinstance(step, Option) and step.id not in trail.readings
    }
    for rows in islice(product(*options.values()), _OPTION_SETS):
        yield dict(zip(options, rows, strict=True))


def _deduced(lead: _Lead) -> _Lead:
    """Work each blank back from an answer in which it is the only unknown, while there is one."""
    tried: set[str] = set()
    while gap := next(_simple_gaps(lead, tried), None):
        tried.add(gap.target.id)
        (step,) = (x for x in gap.free if x.id not in lead.trail.guesses)
        fitting = (
            x for x in map(lead.under, gap.guesses_for(step)) if gap.target.id not in x.wrong
        )
        lead = min(fitting, key=attrgetter("cost"), default=lead)
    return lead


def _simple_gaps(lead: _Lead, tried: set[str]) -> Iterator[Gap]:
    for gap in gaps_behind(lead.trail, [name for name in lead.wrong if name not in tried]):
        unguessed = sum(step.id not in lead.trail.guesses for step in gap.free)
        if unguessed == 1 and isinstance(gap.target, FormulaStep | Lookup):
            yield gap


def _searched(leads: list[_Lead]) -> _Lead:
    best = min(leads, key=attrgetter("cost"))
    seen: set[frozenset[tuple[str, Reading]]] = set()
    patience = _PATIENCE
    # A right guess for an early step can upset later ones for a while, so both orders get turns.
    for order in cycle((attrgetter("cost"), attrgetter("earliness", "cost"))):
        if not (leads and any(best.cost) and patience and len(seen) < _MOST_WALKS):
            break
        lead = min(leads, key=order)
        leads.remove(lead)
        patience -= 1
        for guesses in lead.moves():
            if any(best.cost) and (key := frozenset(guesses.items())) not in seen:
                seen.add(key)
                leads.append(lead.under(guesses))
                if leads[-1].cost < best.cost:
                    best, patience = leads[-1], _PATIENCE
    return best

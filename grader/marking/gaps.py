"""The values behind a wrong step that the student's sheet does not tell."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.marking.fitting import fitting_guesses
from grader.marking.trail import Trail
from grader.method.answers import Reading
from grader.method.steps import Step

Guesses = Mapping[str, Reading]

_MOST_MISCOPIED = 3


@dataclass(frozen=True, slots=True)
class Gap:
    """``unknown`` are the steps that reach ``target`` through such steps alone, in their order."""

    trail: Trail
    target: Step
    unknown: list[Step]

    @property
    def free(self) -> list[Step]:
        return [step for step in self.unknown if step.leaves_freedom]

    def guesses_for(self, step: Step) -> Iterator[Guesses]:
        between = self.unknown[self.unknown.index(step) + 1 :]
        for guess in fitting_guesses(self.trail, step, between, self.target):
            yield {**self.trail.guesses, step.id: guess}


def miscopied(trail: Trail) -> list[str]:
    """Unlawful decisions, which may be lawful ones mistyped. Where there are many, none is."""
    wrong = [name for name in trail.with_status("wrong") if trail.task.step(name).is_decision]
    return wrong if len(wrong) <= _MOST_MISCOPIED else []


def gaps_behind(trail: Trail, names: list[str]) -> Iterator[Gap]:
    doubted = miscopied(trail)
    for name in names:
        target = trail.task.step(name)
        wanted = set(target.inputs)
        unknown: list[Step] = []
        for step in reversed(trail.task.steps):
            if step.id in wanted and (step.id not in trail.readings or step.id in doubted):
                unknown.insert(0, step)
                wanted |= step.inputs
        if (gap := Gap(trail, target, unknown)).free:
            yield gap

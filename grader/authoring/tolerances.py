"""Tolerances that let a mistake pass, or fail an honest student."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import cycle, islice

from grader.authoring.findings import Finding, listed, variant_name
from grader.i18n import _, format_number
from grader.intake import typed_answers
from grader.marking import mark
from grader.method import Step
from grader.method.answers import Number
from grader.method.interval import Undefined, contains, digit_unit, middle, round_to
from grader.method.steps import FormulaStep, KnownMistake
from grader.simulation.student import Habits
from grader.simulation.works import redesigned
from grader.solver import Solution

_STUDENTS = 120


def too_wide(solutions: Sequence[Solution]) -> Iterator[Finding]:
    passed: dict[tuple[str, str, str], list[tuple[Solution, float]]] = {}
    for solution in solutions:
        for step in solution.task.steps:
            for mistake in step.mistakes:
                if gap := _accepted_gap(step, mistake, solution):
                    key = (step.id, mistake.id, mistake.origin.place)
                    passed.setdefault(key, []).append((solution, gap))
    for (name, mistake_id, place), cases in passed.items():
        step = cases[0][0].task.step(name)
        message = _(
            "the mistake {mistake} passes for a right {name}; variants: {list}",
            mistake=mistake_id,
            name=name,
            list=listed(variant_name(solution.task) for solution, _gap in cases),
        )
        share = format_number(100 * min(gap for _solution, gap in cases), 2)
        if isinstance(step, FormulaStep):
            fix = _(
                "it is off by as little as {share} %: set a tighter tolerance, "
                "or choose givens that show the difference",
                share=share,
            )
            place = step.origin.keys.get("tolerance", place)
        else:
            fix = _("choose givens that show the difference, or remove the mistake")
        yield Finding("warning", "mistake-passes", place, message, fix)


def _accepted_gap(step: Step, mistake: KnownMistake, solution: Solution) -> float:
    """The relative error of a mistaken answer, written to four digits, that is accepted; else 0."""
    right = solution.values[step.id]
    try:
        wrong = mistake.formula.at(solution.values)
    except Undefined:
        return 0
    # Where the givens make the two formulas equal, no mistake can be made.
    if not isinstance(right, tuple) or contains(right, wrong):
        return 0
    digit = digit_unit(wrong, 4)
    if isinstance(step, FormulaStep) and step.last_decimal:
        digit = step.last_decimal
    written = Number(round_to(wrong, digit), digit)
    if step.accept(written, solution.expected[step.id], solution.task) is None:
        return 0
    return abs(wrong - middle(right)) / abs(middle(right) or wrong)


def too_tight(solutions: Sequence[Solution]) -> Iterator[Finding]:
    """Mark students who make no error, write three digits and may take π for 3.14."""
    failed: Counter[str] = Counter()
    examples: dict[str, tuple[Solution, Step, str]] = {}
    marked = 0
    for seed, solution in enumerate(islice(cycle(solutions), _STUDENTS)):
        task = solution.task
        # Periods of 7 and 11 mix the habits with each other and with the variants.
        habits = Habits(seed, digits=3, goes_on_rounded=seed % 7 < 4, rough_pi=seed % 11 < 6)
        if work := redesigned(task, habits, {}):
            marked += 1
            result = mark(task, typed_answers(task, work.texts))
            for name in result.with_status("wrong", "unreadable")[:1]:
                failed[name] += 1
                examples.setdefault(name, (solution, task.step(name), work.texts[name]))
    for name, (solution, step, written) in examples.items():
        message = _(
            "honest work to three digits fails at {name} for {count} of {total} simulated "
            "students, such as “{written}” in variant {variant}",
            name=name,
            count=failed[name],
            total=marked,
            written=written,
            variant=variant_name(solution.task),
        )
        fix = _("widen the tolerance, or ask for more digits with decimals")
        yield Finding("warning", "too-tight", step.origin.of("tolerance"), message, fix)

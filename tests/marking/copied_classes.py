"""Simulated classes in which it is known who copied from whom."""

from dataclasses import dataclass, field

from grader.marking import Work
from grader.method import load_assignment
from grader.method.formulas import Formula
from grader.method.interval import Undefined
from grader.simulation import honest_work, work_with_mistake, work_with_slip
from grader.solver import deal, solve
from tests.marking.listed_mistakes import LISTED, marked


@dataclass
class Class:
    works: list = field(default_factory=list)
    sources: dict = field(default_factory=dict)
    """By the copier's key, the work that was copied."""

    def hand_in(self, task, texts):
        key = f"s{len(self.works)}"
        self.works.append(Work(key, key.upper(), task, marked(task, texts), key))
        return self.works[-1]


def dealt_tasks(name, size, *, table_only=False):
    assignment = load_assignment(name)
    dealt = deal(assignment, [None] * size, [], seed=1, individual=False, table_only=table_only)
    return [assignment.task(x.number, x.givens, shuffle=x.shuffle) for x in dealt.variants]


def own_work(task, rng):
    """A third are right, a third hold a slip and a third a common mistake."""
    kind = rng.randrange(3)
    if kind == 0:
        return work_with_slip(task, rng)[0]
    _kind, step, formula = rng.choice(LISTED[task.assignment.name])
    # The list writes some mistakes in terms of the step's right value, which is not known yet.
    if kind == 1 and step in task.numbers and step not in Formula(formula).names:
        try:
            return work_with_mistake(task, rng, step, Formula(formula)) or honest_work(task, rng)
        except Undefined:
            pass
    return honest_work(task, rng)


def simulated_class(tasks, rng, copiers):
    """Every other copier puts their own number into the first step."""
    people = Class()
    tasks = rng.sample(tasks, len(tasks))
    texts = [own_work(task, rng) for task in tasks[copiers:]]
    for task, written in zip(tasks[copiers:], texts, strict=True):
        people.hand_in(task, written)
    for number, task in enumerate(tasks[:copiers]):
        place = rng.randrange(len(texts))
        copied = texts[place]
        if number % 2 and task.givens != people.works[place].task.givens:
            first = task.steps[0].id
            copied = copied | {first: solve(task).shown(first)}
        people.sources[people.hand_in(task, copied).key] = people.works[place]
    return people


def must_be_flagged(copy, source):
    """On the source's own givens, only an error that no common mistake explains betrays a copy."""
    wrong = [step for step in copy.result.steps if step.status == "wrong"]
    if copy.task.givens == source.task.givens:
        return any(step.mistake is None for step in wrong)
    return bool(wrong)


def misjudged(people, flags):
    """The copies that went unflagged, and the honest students who were flagged."""
    by_key = {work.key: work for work in people.works}
    missed = [
        key
        for key, source in people.sources.items()
        if must_be_flagged(by_key[key], source) and not flags[key]
    ]
    # Nothing shows which of two equal sheets on the same givens came first.
    unclear = {
        source.key
        for key, source in people.sources.items()
        if by_key[key].task.givens == source.task.givens
    }
    accused = [k for k in by_key if flags[k] and k not in people.sources and k not in unclear]
    return missed, accused

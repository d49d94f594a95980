"""Flag answers that fit someone else's givens and not the student's own."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property

from grader.i18n import _
from grader.marking.copying.boxes import Box, boxed
from grader.marking.copying.dependence import givens_behind, telling_steps
from grader.marking.copying.fitting import BEYOND_CHANCE, Fit, Fitter
from grader.marking.copying.sheets import (
    Setting,
    Sheet,
    Work,
    names,
    one_each,
    person_of,
    setting_of,
    where_it_shows,
)
from grader.marking.copying.twins import Twin, Twins
from grader.marking.mistakes.options import OTHER_OPTION
from grader.marking.result import Flag, Mistake, StepResult
from grader.method import Task

_KIND = "other-variant"
_SAME = 0.001
# Among more variants than this, one slip would often land on somebody's number.
_CROWD_FOR_A_COPIED_NUMBER = 150
_CROWD_FOR_A_CALCULATED_NUMBER = 40


def other_variant_flags(works: Sequence[Work], sheets: Sequence[Sheet]) -> dict[str, Flag]:
    suspects = [sheet for sheet in sheets if sheet.wrong]
    if not suspects:
        return {}
    variants, twins = _Variants(works), Twins(sheets)
    flags = {}
    for sheet in suspects:
        if twin := twins.of(sheet, variants.issued[sheet.person]):
            flags[sheet.work.key] = _twin_flag(sheet, twin)
        elif fit := variants.fitting(sheet):
            flags[sheet.work.key] = _givens_flag(sheet, fit, variants.holders_of(fit.box.task))
    return flags


class _Variants:
    """Every student's givens, and the table's rows."""

    def __init__(self, works: Sequence[Work]) -> None:
        self.issued: dict[tuple[str, str], set[Setting]] = defaultdict(set)
        self._holders: dict[Setting, list[Work]] = defaultdict(list)
        self._tasks: dict[Setting, Task] = {}
        self._crowds: dict[frozenset[str], Counter[Setting]] = {}
        for work in sorted(works, key=lambda work: work.result is None):
            setting = setting_of(work.task)
            self.issued[person_of(work)].add(setting)
            self._holders[setting].append(work)
            self._tasks.setdefault(setting, work.task)
        assignment = works[0].task.assignment
        for row in map(assignment.task, assignment.variants):
            self._tasks.setdefault(setting_of(row), row)

    @cached_property
    def _boxes(self) -> list[Box]:
        return boxed(self._tasks.values())

    def holders_of(self, task: Task) -> list[Work]:
        """Those who have handed work in come first."""
        return self._holders.get(setting_of(task), [])

    def fitting(self, sheet: Sheet) -> Fit | None:
        boxes = [box for box in self._boxes if _is_worth_trying(sheet, box.task)]
        if not boxes:
            return None
        fitter = Fitter(sheet)
        # The student's earlier tasks go first, so that no neighbour of theirs is blamed.
        earlier = [self._tasks[x] for x in self.issued[sheet.person] if x != sheet.setting]
        excuses = [x for task in earlier if (x := fitter.compare(boxed([task])[0]))]
        for fit in fitter.fits(boxes):
            if any(excuse.misfits <= fit.misfits for excuse in excuses):
                break
            if setting_of(fit.box.task) != sheet.setting and self._convinces(fit, fitter):
                return fit
        return None

    def _convinces(self, fit: Fit, fitter: Fitter) -> bool:
        """Whether slips and common mistakes are too poor an account of the same answers."""
        sheet, task = fitter.sheet, fit.box.task
        if _are_common([sheet.steps[name].mistake for name in fit.gains]):
            return False
        # A decision's range is too wide to point at one variant.
        sharp = [name for name in fit.gains if not task.step(name).is_decision]
        if len(sharp) >= BEYOND_CHANCE:
            return True
        if not sharp or not fitter.is_exact(fit):
            return False
        if len(sharp) > 1:
            return True
        crowd = self._crowd(task, sharp[0])
        if task.step(sharp[0]).kind == "lookup":
            return crowd <= _CROWD_FOR_A_COPIED_NUMBER
        # Had the holder's work been the source, it would have been found as a twin.
        handed_in = any(work.result for work in self.holders_of(task)[:1])
        return crowd <= _CROWD_FOR_A_CALCULATED_NUMBER and not handed_in

    def _crowd(self, task: Task, step: str) -> int:
        """How many variants differ from the task only in the givens that a step reads."""
        free = task.step(step).inputs

        def rest(other: Task) -> Setting:
            return tuple(value for name, value in other.givens.items() if name not in free)

        if free not in self._crowds:
            self._crowds[free] = Counter(map(rest, self._tasks.values()))
        return self._crowds[free][rest(task)]


def _is_worth_trying(sheet: Sheet, other: Task) -> bool:
    """Most wrong sheets are honest, and show it without any search."""
    telling = telling_steps(sheet.task, other)
    wrong = [name for name in sheet.wrong if name in telling]
    if _are_common([sheet.steps[name].mistake for name in wrong]):
        return False
    if len(wrong) >= BEYOND_CHANCE or other.plan is not sheet.task.plan:
        return True
    behind = givens_behind(other)
    right = [name for name, answer in sheet.steps.items() if _confirms(answer)]
    confirmed = Counter(given for name in right for given in behind[name])
    return any(
        telling[name].kind == "lookup" or confirmed[given] < len(wrong)
        for name in wrong
        for given in behind[name]
    )


def _confirms(answer: StepResult) -> bool:
    """Right by the student's own givens, and not also by the wrong numbers before it."""
    value, own = answer.value, answer.own_expected
    by_both = (
        isinstance(value, float)
        and isinstance(own, float)
        and math.isclose(value, own, rel_tol=_SAME)
    )
    return answer.status == "ok" and not by_both


def _are_common(mistakes: list[Mistake | None]) -> bool:
    """One value taken for another option is a mistake; several are another variant."""
    return all(x and (len(mistakes) == 1 or x.id != OTHER_OPTION) for x in mistakes)


def _twin_flag(sheet: Sheet, twin: Twin) -> Flag:
    sources = one_each(source.work for source in twin.sheets)
    same = sheet.answers.items() & twin.sheets[0].answers.items()
    message = _(
        "The answers repeat the work of {names}: {count} of {total} are identical. "
        "They fit its givens ({givens}), not the student's own.",
        count=sum(value is not None for _step, value in same),
        total=len(sheet.answers),
        names=names(sources),
        givens=_described(sources[0].task),
    )
    message += " " + where_it_shows(sheet.task, twin.steps)
    return Flag(_KIND, message, tuple(work.key for work in sources), tuple(twin.steps))


def _givens_flag(sheet: Sheet, fit: Fit, holders: list[Work]) -> Flag:
    sources = one_each(holders)
    givens = _described(fit.box.task)
    if sources:
        message = _(
            "The answers fit the givens of {names} ({givens}), not the student's own.",
            names=names(sources),
            givens=givens,
        )
    else:
        message = _(
            "The answers fit another row of the table ({givens}), not the student's own givens.",
            givens=givens,
        )
    message += " " + where_it_shows(sheet.task, fit.gains)
    if len(fit.gains) == 1:
        message += " " + _("One miscopied number could also explain this.")
    return Flag(_KIND, message, tuple(work.key for work in sources), fit.gains)


def _described(task: Task) -> str:
    if task.variant is not None:
        return _("variant {number}", number=task.variant)
    return "; ".join(f"{name} = {task.show(name, value)}" for name, value in task.givens.items())

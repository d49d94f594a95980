"""An assignment's settings as a form has them, before it is issued and after."""

from collections.abc import Iterable

from grader.errors import InputError
from grader.i18n import _
from grader.method import Assignment, Settings, Step
from grader.web import fields


def distinct_steps(assignment: Assignment) -> list[Step]:
    """A setting goes by id, which steps of different variants may share."""
    steps: dict[str, Step] = {}
    for step in assignment.steps:
        steps.setdefault(step.id, step)
    return list(steps.values())


def read_settings(assignment: Assignment) -> Settings:
    """A blank field means the author's own value."""
    steps = distinct_steps(assignment)
    ids = [step.id for step in steps]
    weights = {step.id: fields.number(f"weight:{step.id}", step.name) for step in steps}
    return Settings(
        weights={step: weight for step, weight in weights.items() if weight is not None},
        tolerances=_filled("tolerance", ids),
        carried_share=_carried_share(),
        failed_design_cap=fields.number("cap", _("Highest score for a design that fails")),
        leave_out=tuple(step for step in ids if fields.ticked(f"leave-out:{step}")),
        fixed=_filled("fixed", ids),
        constants=_filled("constant", (constant.id for constant in assignment.constants)),
        max_score=fields.number("max-score", _("Maximum score")),
        heading="\n".join(fields.text("heading").splitlines()),
    )


def _filled(kind: str, ids: Iterable[str]) -> dict[str, str]:
    return {name: typed for name in ids if (typed := fields.text(f"{kind}:{name}"))}


def _carried_share() -> float:
    label = _("Points for a carried step, %")
    percent = fields.number("carried", label)
    if percent is not None and percent > 100:
        raise InputError(_("type a number from 0 to 100"), label)
    return 1.0 if percent is None else percent / 100

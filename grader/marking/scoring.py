"""From statuses to points, and from points to a score."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.marking.result import Result, Status, StepResult
from grader.method import Task
from grader.method.interval import round_to


def points_for(status: Status, max_points: float, task: Task) -> float:
    if status == "carried":
        return max_points * task.assignment.settings.carried_share
    return max_points if status == "ok" else 0


def score_of(task: Task, steps: Sequence[StepResult], design_holds: bool | None) -> float:
    assignment = task.assignment
    possible = sum(step.max_points for step in steps)
    share = sum(step.points for step in steps) / possible if possible else 0
    score = round_to(share * assignment.max_score, 0.01)
    cap = assignment.settings.failed_design_cap
    return min(score, cap) if design_holds is False and cap is not None else score


def rescore(task: Task, result: Result, points: Mapping[str, float]) -> Result:
    """The result with a teacher's own points for some steps."""
    steps = tuple(replace(x, points=points[x.id]) if x.id in points else x for x in result.steps)
    return replace(result, steps=steps, score=score_of(task, steps, result.design_holds))

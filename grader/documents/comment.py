"""Feedback short enough for a cell of a grading worksheet."""

from html import escape

from grader.documents.text import printable
from grader.documents.wording import Reveal, design_warning, diagnosis, tally
from grader.marking.result import Result, status_label
from grader.method import Task

_STEPS_SHOWN = 8


def feedback_comment(task: Task, result: Result, *, reveal: Reveal = "hints") -> str:
    """HTML that names the first mistakes. It gives no value away, whatever ``reveal`` is."""
    if not result.steps:
        return ""
    html = _element("p", tally(result))
    if warning := design_warning(result):
        html += f"<p>{_element('strong', warning)}</p>"
    names = {step.id: step.name for step in task.steps}
    faults = [step for step in result.steps if step.status in ("wrong", "unreadable")]
    lines = []
    for step in faults[:_STEPS_SHOWN]:
        verdict = filter(None, (status_label(step.status), diagnosis(step, result, reveal)))
        lines.append(f"{step.number}. {names.get(step.id, step.id)} — {': '.join(verdict)}")
    if len(faults) > _STEPS_SHOWN:
        lines.append("…")
    return f"{html}<ul>{''.join(_element('li', line) for line in lines)}</ul>" if lines else html


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(printable(text))}</{tag}>"

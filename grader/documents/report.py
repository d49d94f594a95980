"""The class report: one web page for the teacher, which needs no network and no script."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from markupsafe import Markup

from grader.documents.html import render_html
from grader.documents.report_evidence import copying_cases
from grader.documents.report_statistics import Paper, StepStatistics, class_statistics
from grader.documents.text import printable, quoted
from grader.i18n import _
from grader.marking.result import Status, StepResult, status_label
from grader.method import Task

SIGNS: dict[Status, str] = {
    "ok": "·",
    "carried": "→",
    "wrong": "✗",
    "missing": "–",
    "unreadable": "?",
}
# A browser lays out only the tables in view, so a faculty's map opens as fast as a group's.
_MAP_ROWS = 50
_RIGHT = f'<td class="ok">{SIGNS["ok"]}</td>'


class _Map(NamedTuple):
    """A part of a group's map. ``mean`` is of the whole group."""

    group: str
    mean: float
    rows: list[tuple[Paper, Markup]]


def class_report(name: str, papers: Sequence[Paper], cited: Sequence[Paper] = ()) -> bytes:
    """``cited`` is other work that flags point to. It is shown as evidence and never counted."""
    statistics = class_statistics(papers)
    return render_html(
        "report.html.j2",
        name=name,
        title=str(papers[0].task.assignment.title) if papers else name,
        figures=statistics,
        legend=[(status, sign, status_label(status)) for status, sign in SIGNS.items()],
        maps=list(_maps(papers, statistics.steps)),
        absent=[paper for paper in papers if not paper.result],
        cases=copying_cases(papers, cited),
        printable=printable,
    )


def _maps(papers: Sequence[Paper], steps: Sequence[StepStatistics]) -> Iterator[_Map]:
    groups, scores = defaultdict(list), defaultdict(list)
    for paper in papers:
        if paper.result:
            marked = {step.id: step for step in paper.result.steps}
            cells = Markup("".join(_cell(marked.get(step.id), paper.task) for step in steps))
            groups[paper.group].append((paper, cells))
            scores[paper.group].append(paper.result.score)
    for group, rows in groups.items():
        mean = fmean(scores[group])
        for start in range(0, len(rows), _MAP_ROWS):
            yield _Map(group, mean, rows[start : start + _MAP_ROWS])


def _cell(step: StepResult | None, task: Task) -> str:
    """Made here, as a sandboxed template is too slow for students × steps of them."""
    if step is None:
        return "<td></td>"
    if step.status == "ok":
        return _RIGHT
    notes = [quoted(step.written), step.reason, step.mistake.message if step.mistake else ""]
    if step.expected not in (None, step.value) and step.id in task.numbers:
        notes.append(_("Expected: {value}", value=task.show(step.id, step.expected)))
    tip = "\n".join([f"{step.number}: {status_label(step.status)}", *filter(None, notes)])
    return Markup('<td class="{}" title="{}">{}</td>').format(step.status, tip, SIGNS[step.status])

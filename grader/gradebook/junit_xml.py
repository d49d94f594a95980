"""Results as JUnit XML, which CI systems show as a test run: a suite a student, a case a step."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from grader.gradebook.scales import written
from grader.i18n import _, format_number
from grader.marking.result import Result, StepResult

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def junit(
    results: Sequence[Result],
    refused: Sequence[tuple[str, str]] = (),
    *,
    name: str,
    fail_under: float | None = None,
) -> bytes:
    """``refused`` pairs a file with its reason. A flagged result never passes ``fail_under``."""
    root = Element("testsuites", name=name)
    for result in results:
        suite = SubElement(root, "testsuite", name=result.student)
        owner = f"{name}.{result.student}"
        for step in result.steps:
            _judge_step(SubElement(suite, "testcase", classname=owner, name=step.id), step)
        case = SubElement(suite, "testcase", classname=owner, name="total score")
        _judge_score(case, result, fail_under)
    for file, reason in refused:
        suite = SubElement(root, "testsuite", name=file)
        case = SubElement(suite, "testcase", classname=name, name=file)
        SubElement(case, "error", type="refused", message=reason)
    for group in (root, *root):
        for total, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            group.set(total, str(sum(1 for _element in group.iter(tag))))
    indent(root)
    text = _NOT_XML.sub("\ufffd", tostring(root, encoding="unicode"))
    # Character references keep the file right through a console in any code page.
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode("ascii", "xmlcharrefreplace")


def _judge_step(case: Element, step: StepResult) -> None:
    if step.status == "carried":
        note = _("carried from: {steps}", steps=", ".join(step.cause))
        SubElement(case, "system-out").text = note
    elif step.status != "ok":
        message = "; ".join(filter(None, _findings(step)))
        SubElement(case, "failure", type=step.status, message=message).text = message


def _findings(step: StepResult) -> list[str]:
    findings = [_("written: {text}", text=step.written) if step.written else _("missing")]
    if step.low is not None and step.high is not None:
        band = f"{format_number(step.low)} … {format_number(step.high)} {step.unit}"
        findings.append(_("band: {band}", band=band.strip()))
    return [*findings, step.reason, step.mistake.message if step.mistake else ""]


def _judge_score(case: Element, result: Result, fail_under: float | None) -> None:
    score = f"{written(result.score)} / {written(result.max_score)}"
    flags = [flag.message for flag in result.flags]
    if fail_under is not None and flags:
        SubElement(case, "failure", type="held", message="; ".join(flags))
    elif fail_under is not None and result.score < fail_under:
        message = _("{score} is below {least}", score=score, least=written(fail_under))
        SubElement(case, "failure", type="score", message=message)
    SubElement(case, "system-out").text = "\n".join([score, *flags, *result.warnings])

from xml.etree.ElementTree import fromstring

import pytest

from grader.gradebook import junit
from grader.marking.result import Flag, Mistake
from tests.gradebook.books import HOSTILE, result, step

STEPS = (
    step("force"),
    step("torque", "wrong", 0, "238,2", mistake=Mistake("power-of-ten", "Check the units.")),
    step("stress", "carried", cause=("torque",)),
    step("margin", "missing", 0, ""),
)


def test_a_suite_a_student_and_a_case_a_step():
    root = fromstring(junit([result(50, *STEPS)], [("scan.pdf", "a PDF")], name="beam"))
    assert root.attrib == {"name": "beam", "tests": "6", "failures": "2", "errors": "1"}
    failures = {case.get("name"): case[0].get("message") for case in root.findall(".//failure/..")}
    assert failures == {
        "torque": "written: 238,2; band: 0.99 … 1.01 mm; Check the units.",
        "margin": "missing; band: 0.99 … 1.01 mm",
    }
    assert root.find("testsuite[@name='scan.pdf']//error").get("message") == "a PDF"


@pytest.mark.parametrize(
    ("score", "flags", "failures"),
    [(60, (), []), (59.9, (), ["score"]), (98, (Flag("other-variant", "Fits 4"),), ["held"])],
)
def test_the_score_is_a_case_of_its_own(score, flags, failures):
    root = fromstring(junit([result(score, flags=flags)], name="beam", fail_under=60))
    assert [failure.get("type") for failure in root.iter("failure")] == failures


def test_any_name_is_text():
    root = fromstring(junit([result(1, student=f"Олена\x01]]> {HOSTILE}")], name="beam"))
    assert root[0].get("name") == f"Олена\ufffd]]> {HOSTILE}"

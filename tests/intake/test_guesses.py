"""Dates and decimal commas that can be read in more than one way."""

import pytest

from grader.errors import InputError
from grader.intake import Upload, read_givens, read_submissions
from grader.method import load_assignment
from tests.intake.samples import only, read, values, warnings, workbook


@pytest.mark.parametrize(
    "layout", ["{},student,d\n|{},s{},50\n", "{},student,step,answer\n|{},s{},d,50\n"]
)
@pytest.mark.parametrize(
    ("heading", "times", "days", "is_guess"),
    [
        ("Timestamp", ["12/02/2026 14:07", "05/03/2026 14:07"], ["02-12", "03-05"], False),
        ("Timestamp", ["2/12/2026 14:07", "3/5/2026 14:07"], ["02-12", "03-05"], False),
        ("Timestamp", ["5/3/2026 14:07", "25/3/2026 14:07"], ["03-05", "03-25"], False),
        ("Timestamp", ["03/05/2026 14:07", "03/25/2026 14:07"], ["03-05", "03-25"], False),
        ("Timestamp", ["3/5/2026 2:07 PM"], ["03-05"], False),
        ("Позначка часу", ["05/03/2026 14:07"], ["03-05"], False),
        ("Timestamp", ["03/03/2026 14:07", "05.03.2026 14:07"], ["03-03", "03-05"], False),
        ("Timestamp", ["05/03/2026 14:07"], ["03-05"], True),
        ("Timestamp", ["3/5/2026 14:07"], ["03-05"], True),
        ("Timestamp", ["12/2/2026 14:07", "5/3/2026 14:07"], ["02-12", "03-05"], True),
        (
            "Timestamp",
            ["25/02/2026", "02/26/2026", "05/03/2026"],
            ["02-25", "02-26", "03-05"],
            True,
        ),
    ],
)
def test_the_order_of_day_and_month_goes_by_evidence(layout, heading, times, days, is_guess):
    header, row = layout.split("|")
    rows = (row.format(time, number) for number, time in enumerate(times))
    submissions, _ = read(header.format(heading) + "".join(rows))
    assert [f"{submission.sent_at:%m-%d}" for submission in submissions] == days
    assert "".join(map(warnings, submissions)).count("is read as 2026-03-05") == is_guess


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        ("d2,d1,d", "46,07,41,50", [46.07, 41, 50]),
        ("d,friction,d2", "50,0,09,46", [50, 0.09, 46]),
        ("d2,thread,d1,d", "46,5,Tr50x8,41,50", [46.5, "Tr50x8", 41, 50]),
        ("d2,self_locking,d1", "46,yes,41,5", [46, True, 41.5]),
        ("thread,d2,d1", "Tr8x1,5,7,25,6,2", ["Tr8x1.5", 7.25, 6.2]),
        ("d2,d1,self_locking", "46,5,41,5,maybe", [46.5, 41.5, "unreadable"]),
    ],
)
def test_a_row_is_put_together_by_the_form_of_its_cells(header, row, expected):
    found = values(only(f"student,{header}\ns1,{row}\n"))
    assert [found[step] for step in header.split(",")] == expected


def test_a_whole_number_takes_no_decimals():
    upload = Upload("a.csv", b"student,z1,de1\ns1,19,46,5\n")
    [submission], _ = read_submissions(upload, load_assignment("bevel-gear"))
    assert [entry.text for entry in submission.entries] == ["19", "46,5"]


def test_a_row_that_stays_unclear_is_refused_and_the_next_is_read():
    header = "student,force,d2,d1,thread,d,self_locking,nut_d,torque\n"
    rows = "a,50000,46,5,41,Tr50x8,50,yes,80,238\nb,50000,46,41,Tr50x8,50,yes,80,238\n"
    [submission], [refusal] = read(header + rows)
    assert (submission.student, refusal.file) == ("b", "answers.csv:2")
    assert "several ways (force, d2, d1); write the decimals with a dot" in refusal.reason


def cut_givens(name, given, decimals, variant=""):
    assignment = load_assignment(name)
    rows = [["step;title;answer"], [f"variant;;{variant}"], [f"given.{given}", decimals]]
    content = workbook({"a": [*rows, [f"{assignment.steps[0].id};;", 1]]})
    [submission], _ = read_submissions(Upload("a.xlsx", content), assignment)
    return read_givens(submission, assignment)


def test_a_given_cut_at_its_comma_is_restored_where_one_value_is_possible():
    variants = load_assignment("bevel-gear").variants
    variant = next(number for number, givens in variants.items() if givens["u"] == 2.5)
    assert cut_givens("bevel-gear", "u;;2", 5, variant) == {"u": 2.5}
    assert cut_givens("bevel-gear", "u;Ratio;3", 15) == {"u": 3.15}
    assert cut_givens("screw-nut", "load;;42", "05") == {"load": 42.05}
    with pytest.raises(InputError, match="may have been 42,5 or 42,05"):
        cut_givens("screw-nut", "load;;42", 5)

import pytest

from grader.errors import InputError
from grader.gradebook.scales import read_scale
from tests.gradebook.books import result


@pytest.mark.parametrize(
    ("score", "five", "twelve", "ects"),
    [
        (100, 5, 12, "A"),
        (90, 5, 10, "A"),
        (89.99, 4, 9, "B"),
        (82, 4, 8, "B"),
        (74, 4, 7, "C"),
        (73.9, 3, 6, "D"),
        (60, 3, 4, "E"),
        (59.9, 2, 3, "FX"),
        (34.9, 2, 2, "F"),
        (0, 2, 1, "F"),
    ],
)
def test_a_threshold_belongs_to_the_higher_grade(score, five, twelve, ects):
    grades = [read_scale(name).grade(result(score)) for name in ("5", "12", "ECTS")]
    assert grades == [five, twelve, ects]


def test_thresholds_are_per_cent_of_the_assignments_own_maximum():
    # 8.2 / 10 * 100 is 81.99999999999999 in binary.
    work = result(8.2, max_score=10)
    assert [read_scale(name).grade(work) for name in ("points", "percent", "ects")] == [
        8.2,
        82,
        "B",
    ]


@pytest.mark.parametrize(
    ("scale", "grade"),
    [("0=2,90=5,75=4", 4), ("87,5%=4,5; 0=2", 4.5), ("60 = зараховано, 0 = ні", "зараховано")],
)
def test_own_thresholds(scale, grade):
    assert read_scale(scale).grade(result(87.5)) == grade


@pytest.mark.parametrize(
    "scale", ["", "7", "90=5,60=3", "90=5,90=4,0=2", "120=5,0=2", "90=,0=2", "nan=5,0=2", "0=a=b"]
)
def test_a_faulty_scale_is_refused(scale):
    with pytest.raises(InputError, match="thresholds"):
        read_scale(scale)


@pytest.mark.parametrize(("name", "grade"), [("ЄКТС", "B"), ("ЕКТС", "B"), ("Відсотки", 82)])
def test_a_scale_may_be_named_in_the_teachers_language(name, grade):
    assert read_scale(name).grade(result(82)) == grade

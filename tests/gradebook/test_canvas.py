from dataclasses import replace

import pytest

from grader.errors import InputError
from grader.gradebook import File, Mark, export
from tests.gradebook.books import IRYNA, PETRO, book, column, result, rows, warned

DOWNLOAD = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5),Beam (987),Final Score
,,,,,Manual Posting,,
    Points Possible,,,,,5.00,10.00,(read only)
"Тестенко, Олена",4321,007,olena,КМ-21,4.50,,90
"Зразковий, Петро",4322,,petro@example.edu,КМ-21,EX,,
"Прикладна, Ірина",4323,s3,iryna,КМ-22,,6.00,60
"Student, Test",4324,,a1b2,КМ-22,,,
"""


def fill(table=None, text=DOWNLOAD, **options):
    return export(table or book(), "canvas", template=File("canvas.csv", text.encode()), **options)


def test_marks_are_scaled_and_every_other_cell_stays():
    made, expected = fill(), rows(DOWNLOAD.encode())
    expected[3][6], expected[4][6] = "8.75", "0"
    assert (rows(made.content), made.count) == (expected, 2)
    assert warned(made, "held", IRYNA.name) and warned(made, "canvas.csv:7", "Student, Test")


def test_semicolons_decimal_commas_and_split_names():
    text = (
        "\ufeffLastName;FirstName;ID;Section;Балка (1)\n"
        "Points Possible;;;;1 000,00\nТестенко;Олена;1;КМ;\n"
    )
    made = fill(text=text)
    assert made.content.startswith(b"\xef\xbb\xbfLastName;")
    assert rows(made.content, ";")[2] == ["Тестенко", "Олена", "1", "КМ", "875"]
    assert warned(made, "only assignment", "Балка (1)")


def test_the_teacher_names_the_column_and_an_excused_student_stays_so():
    made = fill(column="quiz")
    assert [row[5:7] for row in rows(made.content)[3:5]] == [["4.38", ""], ["EX", ""]]
    assert warned(made, "excused", PETRO.name) and warned(made, "4.50 is replaced by 4.38")


def test_a_column_is_never_guessed_among_several():
    with pytest.raises(InputError, match=r"“gear”.*Quiz \(5\); Beam \(987\)$"):
        fill(book(name="gear"))


def test_each_assignment_finds_its_column_or_is_named():
    more = (column({"1": Mark(result(20))}, "QUIZ"), column({}, "gear"))
    made = fill(replace(book(), columns=book().columns + more))
    assert rows(made.content)[3][5:7] == ["1", "8.75"]
    assert warned(made, "“gear”")


def test_with_no_maximum_the_marks_go_as_they_are():
    made = fill(text=DOWNLOAD.replace("10.00", ""))
    assert rows(made.content)[3][6] == "87.5"
    assert warned(made, "not scaled")


def test_another_table_is_refused():
    with pytest.raises(InputError, match="not a Canvas gradebook"):
        fill(text="student,name\ns1,Ann\n")

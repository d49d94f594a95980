import io
import zipfile
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from grader.errors import InputError
from grader.gradebook import Gradebook, Mark, export
from grader.i18n import use_language
from tests.gradebook.books import HOSTILE, OLENA, PETRO, book, book_of, column, result, rows


def sheets(content):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def test_no_submission_is_empty_a_zero_is_zero_and_held_is_held():
    assert rows(export(book(), "csv").content) == [
        ["student", "name", "group", "email", "beam"],
        ["007", "Тестенко Олена Іванівна", "КМ-21", "olena@example.edu", "87.5"],
        ["s2", "Зразковий Петро", "КМ-21", "petro@example.edu", "0"],
        ["s3", "Прикладна Ірина", "КМ-22", "iryna@example.edu", "held"],
        ["s4", "Вигаданий Тарас", "КМ-22", "taras@example.edu", ""],
    ]


def test_steps_add_a_column_each_which_is_empty_where_the_step_was_not_asked():
    assert [row[5:] for row in rows(export(book(), "csv", steps=True).content)] == [
        ["beam.force", "beam.torque"],
        ["3", "0"],
        ["0", ""],
        ["3", "1.5"],
        ["", ""],
    ]


def test_the_dialect_for_a_ukrainian_excel():
    content = export(book(), "csv", dialect="semicolon").content
    assert content.startswith(b"\xef\xbb\xbfstudent;name;")
    assert rows(content, ";")[1][4] == "87,5"


def test_each_assignment_has_a_column_even_unmarked_or_named_like_another():
    late = column({"2": Mark(result(95), late=True)}, "name")
    table = Gradebook((OLENA, PETRO), (late, column({}, "gear")))
    assert [row[4:] for row in rows(export(table, "csv", scale="ects").content)] == [
        ["name", "name:late", "gear"],
        ["", "", ""],
        ["A", "late", ""],
    ]


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_a_class_of_nobody_is_a_header(format):
    made = export(Gradebook((), (column({}),)), format, steps=True)
    table = rows(made.content) if format == "csv" else sheets(made.content)["Marks"]
    assert (len(table), table[0][4], made.count) == (1, "beam", 0)


def test_a_formula_in_a_name_stays_text():
    hostile = book_of({replace(OLENA, name=HOSTILE, group="@x"): 50}, name="-2+3")
    header, row = rows(export(hostile, "csv").content)
    assert (header[4], row[1], row[2]) == ("'-2+3", f"'{HOSTILE}", "'@x")
    content = export(hostile, "xlsx").content
    assert sheets(content)["Marks"][1][1] == HOSTILE
    with zipfile.ZipFile(io.BytesIO(content)) as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


def test_the_workbook_has_typed_cells_and_a_sheet_of_steps():
    content = export(book(), "xlsx").content
    marks, steps = sheets(content).values()
    assert [(row[0], row[4]) for row in marks[1:]] == [
        ("007", 87.5),
        ("s2", 0),
        ("s3", "held (98)"),
        ("s4", ""),
    ]
    assert [row[2:] for row in steps[:2]] == [
        ["Variant", "Score", "Force", "Torque"],
        [3, 87.5, 3, 0],
    ]
    with zipfile.ZipFile(io.BytesIO(content)) as parts:
        assert b'state="frozen"' in parts.read("xl/worksheets/sheet2.xml")
        assert "✗" in parts.read("xl/styles.xml").decode()


def test_sheet_names_are_ones_that_excel_accepts():
    names = ["оцінки", "a/b: c", "x" * 40, "x" * 41, "History"]
    with use_language("uk"):
        content = export(Gradebook((OLENA,), tuple(column({}, n) for n in names)), "xlsx").content
    expected = ["Оцінки", "оцінки (2)", "a b  c", "x" * 31, "x" * 27 + " (2)", "History (2)"]
    assert list(sheets(content)) == expected


def test_an_unknown_format_lists_the_known_ones():
    with pytest.raises(InputError, match=r"pdf: choose one of: csv, xlsx"):
        export(book(), "pdf")

import csv
import io
import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from grader.documents import Person, csv_form, xlsx_form
from grader.i18n import LANGUAGES, use_language
from grader.intake import read_givens, read_submissions, unpack
from grader.marking import mark_submission
from grader.solver import solve
from tests.documents.pages import ANN, AWKWARD, builtin, tie


def csv_rows(content, separator):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator))


def xlsx_rows(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


def test_the_form_names_the_student_the_givens_and_the_steps():
    content = csv_form(tie().task(2), ANN, "homework")
    assert content.startswith(b"\xef\xbb\xbfstep,number,title,symbol,unit,answer\r\n")
    rows = csv_rows(content, ",")
    assert [(row[0], row[-1]) for row in rows[1:6]] == [
        ("student", "s1"),
        ("name", "Ann Lee"),
        ("assignment", "homework"),
        ("variant", "2"),
        ("given.load", "39"),
    ]
    assert rows[8] == ["area", "3", "Area", "A", "mm²", ""]
    assert xlsx_rows(xlsx_form(tie().task(2), ANN, "homework")) == rows


def test_a_ukrainian_form_has_semicolons_and_decimal_commas():
    with use_language("uk"):
        rows = csv_rows(csv_form(builtin("power-screw-jack").task(3), ANN, "jack"), ";")
    assert {row[0]: row[-1] for row in rows}["given.lift"] == "0,55"


def test_a_name_is_never_a_spreadsheet_formula():
    task, person = tie().task(1), Person("007", AWKWARD)
    assert csv_rows(csv_form(task, person, "tie"), ",")[2][-1] == f"'{AWKWARD}"
    rows = xlsx_rows(xlsx_form(task, person, "<t>_x0041_"))
    assert [row[-1] for row in rows[1:4]] == ["007", AWKWARD, "<t>_x0041_"]


def test_answer_cells_have_the_text_format():
    with zipfile.ZipFile(io.BytesIO(xlsx_form(tie().task(1), ANN, "tie"))) as book:
        cells, styles = (book.read(f"xl/{x}.xml").decode() for x in ("worksheets/sheet1", "styles"))
    formats = re.findall(r'<xf numFmtId="(\d+)"', styles.partition("<cellXfs")[2])
    used = re.findall(r'<c r="F\d+" s="(\d+)"', cells)
    assert [formats[int(style)] for style in used] == ["49"] * 11


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["power-screw-jack", "screw-theory"])
def test_a_form_filled_from_the_key_earns_full_marks(language, name):
    assignment = builtin(name)
    task = assignment.task(3, shuffle=5)
    with use_language(language):
        solution, separator = solve(task), "," if language == "en" else ";"
        rows = csv_rows(csv_form(task, ANN, name), separator)
        filled = io.StringIO()
        csv.writer(filled, delimiter=separator).writerows(
            [*row[:-1], solution.shown(row[0])] if row[1].isdigit() else row for row in rows
        )
    [upload], _refused = unpack("form.csv", filled.getvalue().encode())
    [submission], _refused = read_submissions(upload, assignment)
    assert read_givens(submission, assignment) == task.givens
    result = mark_submission(task, submission)
    assert (result.score, result.warnings) == (100, ())


@pytest.mark.parametrize("make", [csv_form, xlsx_form])
def test_a_given_row_is_named_in_the_forms_language_and_reads_back(make):
    jack = builtin("power-screw-jack")
    for profile in jack.rows("profile"):
        task = jack.task(None, {**jack.task(1).givens, "profile": profile.id})
        with use_language("uk"):
            content, name = make(task, ANN, "jack"), profile.name
        rows = csv_rows(content, ";") if make is csv_form else xlsx_rows(content)
        assert {row[0]: row[-1] for row in rows}["given.profile"] == name != profile.id
        assert "Впишіть відповіді" in rows[1][2]
        [upload], _refused = unpack("form", content)
        [submission], _refused = read_submissions(upload, jack)
        assert read_givens(submission, jack) == task.givens

import io
import zipfile
from dataclasses import replace

import pytest

from grader.errors import InputError
from grader.gradebook import File, Gradebook, Mark, Student, export
from tests.gradebook.books import (
    HOSTILE,
    IRYNA,
    OLENA,
    PETRO,
    TARAS,
    book,
    book_of,
    column,
    result,
    rows,
    warned,
)

HEADERS = {
    "Participant ": "Identifier,Full name,Email address,Status,Grade,Maximum Grade,"
    "Grade can be changed,Last modified (grade),Feedback comments",
    "Учасник": "Ідентифікатор,Повна назва,Електронна пошта,Статус,Оцінка,Максимальна оцінка,"
    "Оцінка може бути змінена,Востаннє змінювалося (оцінка),Відгук - коментарем",
    "Участник": "Идентификатор,Полное имя,Адрес электронной почты,Статус,Оценка,"
    "Максимальная оценка,Оценка может быть изменена,Последнее изменение (оценка),"
    "Отзыв в виде комментария",
}
CLASS = [
    "11,Олена Тестенко,OLENA@example.edu",
    "12,Петро Зразковий,",
    "13,Ірина Прикладна,iryna@example.edu",
    "14,Тарас Вигаданий,taras@example.edu",
    "15,Чужий Гість,guest@example.edu",
]
GRADE, COMMENT = 4, 8


def worksheet(people=CLASS, word="Participant ", rest=',"20,00",Yes,-,', encoding="utf-8-sig"):
    lines = [HEADERS[word], *(f'{word}{person}," Sent,\n""late"" ",{rest}' for person in people)]
    return File("grades.csv", "\r\n".join(lines).encode(encoding))


def fill(table, template, **options):
    return export(table, "moodle-worksheet", template=template, **options)


def grades(made):
    return [row[GRADE] for row in rows(made.content)[1:]]


def test_the_import_file_has_no_blank_and_names_those_left_out():
    made = export(book(), "moodle")
    assert rows(made.content) == [
        ["Email address", "Name", "beam"],
        ["olena@example.edu", "Тестенко Олена Іванівна", "87.5"],
        ["petro@example.edu", "Зразковий Петро", "0"],
    ]
    assert warned(made, "held", IRYNA.name) and warned(made, "no marked work", TARAS.name)


def test_with_two_assignments_a_row_that_would_erase_a_mark_is_left_out():
    columns = (*book().columns, column({"2": Mark(result(70))}, "gear"), column({}, "new"))
    made = export(replace(book(), columns=columns), "moodle", identify_by="id")
    assert rows(made.content) == [
        ["ID number", "Name", "beam", "gear"],
        ["s2", PETRO.name, "0", "70"],
    ]
    assert warned(made, "erase", OLENA.name)


def test_the_import_file_takes_only_identifiers_that_name_one_student():
    twin, formula = replace(PETRO, email="OLENA@example.edu"), replace(IRYNA, email="=a@b.c")
    scores = {OLENA: 1, twin: 2, formula: 3, replace(TARAS, name=HOSTILE): 4}
    made = export(book_of(scores), "moodle", identify_by="email")
    assert rows(made.content)[1:] == [["taras@example.edu", f"'{HOSTILE}", "4"]]
    assert warned(made, OLENA.name, PETRO.name, IRYNA.name)


def test_a_roster_of_names_cannot_be_imported():
    with pytest.raises(InputError, match="moodle-worksheet"):
        export(book_of({Student("1", "Ann Lee", "Ann Lee"): 5}), "moodle")


@pytest.mark.parametrize("format", ["moodle", "moodle-worksheet", "canvas"])
def test_a_letter_never_goes_to_an_lms(format):
    with pytest.raises(InputError, match="numbers only"):
        export(book(), format, scale="ects", template=worksheet())


@pytest.mark.parametrize("word", HEADERS)
def test_the_worksheet_changes_in_marks_and_comments_only(word):
    template = worksheet(word=word)
    made = fill(book(), template)
    expected = rows(template.content)
    expected[1][GRADE], expected[2][GRADE] = "17.5", "0"
    expected[1][COMMENT] = '<section class="step-grader">a &lt; b<br>c</section>'
    assert (rows(made.content), made.count) == (expected, 2)
    assert warned(made, "held", IRYNA.name) and warned(made, TARAS.name)
    assert warned(made, "Чужий Гість", "not in the course")


def test_a_worksheet_saved_again_by_excel_goes_back_as_moodle_reads_it():
    clean = worksheet(word="Учасник")
    cells = [[f'"{c.replace(chr(34), chr(34) * 2)}"' for c in row] for row in rows(clean.content)]
    saved = File("grades.csv", "\r\n".join(map(";".join, cells)).encode("cp1251"))
    assert rows(fill(book(), saved).content) == rows(fill(book(), clean).content)


def test_a_second_export_keeps_the_teachers_comment_and_says_which_mark_it_replaces():
    first = fill(book(), worksheet(rest='"12,00","20,00",Yes,-,<p>See me</p>'))
    second = fill(book(), File("again.csv", first.content))
    assert warned(first, OLENA.name, "12,00 is replaced by 17.5")
    assert second.content == first.content and not warned(second, "replaced")
    assert rows(second.content)[1][COMMENT].startswith("<p>See me</p><section")
    assert grades(second)[2:] == ["12,00"] * 3


def test_a_locked_grade_is_left_alone():
    made = fill(book(), worksheet(word="Учасник", rest=",20,Ні,-,"))
    assert (set(grades(made)), made.count) == ({""}, 0)
    assert warned(made, "cannot be changed", OLENA.name)


def test_whole_grades_need_the_same_maximum():
    assert grades(fill(book(), worksheet(rest=",5.00,Yes,-,"), scale="5"))[:2] == ["4", "2"]
    with pytest.raises(InputError, match="maximum there is 20, but the scale ends at 5"):
        fill(book(), worksheet(), scale="5")


ANN, OTHER_ANN = Student("1", "a1", "Ann Lee", id="a1"), Student("2", "a2", "Ann Lee", id="a2")
ANNS = ["11,Ann Lee,first@example.edu", "12,Ann Lee,second@example.edu"]


@pytest.mark.parametrize(
    ("table", "people", "expected"),
    [
        (book_of({ANN: 50, OTHER_ANN: 100}), ANNS, ["", ""]),
        (book_of({ANN: 50}), ANNS, ["", ""]),
        (book_of({ANN: 50}, others=(OTHER_ANN,)), ANNS[1:], [""]),
        (book_of({replace(ANN, email="second@example.edu"): 50}), ANNS, ["", "10"]),
        (book_of({replace(ANN, email="second@example.edu"): 50}), ANNS[:1], [""]),
        (book_of({replace(ANN, email="ann@example.org"): 50}), ANNS[:1], ["10"]),
        (book_of({ANN: 50, OTHER_ANN: 100}, participants={"2": "11"}), ANNS, ["20", ""]),
        (book_of({ANN: 50}, participants={"1": "12"}), ANNS, ["", "10"]),
        (book_of({ANN: 50}, participants={"1": "12"}), ["11,,", "12,,"], ["", "10"]),
    ],
    ids=[
        "namesakes",
        "a namesake in Moodle only",
        "a namesake in another group",
        "told apart by e-mail",
        "the name with another's e-mail",
        "the name with an e-mail from another provider",
        "one of them told apart by the marked ZIP",
        "told from a stranger by the marked ZIP",
        "blind marking",
    ],
)
def test_a_mark_never_goes_to_the_wrong_person(table, people, expected):
    made = fill(table, worksheet(people))
    assert grades(made) == expected
    assert len([w for w in made.warnings if w.startswith("grades.csv:")]) == expected.count("")


def test_the_worksheet_of_another_assignment_is_pointed_out():
    assert warned(fill(book(participants={"1": "91"}), worksheet()), "same assignment")
    assert not warned(fill(book(participants={"1": "11"}), worksheet()), "same assignment")


def test_a_row_whose_number_and_e_mail_disagree_is_left_alone():
    made = fill(book_of({OLENA: 50, PETRO: 100}, participants={"2": "11"}), worksheet(CLASS[:1]))
    assert grades(made) == [""]
    assert warned(made, "unclear", OLENA.name, PETRO.name)


@pytest.mark.parametrize(
    ("template", "message"),
    [
        (None, "your own download"),
        (File("a.csv", b"name,mark\nAnn,5"), "a.csv: this is not a Moodle grading worksheet"),
        (File("a.csv", b"Identifier,Grade,Scale\nParticipant 1,,A"), "grade type"),
        (worksheet(rest=",none,Yes,-,"), "the maximum “none”"),
        (worksheet(rest=",20,Yes,-,a,b"), "more cells than the header"),
    ],
)
def test_an_unusable_template_is_explained(template, message):
    with pytest.raises(InputError, match=message):
        fill(book(), template)


def test_a_worksheet_is_for_one_assignment():
    with pytest.raises(InputError, match="beam, gear"):
        fill(Gradebook((OLENA,), (column({}), column({}, "gear"))), worksheet())


def delivered(made):
    """As Moodle reads the archive: the second and third parts of a folder's name."""
    with zipfile.ZipFile(io.BytesIO(made.content)) as archive:
        paths = {name: name.split("/") for name in archive.namelist()}
        assert all(
            parts[0].split("_")[2:] == ["assignsubmission", "file"] for parts in paths.values()
        )
        return {(p[0].split("_")[1], *p[1:]): archive.read(name) for name, p in paths.items()}


FILES = {key: [File("work.pdf", key.encode())] for key in "1234"}


def test_sheets_go_to_everyone_and_feedback_to_those_whose_marks_are_released():
    sheets = export(book(), "moodle-sheets", template=worksheet(), files=FILES)
    feedback = export(book(), "moodle-feedback", template=worksheet(), files=FILES)
    assert delivered(sheets) == {(f"1{key}", "work.pdf"): key.encode() for key in "1234"}
    assert delivered(feedback) == {("11", "work.pdf"): b"1", ("12", "work.pdf"): b"2"}
    assert warned(feedback, "held", IRYNA.name)


def test_names_cannot_mislead_moodle_or_leave_their_folder():
    table = book_of({replace(OLENA, name="../a_12_b"): 5, PETRO: 5}, participants={"1": "77"})
    made = export(table, "moodle-feedback", files=FILES | {"1": [File(f"~{'x' * 70}.pdf", b"")]})
    assert list(delivered(made)) == [("77", f"{'x' * 59}.pdf")]
    assert warned(made, "left out", PETRO.name)


def test_a_zip_needs_participant_numbers():
    with pytest.raises(InputError, match="grading worksheet"):
        export(book(), "moodle-sheets", files=FILES)

import json

import pytest

from grader.errors import InputError
from grader.intake import read_roster
from tests.intake.samples import workbook

CLASS = [
    ("007", "Тестенко Олена Іванівна", "olena@example.org", "КМ-21", 3),
    ("012", "Лис Іван", "", "КМ-22", None),
]
HEADER = ["id", "name", "email", "group", "variant"]
ROWS = [[cell or "" for cell in row] for row in CLASS]
CLEAN = "\n".join(",".join(map(str, row)) for row in [HEADER, *ROWS])
FORMS = {
    "clean": CLEAN,
    "cp1251": CLEAN.replace(",", ";").encode("cp1251"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "title rows": "sep=,\nDesign of machines, autumn\n\n" + CLEAN.replace(",", " , ") + "\n,,,,\n",
    "total row": CLEAN + "\nTotal,,,,3",
    "one column": workbook({"a": [[line] for line in CLEAN.splitlines()]}),
    "parts of a name": "№ з/п;Залікова книжка;Прізвище;Ім’я;По батькові;E-mail;Група;Варіант\n"
    "1;007;Тестенко;Олена;Іванівна;olena@example.org;КМ-21;3\n2;012;Лис;Іван;;;КМ-22;-",
    "Russian": CLEAN.replace(",".join(HEADER), "Студент,Ф.И.О.,Почта,ГРУППА,№ варианта"),
    "headings of groups": "Група КМ-21\nid;ПІБ;email;варіант\n"
    "007;Тестенко Олена Іванівна;olena@example.org;3\nГрупа КМ-22\nid;ПІБ;email;варіант\n"
    "012;Лис Іван",
    "JSON": json.dumps([dict(zip(HEADER, row, strict=True)) for row in CLASS]),
    "XLSX": workbook({"Class": [[], HEADER, *ROWS]}),
    "a sheet a group": workbook({row[3]: [HEADER, [*row[:3], "", row[4]]] for row in ROWS}),
}


def roster(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_roster("class.csv", content, **options)


def people(content, *fields):
    return [tuple(getattr(entry, field) for field in fields) for entry in roster(content).entries]


@pytest.mark.parametrize("form", FORMS)
def test_a_roster_as_it_is_really_saved_reads_as_the_clean_one(form):
    assert people(FORMS[form], *HEADER) == CLASS
    assert roster(FORMS[form]).warnings == ()


@pytest.mark.parametrize(
    ("heading", "rest"), [("Ім’я, по батькові", "Іван Петрович"), ("Инициалы", "І. П.")]
)
def test_the_rest_of_a_name_in_one_column_is_kept(heading, rest):
    assert people(f"Прізвище;{heading}\nЛис;{rest}", "name") == [(f"Лис {rest}",)]


def test_it_says_how_it_was_read():
    assert roster(FORMS["parts of a name"]).columns["name"] == "Прізвище + Ім’я + По батькові"


@pytest.mark.parametrize(
    "content",
    [
        "Тестенко Олена\nЛис Іван\n",
        "1. Тестенко Олена\r\n\r\n2) Лис  Іван".encode("cp1251"),
        "1\tТестенко\tОлена\n2\tЛис\tІван",
        "Тестенко, Олена\nЛис, Іван",
        "Список студентів\nТестенко Олена\nЛис Іван",
        "Прізвище, ім'я, по батькові\nТестенко Олена\nЛис Іван",
        "Student\nТестенко Олена\nЛис Іван",
        '["Тестенко Олена", "Лис Іван"]',
    ],
)
def test_a_plain_list_of_names(content):
    assert people(content, "id", "name") == [("", "Тестенко Олена"), ("", "Лис Іван")]


def test_a_title_and_a_group_above_a_plain_list_are_no_students():
    content = "Design of machines\n\nME-21\nAnn Lee\nBo Lys\nCy Ko"
    assert people(content, "name", "group") == [
        (n, "ME-21") for n in ("Ann Lee", "Bo Lys", "Cy Ko")
    ]
    assert "is taken for a title" in roster(content).warnings[0]


def test_a_list_with_no_header_may_have_ids_addresses_and_groups():
    content = "007;Ann Lee;ann@example.org;ME-1\n012;Bo Lys;;ME-1"
    assert people(content, "id", "name", "email", "group") == [
        ("007", "Ann Lee", "ann@example.org", "ME-1"),
        ("012", "Bo Lys", "", "ME-1"),
    ]


@pytest.mark.parametrize(
    "header",
    [
        '"First name","Last name","Email address","ID number",Username,Groups',
        "Ім'я,Прізвище,Електронна пошта,Індивідуальний номер,Ім’я входу,Групи",
        "Имя,Фамилия,Адрес электронной почты,Индивидуальный номер,Логин,Группы",
    ],
)
def test_moodles_participants(header):
    content = f"\ufeff{header}\n'=Olena,Testenko,olena@example.org,007,otest,Group 1\n"
    assert people(content, "id", "name", "email", "username", "group") == [
        ("007", "=Olena Testenko", "olena@example.org", "otest", "Group 1")
    ]


def test_a_number_of_moodles_worksheet_is_no_id():
    content = "Identifier,Full name,Status,Grade\nParticipant 123,Ann Lee,Submitted,"
    assert people(content, "id", "name") == [("", "Ann Lee")]


def test_canvas_gradebook():
    content = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Beam task (987)\n"
        ",,,,,Manual Posting\n    Points Possible,,,,,10.00\n"
        '"Testenko, Olena",4321,S-001,otestenko,Group 1,7.50\n"Student, Test",99,,f00d,Group 1,\n'
    )
    assert people(content, "id", "canvas_id", "name", "username", "group") == [
        ("S-001", "4321", "Testenko, Olena", "otestenko", "Group 1")
    ]
    assert people("Student,ID,Section\nAnn Lee,5,A", "id", "canvas_id") == [("", "5")]


def test_namesakes_stay_two_and_a_repeated_row_counts_once():
    assert len(roster("Ann Lee\nAnn Lee").entries) == 2
    repeated = roster("id,name\n1,Ann Lee\n1,Lee Ann")
    assert len(repeated.entries) == 1
    assert repeated.warnings == ("class.csv:3: 1 is also on line 2, and is counted once",)


def test_the_teacher_can_name_the_columns():
    [entry] = roster("Who,Card\nAnn Lee,5", columns={"name": "who", "id": "Card"}).entries
    assert (entry.id, entry.name) == ("5", "Ann Lee")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "class.csv: the file is empty"),
        ("id,name\n", "class.csv: no students were found"),
        ("id,name\n1,Ann Lee\n1,Bo Lys", "class.csv:3: 1 is also on line 2, with another name"),
        ("name,variant\nAnn Lee,3a", "class.csv:2: the variant “3a” is not a number"),
        ("name,group\nLee, Ann,ME-1", "class.csv:2: the row has more cells"),
        ("Ann Lee;3\nBo Lys;5", "unclear what column 2 holds"),
        ("step,answer\nstudent,s1\nforce,5", "a file of answers"),
    ],
)
def test_a_roster_that_cannot_be_used_names_the_place_and_the_cause(content, message):
    with pytest.raises(InputError, match=message):
        roster(content)


LISTED = [["№", "ПІБ", "Шифр"], *([n, f"Лис {name}", f"k{n}"] for n, name in enumerate("АБВГ", 1))]


@pytest.mark.parametrize(
    "footer", ["Куратор: доц. Петренко О. В.", "Куратор групи Петренко О. В.", "Підпис ______"]
)
def test_a_signature_is_no_student(footer):
    for content in (
        workbook({"a": [*LISTED, ["", footer]]}),
        f"Лис А\nЛис Б\nЛис В\nЛис Г\n{footer}",
    ):
        found = roster(content)
        assert len(found.entries) == 4
        assert [footer in warning for warning in found.warnings] == [True]


def test_a_name_with_none_of_the_others_details_is_kept_with_a_warning():
    found = roster(workbook({"a": [*LISTED, ["", "Декан Іван"]]}))
    assert found.entries[-1].name == "Декан Іван"
    assert "check that it is a student" in found.warnings[0]


@pytest.mark.parametrize(
    ("title", "group"),
    [
        ("Список студентів групи МБ-21, 2026/27 н.р.", "МБ-21"),
        ("Деталі машин, група «МБ-21»", "МБ-21"),
        ("Группа МБ-21 (2026-2027)", "МБ-21"),
        ("Список групи МБ-21 і МБ-22", ""),
        ("Список групи з деталей машин", ""),
    ],
)
def test_a_title_names_the_group(title, group):
    assert set(people(workbook({"a": [[title], *LISTED]}), "group")) == {(group,)}

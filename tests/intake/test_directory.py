import unicodedata

import pytest

from grader.intake import Directory, Identity, Submission, id_key, name_key

PEOPLE = [
    ("olena", Identity(id="007", name="Тестенко Олена Іванівна", email="olena@example.org")),
    ("marian", Identity(id="s2", name="Гайовий Мар’ян Олегович", canvas_id="4321")),
    ("ivan1", Identity(id="s3", name="Лис Іван Петрович")),
    ("ivan2", Identity(id="s4", name="Лис Іван Олегович")),
    ("ann1", Identity(id="s5", name="Ann Lee")),
    ("ann2", Identity(id="s6", name="Ann Lee")),
    ("ann2", Identity(participant="66")),
    ("john", Identity(id="s7", name="John Michael Smith-Jones")),
]
CLASS = Directory(PEOPLE)


def match(file="answers.csv", sender=None, **stated):
    return CLASS.match(Submission(file, (), sender=sender and Identity(**sender), **stated))


@pytest.mark.parametrize(
    ("text", "owner"),
    [
        ("007", "olena"),
        (" S2 ", "marian"),
        ("OLENA@example.org", "olena"),
        ("олена іванівна ТЕСТЕНКО", "olena"),
        ("Tecтeнкo Oлeнa Iвaнiвнa", "olena"),
        ("Олена Тестенко", "olena"),
        ("Тестенко О.І.", "olena"),
        ("О. Тестенко", "olena"),
        ("Тестенко ОІ", "olena"),
        ("Гайовий Мар'ян", "marian"),
        ("Гайовий, Марʼян", "marian"),
        ("Гайовий_Марян", "marian"),
        (unicodedata.normalize("NFD", "Гайовий Мар`ян"), "marian"),
        ("Лис І. О.", "ivan2"),
        ("Smith-Jones, John", "john"),
        ("John M. Smith-Jones", "john"),
    ],
)
def test_one_student_by_any_spelling(text, owner):
    assert CLASS.lookup(text).owner == owner


@pytest.mark.parametrize(
    ("text", "likely"),
    [
        ("Лис Іван", {"ivan1", "ivan2"}),
        ("Ann Lee", {"ann1", "ann2"}),
        ("Тестенко", {"olena"}),
        ("Тестенко Олеся", {"olena"}),
        ("Тестенко Олена Петрівна", {"olena"}),
        ("Тестенко І. О.", {"olena"}),
        ("Олена Іванівна", {"olena"}),
        ("Olena Testenko", {"olena"}),
        ("Коваль-Тестенко Олена Іванівна", {"olena"}),
        ("7", {"olena"}),
        ("Т. О. І.", set()),
        ("Zed Quux", set()),
    ],
)
def test_a_doubt_goes_to_the_teacher_with_the_likely_owners(text, likely):
    found = CLASS.lookup(text)
    assert (found.owner, set(found.likely)) == (None, likely)
    assert text in found.reason


def test_an_id_tells_namesakes_apart_but_does_not_overrule_a_name():
    assert match(student="s6", name="Ann Lee").owner == "ann2"
    assert match(student="7", name="Тестенко Олена").owner == "olena"
    clash = match(student="s2", name="Тестенко Олена")
    assert (clash.owner, set(clash.likely)) == (None, {"marian", "olena"})


@pytest.mark.parametrize(
    ("sender", "stated", "owner"),
    [
        ({"name": "Олена Тестенко", "participant": "1"}, "", "olena"),
        ({"name": "Олена Тестенко", "participant": "1"}, "007", "olena"),
        ({"name": "Олена Тестенко", "participant": "1"}, "Тестенко Олна", "olena"),
        ({"name": "Олена Тестенко", "participant": "1"}, "s2", None),
        ({"name": "Олена Тестенко", "participant": "1"}, "Zed Quux", None),
        ({"name": "Team A-Олена Тестенко", "participant": "1"}, "", "olena"),
        ({"name": "Zed Quux", "participant": "1"}, "007", None),
        ({"name": "Ann Lee", "participant": "55"}, "", None),
        ({"name": "Ann Lee", "participant": "55"}, "007", None),
        ({"name": "Ann Lee", "participant": "66"}, "", "ann2"),
        ({"name": "Ann Lee", "participant": "66"}, "s5", None),
        ({"participant": "1"}, "007", "olena"),
        ({"participant": "1"}, "", None),
        ({"name": "haiovyim", "canvas_id": "4321"}, "", "marian"),
        ({"name": "тестенкоолена", "canvas_id": "9"}, "", "olena"),
    ],
)
def test_the_lms_and_the_file_must_agree(sender, stated, owner):
    found = match(sender=sender, student=stated)
    assert found.owner == owner
    assert owner or found.reason


def test_a_namesake_whose_file_has_an_id_is_matched_and_named():
    found = match(sender={"name": "Ann Lee", "participant": "55"}, student="s5")
    assert (found.owner, "namesake" in found.reason) == ("ann1", True)


@pytest.mark.parametrize(
    ("file", "owner"),
    [
        ("in/s2.csv", "marian"),
        ("Тестенко_Олена_відповіді (1).xlsx", "olena"),
        ("in.zip/Тестенко О.І./answers.csv", "olena"),
        ("Тестенко О.І.csv", "olena"),
        ("s2/answers.csv", None),
        ("answers.csv", None),
    ],
)
def test_the_files_name_stands_in(file, owner):
    assert match(file).owner == owner


def test_the_name_of_a_file_stands_in_neither_for_a_stranger_nor_for_a_row_of_a_class():
    assert match("s2.csv", student="Zed Quux").owner is None
    assert match("s2.csv", line=4).owner is None
    assert match("s2.csv", sender={"participant": "1"}).owner == "marian"


def test_keys():
    assert name_key("Мар’ян  ГАЙОВИЙ") == name_key("гайовий, мар'ян") != name_key("Мар'ян Гайовик")
    assert id_key("км-21") == id_key("KM–21")
    assert id_key("007") != id_key("7")

"""What headers and row labels mean, in each language."""

import re
from functools import lru_cache

from grader.intake.spelling import letters_and_digits

# Where a table has two headers of one field, the earlier spelling here is the one that counts.
_HEADINGS = {
    "step": "step, step id, крок, шаг, question, питання, вопрос, пункт",
    "title": "title, quantity, parameter, назва, величина, параметр, найменування, название, "
    "наименование, назва кроку, название шага",
    "symbol": "symbol, позначення, символ, обозначение",
    "number": "number, no, nr, step number, номер, з/п, п/п, номер кроку, номер шага",
    "unit": "unit, units, одиниця, одиниці, одиниця виміру, од. вим., единица, единицы, "
    "единица измерения, ед. изм.",
    "answer": "answer, answers, your answer, відповідь, відповіді, ваша відповідь, ответ, ответы, "
    "ваш ответ, value, значення, значение, result, результат",
    "student": "student, студент, студентка, здобувач, здобувач освіти, учень, учащийся, "
    "обучающийся, students, студенти, студенты",
    "id": "student id, id number, sis user id, student number, індивідуальний номер, "
    "индивидуальный номер, id студента, код студента, номер студента, залікова книжка, "
    "номер залікової книжки, залікової книжки, заліковка, номер заліковки, залікової, "
    "студентський квиток, зачётная книжка, номер зачётной книжки, зачётной книжки, зачётка, "
    "номер зачётки, зачётки, студенческий билет, id, ід, ид, код, шифр, identifier, "
    "ідентифікатор, идентификатор",
    "name": "full name, student name, your name, name and surname, ПІБ, ПІП, ПІБ студента, "
    "ПІБ здобувача, ваше ПІБ, прізвище ім'я по батькові, прізвище ім'я та по батькові, "
    "прізвище та ім'я, прізвище і ім'я, прізвище ім'я, ім'я та прізвище, прізвище та ініціали, "
    "повне ім'я, повна назва, ФИО, ФИО студента, ваше ФИО, фамилия имя отчество, фамилия и имя, "
    "фамилия имя, имя и фамилия, фамилия и инициалы, полное имя",
    "surname": "last name, surname, family name, прізвище, фамилия",
    "first_name": "first name, given name, name, ім'я, имя, ім'я по батькові, "
    "ім'я та по батькові, имя отчество, имя и отчество, initials, ініціали, инициалы",
    "patronymic": "patronymic, middle name, по батькові, отчество",
    "email": "email, email address, mail, електронна пошта, електронна адреса, пошта, ел. пошта, "
    "адреса електронної пошти, адрес электронной почты, электронная почта, почта, эл. почта, "
    "электронный адрес",
    "username": "username, login, sis login id, ім'я входу, логін, ім'я користувача, логин, "
    "имя пользователя",
    "group": "group, groups, section, class, група, групи, академічна група, группа, группы",
    "variant": "variant, variant number, variant no, варіант, номер варіанта, номер варіанту, "
    "варіанта, варіанту, вариант, номер варианта, варианта",
    "assignment": "assignment, завдання, задание",
    "shuffle": "shuffle",
    "decimal_mark": "decimal mark",
    "time": "timestamp, позначка часу, отметка времени",
    "ignored": "score, total score, оцінка, бали, баллы, оценка, comment, comments, note, notes, "
    "коментар, примітка, комментарий, примечание, date, дата",
}
_FIELDS = {
    letters_and_digits(spelling): (field, rank)
    for field, spellings in _HEADINGS.items()
    for rank, spelling in enumerate(spellings.split(", "))
}
_REMARK = re.compile(r"\([^()]*\)\W*$|^\s*\d{1,2}[.)] ")
_TOTAL = re.compile(
    r"(?:total|average|mean|разом|[ув]сього|середнє|итого|всего|среднее)[\d :]*", re.IGNORECASE
)
_LONGEST = 80

NAME_PARTS = ("surname", "first_name", "patronymic")
PERSON = ("student", "id", "name", *NAME_PARTS, "email", "username")
STEP_NAMING = ("step", "title", "symbol", "number")

HEADER_ROWS = 30
"""How far down a header is looked for, past title rows."""


@lru_cache(maxsize=4096)
def _ranked(heading: str) -> tuple[str, int]:
    if heading.strip() in ("№", "#"):
        return "number", 0
    if len(heading) > _LONGEST or ";" in heading or "\t" in heading.strip():
        return "", 0
    return _FIELDS.get(letters_and_digits(_REMARK.sub("", heading)), ("", 0))


def field_of(heading: str) -> str:
    """The field that a header names, or nothing."""
    return _ranked(heading)[0]


def is_total(row: list[str]) -> bool:
    """Whether the row sums up those above it."""
    first = next((cell for cell in row if cell.strip()), "")
    return _TOTAL.fullmatch(first.strip()) is not None


def find_columns(header: list[str], named: dict[str, str]) -> dict[str, int]:
    """Each field's column. ``named`` has the teacher's word: a field, and its header."""
    columns = {
        field: column
        for field, heading in named.items()
        for column, cell in enumerate(header)
        if is_same_heading(cell, heading)
    }
    taken = set(columns.values())
    for (field, _rank), column in sorted((_ranked(cell), at) for at, cell in enumerate(header)):
        if field and column not in taken:
            columns.setdefault(field, column)
    return columns


def is_same_heading(cell: str, heading: str) -> bool:
    return (letters_and_digits(cell) or cell.strip()) == (letters_and_digits(heading) or heading)

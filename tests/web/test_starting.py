import io
import zipfile

import pytest

from grader import course
from grader.course import Course, File
from grader.web.course_names import course_name
from tests.course.classroom import BEAM
from tests.web.visitor import TOKEN, Visitor

START = f"/{TOKEN}/"
YAML = (BEAM / "assignment.yaml").read_bytes()
TABLE = (BEAM / "variants.csv").read_bytes()


def zipped(name, members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, content in members.items():
            archive.writestr(path, content)
    return File(name, packed.getvalue())


def upload(visitor, files):
    return visitor.send(
        visitor.open(f"{visitor.course}/assignments"), "/assignments", {"files": files}
    )


def test_a_new_course_gets_a_safe_folder_and_is_offered_at_the_next_start(home):
    first = Visitor()
    page = first.send(first.open(START), "/courses/new", {"name": "../Деталі: 2027"})
    assert "Choose an assignment" in page
    assert [path.name for path in (home / "documents/step-grader").iterdir()] == ["Деталі 2027"]
    assert "Recent ../Деталі: 2027" in Visitor().open(START)
    folder = home / "documents/step-grader/Деталі 2027"
    assert course_name(folder.rename(folder.with_name("Archive"))) == "Archive"


def test_a_course_opens_by_its_path_as_windows_copies_it(own, tmp_path):
    visitor = Visitor()
    start = visitor.open(START)
    assert "no course in this folder" in visitor.send(start, "/open", {"folder": str(tmp_path)})
    assert "Handed in: 2 / 3" in visitor.send(start, "/open", {"folder": f'"{own.file}"'})


@pytest.mark.parametrize("saved", [b"{", b"[]", b'{"recent": 3, "language": []}', b"\xff"])
def test_damaged_preferences_stop_nothing(home, saved):
    (home / "config").mkdir(parents=True)
    (home / "config/page.json").write_bytes(saved)
    assert "Welcome" in Visitor().open(START)


def test_the_language_is_the_option_else_the_last_choice_else_the_browsers():
    ukrainian = {"headers": {"Accept-Language": "de, uk-UA;q=0.9, en;q=0.5"}}
    visitor = Visitor()
    page = visitor.open(START, **ukrainian)
    assert "Новий курс" in page
    assert "Новый курс" in visitor.send(page, "/language", {"language": "ru"})
    assert "Новый курс" in Visitor().open(START, **ukrainian)
    assert "A new course" in Visitor(language="en").open(START, **ukrainian)


def test_looking_at_an_empty_course_says_what_to_do_and_writes_nothing(tmp_path):
    visitor = Visitor(tmp_path / "new")
    for path in ("/", "/students"):
        assert "Choose an assignment" in visitor.open(visitor.course + path)
    page = visitor.open(f"{visitor.course}/assignment/screw-nut/class")
    page = visitor.send(page, "/class", {"pasted": "ПІБ\tГрупа\nТестенко Олена\tПМ-21"})
    assert "Name from “ПІБ” Group from “Група” In the course 1 Тестенко Олена ПМ-21 new" in page
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    "files",
    [
        [File("beam.yaml", YAML), File("variants.csv", TABLE)],
        [File("beam/assignment.yaml", YAML), File("beam/variants.csv", TABLE)],
        [zipped("beam.zip", {"assignment.yaml": YAML, "variants.csv": TABLE})],
        [
            zipped(
                "all.zip",
                {
                    "beam/assignment.yaml": YAML,
                    "beam/variants.csv": TABLE,
                    "__MACOSX/beam/._assignment.yaml": b"\0",
                    "beam/../../../outside.txt": b"",
                },
            )
        ],
    ],
    ids=["files", "folder", "zip", "zipped folder"],
)
def test_an_own_assignment_is_taken_however_it_is_packed(tmp_path, files):
    visitor = Visitor(tmp_path / "new")
    page = upload(visitor, files)
    assert "Timber beam" in page
    page = visitor.send(visitor.follow(page, "/class"), "/class", {"pasted": "Ann Testenko"})
    assert ("name", "beam") in visitor.follow(page, "/issue?list=").forms[-1][1].items()


def test_an_own_assignment_is_issued_with_the_options_of_the_form(tmp_path):
    visitor = Visitor(tmp_path / "new")
    page = upload(visitor, [File("beam.yaml", YAML), File("variants.csv", TABLE)])
    page = visitor.send(visitor.follow(page, "/class"), "/class", {"pasted": "Ann Testenko"})
    typed = {"name": "Балка", "language": "uk", "date:": "2027-03-05", "leave-out:sag": "on"}
    form = visitor.follow(page, "/issue?list=")
    assert "New sheets: 1" in visitor.send(form, "/issue", typed | {"dealing": "individual"})
    issued = course.issuance(Course(tmp_path / "new"))
    assert (issued.name, issued.language, issued.individual) == ("Балка", "uk", True)
    assert str(issued.due[""]) == "2027-03-05 23:59:59"
    assert issued.assignment.settings.leave_out == ("sag",)
    assert "has an assignment of this name" in visitor.send(form, "/issue", typed)


def test_a_defect_is_placed_in_the_teachers_own_file(tmp_path):
    broken = YAML.replace(b"formula: load / 2", b"formula: laod / 2")
    page = upload(Visitor(tmp_path), [File("assignment.yaml", broken), File("variants.csv", TABLE)])
    assert page.status == 400
    assert "again. assignment.yaml:11:" in page
    assert "laod" in page


def test_a_second_assignment_takes_the_students_of_the_course(visitor):
    page = visitor.open(f"{visitor.course}/assignment/screw-nut/class")
    page = visitor.send(page, "/known", {"group": "A"})
    assert "Students: 2" in page
    assert "Eva" not in page

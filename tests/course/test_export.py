import csv
import io
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from grader import course
from grader.course import Course, File
from grader.errors import InputError
from grader.intake import RosterEntry
from tests.course.classroom import BEAM, answer_file, hand_in, roster, solved

WORKSHEET = "Identifier,Full name,Email address,Grade,Maximum grade,Feedback comments\n"


def rows(exported):
    return list(csv.DictReader(io.StringIO(exported.content.decode("utf-8-sig"))))


def worksheet(people):
    lines = [f"Participant {100 + n},{x.name},{x.email},,10.00,\n" for n, x in enumerate(people, 1)]
    return File("grades.csv", (WORKSHEET + "".join(lines)).encode())


def test_the_gradebook_has_a_column_for_each_issuance(issued, tmp_path, no_documents):
    course.issue(issued, BEAM, name="resit")
    hand_in(issued, "s1", name="beam", sag=2)
    hand_in(issued, "s3", name="resit")
    exported = course.export(issued, output=tmp_path / "out" / "marks.csv")
    assert [(x["student"], x["beam"], x["resit"]) for x in rows(exported)] == [
        ("s1", "90", ""),
        ("s2", "", ""),
        ("s3", "", "100"),
    ]
    assert (tmp_path / "out" / "marks.csv").read_bytes() == exported.content
    (row, _absent) = rows(course.export(issued, "beam", group="A", scale="ects", steps=True))
    assert (row["beam"], row["beam.depth"], row["beam.sag"]) == ("A", "3", "0")
    book = CalamineWorkbook.from_filelike(io.BytesIO(course.export(issued, None, "xlsx").content))
    assert 90 in book.get_sheet_by_index(0).to_python()[1]


def test_canvas_gets_its_own_download_back(issued, no_documents):
    hand_in(issued, "s1", sag=2)
    download = (
        "Student,ID,SIS User ID,SIS Login ID,Section,beam (9)\n"
        'Points Possible,,,,,10\n"Testenko, Ann",41,s1,ann,A,\n'
    )
    filled = course.export(issued, None, "canvas", template=File("c.csv", download.encode()))
    assert float(rows(filled)[1]["beam (9)"]) == 9


def test_the_two_archives_hand_each_student_their_own_files(issued):
    hand_in(issued, "s2")
    template = worksheet(course.students(issued))

    def names(format):
        content = course.export(issued, None, format, template=template, group="A").content
        return zipfile.ZipFile(io.BytesIO(content)).namelist()

    ann, bob = "Ann Testenko_101_assignsubmission_file", "Bob Probenko_102_assignsubmission_file"
    kinds = ("pdf", "csv", "xlsx", "html")
    assert names("moodle-sheets") == [f"{x}/task.{kind}" for x in (ann, bob) for kind in kinds]
    assert names("moodle-feedback") == [f"{bob}/feedback.pdf", f"{bob}/feedback.html"]
    handouts = zipfile.ZipFile(io.BytesIO(course.download(issued, None, "handouts").content))
    assert len(handouts.namelist()) == 12


def test_an_export_never_replaces_the_course_file(issued):
    with pytest.raises(InputError, match="course file"):
        course.export(issued, output=issued.file)


def test_a_moodle_archive_of_thirty_goes_to_a_filled_worksheet_in_two_calls(tmp_path, no_documents):
    given, family = (
        ["Анна", "Богдан", "Віра", "Гліб", "Дарина"],
        "Тест Проб Зразк Приклад Макет Ескіз",
    )
    names = [f"{surname}енко {name}" for surname in family.split() for name in given]
    names[29] = names[28]
    people = [RosterEntry(name=x, email=f"p{n}@example.org") for n, x in enumerate(names, 1)]
    own = Course(tmp_path / "course")
    handouts = course.issue(own, BEAM, roster(*people)).handouts
    sent = {
        f"{h.student.name}_{100 + n}": answer_file(None, solved(**h.task.givens), "відповіді.csv")
        for n, h in enumerate(handouts[:29], 1)
    }
    sent[f"{names[0]}_101"] = File("scan.pdf", b"%PDF-1.7 ...")
    sent[f"{names[1]}_102"] = File("answers.csv", b"")
    sent["Чужинець Остап_199"] = answer_file(None, solved(5000, 3000), "answers.csv")
    with zipfile.ZipFile(tmp_path / "moodle.zip", "w") as archive:
        for sender, file in sent.items():
            archive.writestr(f"{sender}_assignsubmission_file/{file.name}", file.content)

    graded = course.grade(own, None, [tmp_path / "moodle.zip"])
    filled = course.export(own, None, "moodle-worksheet", template=worksheet(people))

    assert [float(x["Grade"] or -1) for x in rows(filled)] == [-1] * 2 + [10] * 26 + [-1] * 2
    assert all(x["Feedback comments"] for x in rows(filled)[2:28])
    likely = {
        file.file: [s.email for s in file.likely] for file in graded.refused + graded.unmatched
    }
    expected = {
        f"{names[0]}_101": ["p1@example.org"],
        f"{names[1]}_102": ["p2@example.org"],
        f"{names[28]}_129": ["p29@example.org", "p30@example.org"],
        "Чужинець Остап_199": [],
    }
    assert len(likely) == 4
    for sender, owners in expected.items():
        assert [own for file, own in likely.items() if sender in file] == [owners]
        assert any(sender in warning for warning in filled.warnings)

import unicodedata
from datetime import datetime

import pytest

from grader.intake import Identity, collect, read_submissions, unpack
from tests.intake.samples import archive, assignment, values, workbook

WORK = b"step,answer\nd,50\n"
OLENA = Identity(name="Olena Testenko", participant="123")


@pytest.mark.parametrize(
    ("entry", "sender"),
    [
        ("Olena Testenko_123_assignsubmission_file/answers.csv", OLENA),
        ("Olena Testenko_123_assignsubmission_file_/my_1_answers.csv", OLENA),
        ("Olena Testenko_123_assignsubmission_file_answers.csv", OLENA),
        ("Course/Olena Testenko_123_assignsubmission_file/work/answers.csv", OLENA),
        ("Participant_123_assignsubmission_file/a.csv", Identity(participant="123")),
        ("Учасник_123_assignsubmission_file/a.csv", Identity(participant="123")),
        ("Типова група_assignsubmission_file/a.csv", None),
        ("testenkoolena_4321_55501_answers.csv", Identity(name="testenkoolena", canvas_id="4321")),
        ("лисія_LATE_4321_55501_a_b.csv", Identity(name="лисія", canvas_id="4321")),
        ("testenkoolena_4321_text.html", Identity(name="testenkoolena", canvas_id="4321")),
        ("anon_12345_55501_answers.csv", None),
        ("testenko_2026_03_05.csv", None),
        ("answers.csv", None),
    ],
)
def test_the_sender_by_the_name_that_the_lms_gave(entry, sender):
    [upload], refusals = unpack("all.zip", archive({entry: WORK}))
    assert (upload.name, upload.content, upload.sender) == (f"all.zip/{entry}", WORK, sender)
    assert (upload.sent_at, refusals) == (datetime(2026, 3, 5, 14, 7, 8), [])


@pytest.mark.parametrize(
    "body",
    [
        "<p>d = 50</p><p>torque = 2,38&middot;10<sup>5</sup>&nbsp;Н·мм</p>",
        "<p>step;answer<br>d;50<br>torque;238&nbsp;000</p><script>d;7</script>",
        '<ol start="14"><li><p>50</p></li></ol><p>27) 238000</p>',
        "<p>Добрий день!</p><table><tr><td>d</td><td>50</td><tr><td>T<sub>t</sub><td>238 Н·м",
    ],
)
def test_moodles_online_text(body):
    page = f'<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body>{body}</body></html>'
    entry = "Olena Testenko_123_assignsubmission_onlinetext/onlinetext.html"
    [upload], _ = unpack("all.zip", archive({entry: page}))
    [submission], _ = read_submissions(upload, assignment())
    assert (submission.sender, values(submission)) == (OLENA, {"d": 50, "torque": 238000})


@pytest.mark.parametrize(
    ("form", "encoding"), [("NFC", "cp866"), ("NFD", "utf-8"), ("NFD", None), ("NFC", None)]
)
def test_names_in_an_archive(form, encoding):
    entry = unicodedata.normalize(form, "Гайова Таїса.csv")
    [upload], _ = unpack("a.zip", archive({entry: WORK}, encoding))
    assert upload.name == "a.zip/Гайова Таїса.csv"


def test_what_cannot_be_graded_is_named_with_its_sender_and_litter_is_not():
    folder = "Olena Testenko_123_assignsubmission_file/"
    files = {
        folder + "scan.csv": b"\xff\xd8\xff\xe0",
        folder + "note.pdf": b"%PDF-1.7",
        folder + "note.docx": archive({"[Content_Types].xml": "", "word/document.xml": ""}),
        folder + "empty.csv": b"",
        folder + "work.rar": b"Rar!\x1a\x07",
        folder + "cut.zip": archive({"a.csv": WORK})[:40],
        folder + "answers.pdf": workbook({"a": [["step", "answer"]]}),
        folder + ".DS_Store": b"\0\0",
        folder + "~$answers.xlsx": b"\0\0",
        "__MACOSX/._answers.csv": b"\0\0",
    }
    [upload], refusals = unpack("all.zip", archive(files))
    assert upload.name.endswith("answers.pdf")
    causes = ("photo", "PDF", "Word", "empty", "only ZIP", "damaged")
    for refusal, cause in zip(refusals, causes, strict=True):
        assert cause in refusal.reason
        assert refusal.sender == OLENA


def test_a_students_own_archive_cannot_name_another_sender():
    inner = archive({"Ivan Lys_7_assignsubmission_file/a.csv": WORK})
    [upload], _ = unpack("a.zip", archive({"Olena Testenko_123_assignsubmission_file/b": inner}))
    assert upload.sender == OLENA


def test_folders_files_and_archives_together(tmp_path):
    inbox = tmp_path / "inbox"
    moodle = inbox / "Olena Testenko_123_assignsubmission_file"
    moodle.mkdir(parents=True)
    (tmp_path / "void").mkdir()
    (moodle / "a.csv").write_bytes(WORK)
    (inbox / "b.zip").write_bytes(archive({"../../c.csv": WORK}))
    (inbox / "Thumbs.db").write_bytes(b"\0")
    before = set(tmp_path.rglob("*"))
    uploads, refusals = collect([inbox, inbox / "b.zip", tmp_path / "void", tmp_path / "lost.csv"])
    assert {u.name.rpartition("/")[2]: u.sender for u in uploads} == {"a.csv": OLENA, "c.csv": None}
    assert len(uploads) == 2
    assert [refusal.reason for refusal in refusals] == [
        "there are no files in it",
        "there is no such file or folder",
    ]
    assert set(tmp_path.rglob("*")) == before

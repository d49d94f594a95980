"""Each disaster leaves the course as it was before or after, and running again cures it."""

import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import pytest

from grader import course
from grader.course import Course
from grader.course.schema import MIGRATIONS
from grader.course.store import Store
from grader.errors import InputError, StorageError
from tests.course.classroom import (
    ANN,
    BEAM,
    BOB,
    EVA,
    answer_file,
    copy_of,
    givens,
    hand_in,
    roster,
    scores,
    solved,
    state,
)

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and users")


def issue_more(own, progress=None):
    course.issue(own, BEAM, roster("Dan Novachok"), reissue=["s1"], progress=progress)


def issue_again(own):
    course.issue(own, course.issuance(own).assignment)


def grade_two(own, progress=None):
    files = [answer_file("s1", solved(4000, 2000, sag=2)), answer_file("s2", solved(7000, 3100))]
    course.grade(own, None, files, progress=progress)


def export_marks(own):
    course.export(own, output=own.folder / "marks.csv")


COMMANDS = [issue_more, grade_two, export_marks]


def documents(own):
    files = (path for path in own.folder.rglob("*.*") if path.suffix in (".pdf", ".csv", ".html"))
    return {path.relative_to(own.folder): path.read_bytes() for path in files}


def assert_whole(own):
    for path, content in documents(own).items():
        endings = {".pdf": b"%%EOF", ".html": b"</html>", ".csv": b""}
        assert content.rstrip().endswith(endings[path.suffix]) and content.strip(), path


def assert_cured(own, command, before, finished):
    assert state(own) in (before, state(finished))
    assert_whole(own)
    command(own)
    assert state(own) == state(finished)
    assert documents(own).keys() == documents(finished).keys()
    assert command is export_marks or not list(own.folder.rglob("*.part"))


@pytest.mark.parametrize("command", COMMANDS)
def test_a_kill_at_any_write(issued, tmp_path, monkeypatch, command):
    """A copy of the folder, taken while a command runs, is what a kill at that moment leaves."""
    before, moments = state(issued), []

    def photographed(function):
        def wrapper(*arguments, **options):
            moments.append(copy_of(issued, tmp_path / f"killed {len(moments)}"))
            return function(*arguments, **options)

        return wrapper

    with monkeypatch.context() as patch:
        patch.setattr("grader.course.shelf.WRITERS", 1)
        patch.setattr(os, "fsync", photographed(os.fsync))
        patch.setattr(Store, "commit", photographed(Store.commit))
        command(issued)
    assert moments
    # The last two find every document written: the command has done all that it was asked.
    for killed in moments[:-2] if command is issue_more else moments:
        assert_cured(killed, command, before, issued)


def run(script, own):
    start = "import sys; from tests.course.test_nothing_lost import *\n"
    start += "own = Course(Path(sys.argv[1]))\n"
    arguments = [sys.executable, "-c", start + script, str(own.folder)]
    return subprocess.Popen(arguments, cwd=Path(__file__).parents[2], stderr=subprocess.DEVNULL)


@posix
@pytest.mark.parametrize("is_first", [False, True])
def test_a_real_kill_while_the_course_file_is_half_written(issued, tmp_path, is_first):
    own = Course(tmp_path / "new") if is_first else issued
    before = state(own)
    script = """
with own.writing(create=True) as store:
    store.execute("UPDATE task SET givens = '{}'")
    store.keep(bytes(3_000_000))
    import resource
    # The system kills the process at the write that would pass the limit, inside the commit.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000))
"""
    assert run(script, own).wait() == -signal.SIGXFSZ
    assert own.file.stat().st_size > 900_000
    assert state(own) == before
    course.issue(own, BEAM, roster(ANN, BOB, EVA))
    grade_two(own)
    assert scores(own) == {"s1": 90, "s2": 100, "s3": None}


@pytest.mark.parametrize("command", [issue_more, grade_two])
@pytest.mark.parametrize("moment", [0, -1])
def test_ctrl_c(issued, tmp_path, command, moment):
    before, finished, calls = state(issued), copy_of(issued, tmp_path / "finished"), []
    command(finished, lambda *counts: calls.append(counts))
    left = iter(range(moment % len(calls)))

    def interrupt(_done, _total):
        if next(left, None) is None:
            signal.raise_signal(signal.SIGINT)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            command(issued, interrupt)
    finally:
        signal.signal(signal.SIGINT, handler)
    assert_cured(issued, command, before, finished)


@contextmanager
def room_for(size):
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@posix
@pytest.mark.parametrize("command", COMMANDS)
def test_a_full_disk(issued, tmp_path, command):
    before, finished = state(issued), copy_of(issued, tmp_path / "finished")
    command(finished)
    with pytest.raises(StorageError, match="disk is full"), room_for(20):
        command(issued)
    assert state(issued) == before
    assert_cured(issued, command, before, finished)


@contextmanager
def read_only(folder):
    """Root may write anywhere, so for this while it becomes an ordinary user."""
    paths, user = [folder, *folder.rglob("*")], os.geteuid()
    for path in paths:
        path.chmod(0o555)
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)
        for path in paths:
            path.chmod(0o755)


@posix
@pytest.mark.parametrize("command", [grade_two, export_marks, issue_again])
def test_a_read_only_folder(issued, command):
    with tempfile.TemporaryDirectory() as shared:
        Path(shared).chmod(0o755)
        own = copy_of(issued, Path(shared, "course"))
        before, gradebook = state(own), course.export(own).content
        shutil.rmtree(own.folder / "beam")
        with read_only(own.folder):
            with pytest.raises(StorageError, match="read-only"):
                command(own)
            assert (state(own), course.export(own).content) == (before, gradebook)
        command(own)


@contextmanager
def held_open(path, monkeypatch):
    """Only Windows refuses to replace an open file; elsewhere its refusal is imitated."""
    replace = Path.replace

    def refusing(source, target):
        if target == path:
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    with path.open("rb"), monkeypatch.context() as patch:
        if os.name != "nt":
            patch.setattr(Path, "replace", refusing)
        yield


def test_an_output_file_held_open(issued, monkeypatch):
    folder = hand_in(issued, "s1").feedback_folder
    export_marks(issued)
    old = documents(issued)
    for path, command in (
        (folder / "001 Ann Testenko.pdf", grade_two),
        (issued.folder / "marks.csv", export_marks),
    ):
        with held_open(path, monkeypatch), pytest.raises(StorageError, match="has the file open"):
            command(issued)
        assert path.read_bytes() == old[path.relative_to(issued.folder)]
        assert (folder / "002 Bob Probenko.pdf").is_file()
        command(issued)
        assert path.read_bytes() != old[path.relative_to(issued.folder)]


def test_two_commands_at_once_both_take_effect(tmp_path):
    own = Course(tmp_path / "course")
    script = "course.issue(own, BEAM, roster('{0} Testenko', '{0} Probenko'))"
    commands = [run(script.format(name), own) for name in ("Ann", "Bob")]
    assert [command.wait() for command in commands] == [0, 0]
    assert sorted(x["load"] for x in givens(own).values()) == [4000, 7000, 11000, 16000]


def test_a_second_command_waits_for_the_first_and_a_reader_does_not(issued):
    before, hasty = state(issued), Course(issued.folder, patience=0.05)
    with issued.writing() as store:
        store.execute("UPDATE student SET name = 'Nobody'")
        assert state(hasty) == before
        with pytest.raises(StorageError, match="another command"):
            grade_two(hasty)


DAMAGE = {
    "emptied": lambda content: b"",
    "cut": lambda content: content[: len(content) // 2],
    "overwritten": lambda content: b"not a course" * 100,
    "holed": lambda content: content[:4096] + bytes(len(content) - 4096),
    "altered": lambda content: content.replace(b"load / 2", b"load / 3"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_course_is_left_alone_and_its_backup_restores_it(issued, damage):
    course.rename(issued, "s1", "Ann Novak")
    before, damaged = state(issued), DAMAGE[damage](issued.file.read_bytes())
    issued.file.write_bytes(damaged)
    for command in (*COMMANDS, course.status):
        with pytest.raises(StorageError, match=r"damaged.*course-backup\.zip"):
            command(issued)
    assert issued.file.read_bytes() == damaged
    with zipfile.ZipFile(issued.folder / "course-backup.zip") as backup:
        backup.extractall(issued.folder)
    assert state(issued) == before


def test_a_course_from_a_newer_version_is_left_alone(issued):
    with closing(sqlite3.connect(issued.file)) as connection:
        connection.execute(f"PRAGMA user_version = {len(MIGRATIONS) + 1}")
    content = issued.file.read_bytes()
    for command in COMMANDS:
        with pytest.raises(StorageError, match="newer version"):
            command(issued)
    assert issued.file.read_bytes() == content


def test_a_migration_makes_a_backup_first_and_is_all_or_nothing(issued, tmp_path):
    before, step = state(issued), "ALTER TABLE student ADD COLUMN note TEXT;"
    with suppress(sqlite3.OperationalError):
        state(Course(issued.folder, migrations=(*MIGRATIONS, step + "DROP TABLE absent;")))
    assert state(issued) == before
    assert state(Course(issued.folder, migrations=(*MIGRATIONS, step))) == before
    with pytest.raises(StorageError, match="newer version"):
        state(issued)
    (backup,) = issued.folder.glob("*.backup")
    backup.replace(issued.file)
    assert state(issued) == before


def test_a_moved_course_works_without_its_assignments_files(tmp_path):
    source = shutil.copytree(BEAM, tmp_path / "beam")
    course.issue(Course(tmp_path / "here"), source, roster("Ann Testenko"))
    shutil.rmtree(source)
    moved = Course((tmp_path / "here").rename(tmp_path / "новий курс #1%"))
    assert hand_in(moved, "Ann Testenko").attempts[0].result.score == 100
    assert course.issue(moved, "beam").handouts[0].sheet.is_relative_to(moved.folder)
    assert [path.name for path in tmp_path.iterdir()] == [moved.folder.name]


def test_looking_for_a_course_does_not_make_one(tmp_path):
    own = Course(tmp_path / "typo")
    assert course.issuances(own) == []
    for command in (grade_two, export_marks):
        with pytest.raises(InputError, match="no course here"):
            command(own)
    assert not own.folder.exists()


def test_a_backup_that_cannot_be_written_is_owned_up_to(issued, caplog):
    backup = issued.folder / "course-backup.zip"
    backup.unlink()
    backup.mkdir()
    os.utime(backup, (0, 0))
    assert course.rename(issued, "s1", "Ann Novak").name == "Ann Novak"
    assert "its backup is out of date" in caplog.text

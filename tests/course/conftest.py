import pytest

from grader import course
from grader.course import Course
from grader.course.shelf import Shelf
from tests.course.classroom import ANN, BEAM, BOB, EVA, copy_of, roster


@pytest.fixture(scope="session")
def first_issue(tmp_path_factory):
    own = Course(tmp_path_factory.mktemp("issued") / "course")
    return own, course.issue(own, BEAM, roster(ANN, BOB, EVA))


@pytest.fixture
def issued(first_issue, tmp_path):
    """Ann and Bob of group A and Eva of group B, on variants 1, 2 and 3."""
    return copy_of(first_issue[0], tmp_path / "course")


@pytest.fixture
def no_documents(monkeypatch):
    """For tests of what is stored, where typesetting would only take time."""
    monkeypatch.setattr(
        Shelf, "lacks", lambda shelf, paths, _fingerprint: shelf.keep(paths) or False
    )

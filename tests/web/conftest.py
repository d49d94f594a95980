import platformdirs
import pytest

from grader import course
from grader.course import Course
from tests.course.classroom import ANN, BEAM, BOB, EVA, answer_file, copy_of, roster, work
from tests.web.visitor import Visitor


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Stands in for the user's own folders."""
    folder = tmp_path / "home"
    for name in ("config", "desktop", "documents"):
        monkeypatch.setattr(
            platformdirs, f"user_{name}_path", lambda *_a, _n=name, **_k: folder / _n
        )
    return folder


@pytest.fixture(scope="session")
def marked_course(tmp_path_factory):
    own = Course(tmp_path_factory.mktemp("marked") / "course")
    course.issue(own, BEAM, roster(ANN, BOB, EVA))
    works = {"s1": work(own, "s1"), "s2": work(own, "s2", depth=1.2)}
    course.grade(own, None, [answer_file(*pair) for pair in works.items()])
    return own


@pytest.fixture
def own(marked_course, tmp_path):
    """Ann has 100. Bob has 90: his fourth step is wrong and carried on. Eva sent nothing."""
    return copy_of(marked_course, tmp_path / "course")


@pytest.fixture
def visitor(own):
    return Visitor(own.folder)

"""A teacher's own templates, kept in the course file so that they move with it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.records import Issuance
from grader.course.shelf import inside
from grader.course.store import Store
from grader.documents import check_templates
from grader.files import write_whole
from grader.grids import read_file


def freeze_templates(store: Store, issuance: Issuance, folder: Path) -> None:
    """An empty folder goes back to the built-in templates."""
    check_templates(folder)
    store.execute("DELETE FROM template WHERE issuance = ?", (issuance.key,))
    for path in sorted(folder.iterdir()):
        if path.is_file() and not path.name.startswith("."):
            digest = store.keep(read_file(path))
            store.insert("template", issuance=issuance.key, path=path.name, content=digest)


def template_digests(store: Store, issuance: Issuance) -> dict[str, str]:
    query = "SELECT path, content FROM template WHERE issuance = ? ORDER BY path"
    return {row["path"]: row["content"] for row in store.rows(query, issuance.key)}


@contextmanager
def thawed_templates(store: Store, issuance: Issuance) -> Iterator[Path | None]:
    if not (digests := template_digests(store, issuance)):
        yield None
        return
    with TemporaryDirectory(prefix="templates-") as scratch:
        for path, digest in digests.items():
            write_whole(inside(Path(scratch), path), store.kept(digest))
        yield Path(scratch)

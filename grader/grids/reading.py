"""From a file's bytes to its tables, by whichever reader its content calls for."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import InputError
from grader.files import explain_os_error
from grader.grids import limits
from grader.grids.delimited import read_delimited
from grader.grids.folded import unfolded
from grader.grids.grid import Grid
from grader.grids.json_text import json_grids, looks_like_json
from grader.grids.kinds import Kind, kind_of, why_not_a_table
from grader.grids.text import decode


def read_file(path: Path) -> bytes:
    """A file's bytes, unless there are too many. An archive may be larger than a table."""
    try:
        with path.open("rb") as stream:
            start = stream.read(2)
            limit = limits.ARCHIVE_SIZE if start == b"PK" else limits.FILE_SIZE
            limit.check(path.stat().st_size, str(path))
            if path.is_file():
                stream.seek(0)
                return stream.read()
            # A pipe has no size to check beforehand.
            content = start + stream.read(limits.FILE_SIZE.most)
    except OSError as error:
        raise InputError(explain_os_error(error), str(path)) from error
    limits.FILE_SIZE.check(len(content), str(path))
    return content


def read_grids(
    name: str, content: bytes, *, headers: Callable[[str], bool] | None = None
) -> list[Grid]:
    """One grid for text, and one for each visible sheet that has something on it.

    ``headers`` says whether a cell is a header that the caller expects, which settles the
    delimiter where more than one would do.
    """
    with _placed_in(name):
        limits.FILE_SIZE.check(len(content))
        kind = kind_of(content)
        grids = _read_text(content, headers) if kind is Kind.TEXT else _read_workbook(kind, content)
        return [unfolded(grid, headers) for grid in grids] if headers else grids


def _read_text(content: bytes, headers: Callable[[str], bool] | None) -> list[Grid]:
    text, encoding = decode(content)
    return json_grids(text) if looks_like_json(text) else read_delimited(text, encoding, headers)


def _read_workbook(kind: Kind, content: bytes) -> list[Grid]:
    if kind is Kind.XLSX:
        from grader.grids.xlsx import read_xlsx

        return read_xlsx(content)
    if kind is Kind.ODS:
        from grader.grids.ods import read_ods

        return read_ods(content)
    if kind is Kind.XLS:
        from grader.grids.xls import read_xls

        return read_xls(content)
    raise InputError(why_not_a_table(kind))


@contextmanager
def _placed_in(name: str) -> Iterator[None]:
    """Put the file's name on errors from readers, which know only its bytes."""
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, name) from error

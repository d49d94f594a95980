"""Find the work that is not the student's own. A flag is for the teacher, and changes no score."""

from collections.abc import Sequence

from grader.marking.copying.other_variant import other_variant_flags
from grader.marking.copying.shared_errors import shared_error_flags
from grader.marking.copying.sheets import Sheet, Work
from grader.marking.result import Flag

__all__ = ["Work", "find_copying"]


def find_copying(works: Sequence[Work]) -> dict[str, tuple[Flag, ...]]:
    """The flags of each work on one assignment, by its key. Most have none."""
    sheets = [Sheet(work, work.result) for work in works if work.result]
    foreign = other_variant_flags(works, sheets)
    shared = shared_error_flags(sheets, copies=foreign.keys())
    return {
        work.key: tuple(found[work.key] for found in (foreign, shared) if work.key in found)
        for work in works
    }

"""Gather an assignment's defects, so that its author hears of them all at once."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from grader.errors import AssignmentError, GraderError
from grader.i18n import _


class Defects(AssignmentError):
    """One or more ``errors``, each with its own place."""

    def __init__(self, errors: Sequence[GraderError]) -> None:
        super().__init__(errors[0].cause, errors[0].place)
        self.errors = tuple(errors)
        self.args = (self.errors,)

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class DefectList:
    def __init__(self) -> None:
        self._found: dict[str, GraderError] = {}

    def add(self, cause: str, place: str) -> None:
        self._keep(AssignmentError(cause, place))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except Defects as several:
            for error in several.errors:
                self._keep(error)
        except GraderError as error:
            self._keep(error)

    def raise_any(self) -> None:
        if self._found:
            raise Defects(list(self._found.values()))

    def _keep(self, error: GraderError) -> None:
        self._found.setdefault(str(error), error)


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest known one, or the first few."""
    from difflib import get_close_matches

    names = list(known)
    if nearest := get_close_matches(name[:100], names, n=1):
        return _("; did you mean {name}?", name=nearest[0])
    listed = ", ".join(names[:20]) + (", …" if len(names) > 20 else "")
    return _("; there are: {names}", names=listed) if names else ""

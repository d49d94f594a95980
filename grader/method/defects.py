"""Gather an assignment's defects, so that its author hears of them all at once."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from grader.errors import AssignmentError, GraderError
from grader.i18n import _

_CYRILLIC_TO_LATIN = str.maketrans("АВЕКМНОРСТХІаеорсухі", "ABEKMHOPCTXIaeopcyxi")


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
    by_look = {in_latin(x).lower(): x for x in reversed(names)}
    if in_latin(name) != name and in_latin(name) in names:
        return _("; it has a Cyrillic letter: type {name} in Latin ones", name=in_latin(name))
    if nearest := get_close_matches(in_latin(name[:100]).lower(), by_look, n=1):
        return _("; did you mean {name}?", name=by_look[nearest[0]])
    listed = ", ".join(names[:20]) + (", …" if len(names) > 20 else "")
    return _("; there are: {names}", names=listed) if names else _("; define it first")


def in_latin(text: str) -> str:
    """With Latin letters for the Cyrillic ones that look the same."""
    return text.translate(_CYRILLIC_TO_LATIN)

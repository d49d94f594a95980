"""How much input is taken. Each limit is far above what a faculty brings."""

from dataclasses import dataclass

from grader.errors import InputError
from grader.i18n import N_, _

MEGABYTE = 2**20


@dataclass(frozen=True, slots=True)
class Limit:
    most: int
    refusal: str
    shown_in: int = 1

    def check(self, amount: int, place: str = "") -> None:
        if amount > self.most:
            raise self.error(place)

    def error(self, place: str = "") -> InputError:
        return InputError(_(self.refusal, limit=self.most // self.shown_in), place)


_TOO_LARGE = N_("the file is larger than the limit of {limit} MB")
_UNPACKS_TOO_LARGE = N_("the file unpacks to more than the limit of {limit} MB")

FILE_SIZE = Limit(32 * MEGABYTE, _TOO_LARGE, MEGABYTE)
WEB_PAGE_SIZE = Limit(4 * MEGABYTE, _TOO_LARGE, MEGABYTE)
ROWS = Limit(500_000, N_("the table has more rows than the limit of {limit}"))
COLUMNS = Limit(2_000, N_("the table has more columns than the limit of {limit}"))
CELLS = Limit(2_000_000, N_("the table has more cells than the limit of {limit}"))
CELL_LENGTH = Limit(100_000, N_("a cell has more characters than the limit of {limit}"))
STUDENTS = Limit(50_000, N_("the file has more students than the limit of {limit}"))
ANSWERS = Limit(2_000, N_("one student has more answers than the limit of {limit}"))
JSON_DEPTH = Limit(20, N_("the JSON is nested deeper than the limit of {limit} levels"))
SPREADSHEET_UNPACKED = Limit(128 * MEGABYTE, _UNPACKS_TOO_LARGE, MEGABYTE)
# An LMS archive also holds the scans and photos that students attach. Those are not unpacked.
ARCHIVE_SIZE = Limit(1024 * MEGABYTE, _TOO_LARGE, MEGABYTE)
ARCHIVE_UNPACKED = Limit(256 * MEGABYTE, _UNPACKS_TOO_LARGE, MEGABYTE)
ARCHIVE_ENTRIES = Limit(50_000, N_("the archive holds more files than the limit of {limit}"))
ARCHIVE_DEPTH = Limit(3, N_("archives are nested deeper than the limit of {limit}"))

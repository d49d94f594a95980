"""Errors that a user can act on. Any other exception is a fault of ours."""


class GraderError(Exception):
    """Names the place and the cause, and is shown without a traceback."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class AssignmentError(GraderError):
    """For the author: a defect in an assignment's files, placed as ``file:line``."""


class InputError(GraderError):
    """For the teacher: a file, a name or an option that cannot be used."""


class StorageError(GraderError):
    """For the teacher: a course or an output file that cannot be opened or written."""

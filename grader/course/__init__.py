"""A course: one SQLite file and its documents, and each command on it as a plain function."""

from grader.course.downloads import Download, download
from grader.course.due import Due, read_due
from grader.course.exporting import export, report
from grader.course.grading import grade
from grader.course.issuing import issue
from grader.course.outcomes import Exported, Graded, Handout, Issued, Regraded, Review, Status
from grader.course.overrides import (
    accept,
    override_log,
    override_step,
    override_total,
    undo_override,
)
from grader.course.progress import Progress
from grader.course.records import (
    Attempt,
    Counting,
    Issuance,
    IssuedTask,
    MarkChange,
    Override,
    Standing,
    Student,
    WaitingFile,
)
from grader.course.regrading import configure, regrade
from grader.course.roster import (
    aliases,
    groups,
    merge,
    move,
    preview_roster,
    rename,
    restore,
    student,
    students,
    withdraw,
)
from grader.course.store import Course
from grader.course.views import issuance, issuances, review, status, submitted_file
from grader.gradebook import File

__all__ = [
    "Attempt",
    "Counting",
    "Course",
    "Download",
    "Due",
    "Exported",
    "File",
    "Graded",
    "Handout",
    "Issuance",
    "Issued",
    "IssuedTask",
    "MarkChange",
    "Override",
    "Progress",
    "Regraded",
    "Review",
    "Standing",
    "Status",
    "Student",
    "WaitingFile",
    "accept",
    "aliases",
    "configure",
    "download",
    "export",
    "grade",
    "groups",
    "issuance",
    "issuances",
    "issue",
    "merge",
    "move",
    "override_log",
    "override_step",
    "override_total",
    "preview_roster",
    "read_due",
    "regrade",
    "rename",
    "report",
    "restore",
    "review",
    "status",
    "student",
    "students",
    "submitted_file",
    "undo_override",
    "withdraw",
]

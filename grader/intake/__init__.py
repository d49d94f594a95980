"""A user's bytes in; rosters, submissions and their owners out."""

from grader.intake.answers import read_answers, read_given, read_givens, typed_answers
from grader.intake.directory import Directory, Match
from grader.intake.names import name_key
from grader.intake.records import Entry, Identity, Refusal, Roster, RosterEntry, Submission, Upload
from grader.intake.roster import read_roster
from grader.intake.spelling import id_key
from grader.intake.submissions import read_submissions
from grader.intake.uploads import collect, unpack

__all__ = [
    "Directory",
    "Entry",
    "Identity",
    "Match",
    "Refusal",
    "Roster",
    "RosterEntry",
    "Submission",
    "Upload",
    "collect",
    "id_key",
    "name_key",
    "read_answers",
    "read_given",
    "read_givens",
    "read_roster",
    "read_submissions",
    "typed_answers",
    "unpack",
]

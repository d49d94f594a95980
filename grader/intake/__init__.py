"""A user's bytes in; rosters, submissions and their owners out."""

from grader.intake.records import Entry, Identity, Refusal, Roster, RosterEntry, Submission, Upload

__all__ = ["Entry", "Identity", "Refusal", "Roster", "RosterEntry", "Submission", "Upload"]

"""Whose work is it? By the roster, by what an LMS has said, and by the teacher's answers."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from grader.course.people import Students, identities
from grader.course.records import Issuance
from grader.course.revisions import origins
from grader.course.standings import no_task
from grader.course.store import Store, as_text
from grader.course.tasks import Tasks
from grader.i18n import _
from grader.intake import Directory, Identity, Match, Refusal, Submission, id_key, name_key


class Owners:
    def __init__(self, store: Store, issuance: Issuance, students: Students, tasks: Tasks) -> None:
        self._store = store
        self._issuance = issuance
        self._students = students
        self._tasks = tasks
        self._identities: dict[int, list[Identity]] = defaultdict(list)
        for key, identity in identities(store, students):
            self._identities[key].append(identity)

    def of_refused(self, refusal: Refusal) -> tuple[int, ...]:
        match = self._roster.match(Submission(refusal.file, (), sender=refusal.sender))
        if match.owner is not None:
            return (match.owner,)
        return match.likely if refusal.sender else ()

    def settle(self, submissions: Mapping[int, Submission]) -> dict[int, Match[int]]:
        """A match for each, by the same key. All are weighed together, as they may contradict."""
        if not submissions:
            return {}
        query = "SELECT number, student FROM participant WHERE issuance = ?"
        numbers = {row[0]: row[1] for row in self._store.rows(query, self._issuance.key)}
        known = [(key, Identity(participant=number)) for number, key in numbers.items()]
        directory = Directory([*self._pairs(), *known]) if known else self._roster
        claims = self._claims()
        matches = {
            key: self._with_claims(directory.match(submission), submission, claims)
            for key, submission in submissions.items()
        }
        accounts = defaultdict(set)
        for number, student in numbers.items():
            accounts[student].add(number)
        for key, match in matches.items():
            if match.owner is not None and (account := _account(submissions[key])):
                accounts[match.owner].add(account)
        for key, submission in submissions.items():
            owner, account = matches[key].owner, _account(submission)
            is_unknown = bool(account) and account not in numbers
            is_contested = is_unknown and owner is not None and len(accounts[owner]) > 1
            matches[key] = self._checked(matches[key], submission, is_contested)
        return matches

    def learn(self, submission: Submission, student: int) -> None:
        """Moodle's number for the sender finds their row in the worksheet later."""
        if submission.sender and (number := submission.sender.participant):
            row = {"issuance": self._issuance.key, "number": number, "student": student}
            self._store.insert("participant", replace=True, **row)

    def remember(self, submission: Submission, student: int) -> None:
        """Keep the teacher's answer, for files that say the same of themselves."""
        for claim, issuance in zip(_claims_of(submission), (self._issuance.key, None), strict=True):
            if claim:
                statement = "DELETE FROM claim WHERE claim = ? AND issuance IS ?"
                self._store.execute(statement, (claim, issuance))
                self._store.insert("claim", claim=claim, issuance=issuance, student=student)
        if submission.sender:
            sent = self._roster.find(submission.sender)
            # Someone may have handed in a friend's work, and their number stays their own.
            if sent.owner in (None, student):
                self.learn(submission, student)

    @cached_property
    def _roster(self) -> Directory[int]:
        return Directory(self._pairs())

    def _pairs(self) -> list[tuple[int, Identity]]:
        return [(key, identity) for key, own in self._identities.items() for identity in own]

    def _claims(self) -> dict[str, int]:
        query = "SELECT claim, student FROM claim WHERE issuance IS NULL OR issuance = ?"
        return {row[0]: row[1] for row in self._store.rows(query, self._issuance.key)}

    def _with_claims(
        self, match: Match[int], submission: Submission, claims: Mapping[str, int]
    ) -> Match[int]:
        if match.owner is not None:
            return match
        narrow, broad = _claims_of(submission)
        student = claims.get(narrow) or claims.get(broad)
        if student is None:
            return match
        variants = [task.variant for task in self._tasks.get(student, ())]
        # An answer about one namesake says nothing of the next file with that name.
        is_doubtful = submission.variant not in (None, *variants) or any(
            self._fits(submission, other) for other in match.likely if other != student
        )
        if narrow not in claims and is_doubtful:
            return match
        name = self._students[student]
        return Match(student, (), _("given to {name}, as you answered before", name=name))

    def _fits(self, submission: Submission, student: int) -> bool:
        alone = Directory((student, identity) for identity in self._identities[student])
        return alone.match(submission).owner is not None

    def _checked(self, match: Match[int], submission: Submission, is_contested: bool) -> Match[int]:
        """Take the owner away wherever marking their work would be a guess."""
        if not self._is_ours(submission.assignment):
            reason = _("the file says that it is for {name}", name=submission.assignment[:80])
        elif match.owner is None:
            reason = match.reason
        elif is_contested and not self._is_sure(submission, match.owner):
            reason = _("two senders in the LMS both seem to be this student")
        elif (student := self._students[match.owner]).withdrawn:
            reason = _("{name} has been withdrawn from the course", name=student)
        elif student.key not in self._tasks:
            reason = no_task(student, self._issuance)
        else:
            return match

        def has_another_variant(key: int) -> bool:
            return all(task.variant != submission.variant for task in self._tasks.get(key, ()))

        likely = match.likely if match.owner is None else (match.owner,)
        return Match(None, tuple(sorted(likely, key=has_another_variant)), reason)

    def _is_sure(self, submission: Submission, student: int) -> bool:
        """The sender's name and the file's id agree, as when a retake has new Moodle numbers."""
        stated = Identity(id=submission.student, email=submission.email)
        sender = replace(submission.sender or Identity(), participant="")
        return self._roster.find(stated).owner == self._roster.find(sender).owner == student

    def _is_ours(self, stated: str) -> bool:
        return not stated or id_key(stated) in self._names

    @cached_property
    def _names(self) -> set[str]:
        """A method's name or title will do, unless another issuance bears it."""
        issuance = self._issuance
        others = self._store.rows("SELECT name FROM issuance WHERE key != ?", issuance.key)
        spellings = (*origins(self._store, issuance.key), *issuance.assignment.title.all())
        taken = {id_key(row[0]) for row in others}
        return set(map(id_key, spellings)) - taken | {id_key(issuance.name)}


def _account(submission: Submission) -> str:
    sender = submission.sender or Identity()
    return sender.participant or sender.canvas_id


def _claims_of(submission: Submission) -> tuple[str, str]:
    """What a file says of its owner: with all that is tied to this issuance, and without."""
    sender = submission.sender or Identity()
    names = [name_key(submission.student), name_key(submission.name), name_key(sender.name)]
    who = [*names, id_key(submission.email), sender.canvas_id]
    tied = [_account(submission), submission.variant]
    return as_text([who, tied]) if any(who) and any(tied) else "", as_text(who) if any(who) else ""

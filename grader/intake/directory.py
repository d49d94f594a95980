"""Whose work is this? Any doubt goes to the teacher: nobody is marked for another's work."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cached_property
from pathlib import PurePosixPath
from typing import Generic, TypeVar

from grader.i18n import _
from grader.intake.contradictions import foreign_login, foreign_name
from grader.intake.names import may_be_one_person, name_key, name_words, run_together
from grader.intake.records import Identity, Submission
from grader.intake.spelling import by_sound, id_key, shortened

Key = TypeVar("Key", bound=Hashable)

# Sources disagree on which of id, e-mail and login they call what, so those share one index.
_INDEXES = {
    "participant": "participant",
    "canvas_id": "canvas",
    "id": "login",
    "email": "login",
    "username": "login",
}
_NOT_A_NAME = re.compile(
    r"\(\d+\)|(?<![^\W_])(?:answers?|form|відповіді|відповідей|бланк|ответы|ответов)(?![^\W_])",
    re.IGNORECASE,
)
# Moodle may put a group before the name, as in "Team A-Olena Testenko"; a double name is no group.
_AFTER_GROUP = re.compile(r".*(?:\d| \w)-(\S+ .+)")
_MOST_LIKELY = 5


@dataclass(frozen=True, slots=True)
class Match(Generic[Key]):
    """``reason`` says why there is no owner; beside an owner, it is a warning."""

    owner: Key | None
    likely: tuple[Key, ...] = ()
    reason: str = ""


class Directory(Generic[Key]):
    """People by all that they are called. A key may come with several identities."""

    def __init__(self, people: Iterable[tuple[Key, Identity]]) -> None:
        self._holders: dict[tuple[str, str], list[Key]] = defaultdict(list)
        self._names: dict[Key, list[str]] = defaultdict(list)
        self._by_word: dict[str, list[Key]] = defaultdict(list)
        self._known: dict[Key, list[Identity]] = defaultdict(list)
        for key, person in people:
            self._known[key].append(person)
            for field, index in _INDEXES.items():
                if value := id_key(getattr(person, field)):
                    self._holders[index, value].append(key)
            if person.name:
                self._names[key].append(person.name)
                self._holders["name", name_key(person.name)].append(key)
                for word in name_words(person.name):
                    self._by_word[word].append(key)

    def find(self, person: Identity) -> Match[Key]:
        """By id, then e-mail, then name. What is known of the person must point one way."""
        return self._decide(self._evidence(person), person)

    def lookup(self, text: str) -> Match[Key]:
        """By a text that may be an id, an e-mail or a name."""
        return self._decide([self._called(text)], Identity(id=text, name=text))

    def match(self, submission: Submission) -> Match[Key]:
        """By the LMS's word and the file's own; with neither, by the file's name."""
        stated = Identity(id=submission.student, name=submission.name, email=submission.email)
        evidence = [self._called(stated.id), *self._evidence(replace(stated, id=""), stated.id)]
        own = self._decide(evidence, replace(stated, name=stated.name or stated.id))
        if own.owner is not None and (foreign := self._foreign(stated, own.owner)):
            own = _contradicted(own.owner, foreign)
        sender = submission.sender
        if sender and (sender.name or any(self._evidence(sender))):
            return self._with_sender(sender, stated, own, [keys for keys in evidence if keys])
        if submission.is_class_row:
            return own
        if stated.label:
            return self._with_file_name(own, submission)
        return self._by_file(submission.file)

    def _with_file_name(self, own: Match[Key], submission: Submission) -> Match[Key]:
        """A student may have filled in a friend's form. A bare number is no name."""
        stem = PurePosixPath(submission.file).stem
        bearers = [] if stem.isdecimal() else self._called(_without_extras(stem))
        if own.owner is None or not bearers or own.owner in bearers:
            return own
        warning = _("the file is named after another student, but inside it names {named}")
        return replace(own, reason=warning.format(named=shortened(submission.label)))

    def _foreign(self, stated: Identity, key: Key) -> str:
        """What is stated that belongs to nobody on the roster, and hardly to this student."""
        unknown = self._unknown(stated)
        return foreign_name(unknown, self._known[key]) or foreign_login(unknown, self._known[key])

    def _unknown(self, stated: Identity) -> Identity:
        said = {"id": stated.id, "name": stated.name, "email": stated.email}
        return Identity(**{field: text for field, text in said.items() if not self._knows(text)})

    def _knows(self, text: str) -> bool:
        return ("name", name_key(text)) in self._holders or bool(self._called(text))

    def _with_sender(
        self, sender: Identity, stated: Identity, own: Match[Key], evidence: list[list[Key]]
    ) -> Match[Key]:
        sent = self.find(sender)
        if sent.owner is not None and sender.canvas_id:
            accounts = {person.canvas_id for person in self._known[sent.owner]} - {""}
            if accounts and sender.canvas_id not in accounts:
                return _contradicted(sent.owner, f"Canvas ID {sender.canvas_id}")
        if not stated.label:
            return sent
        names = {"sender": shortened(sender.name or sender.label), "named": shortened(stated.label)}
        conflict = _sent_by_another(**names)
        if sent.owner is not None:
            if evidence and all(sent.owner in keys for keys in evidence):
                if name := foreign_name(self._unknown(stated), self._known[sent.owner]):
                    return _contradicted(sent.owner, name)
                # The LMS's word outweighs a mistyped id.
                if login := self._foreign(stated, sent.owner):
                    return Match(sent.owner, (), _sent_by_another(names["sender"], login))
                return sent
            is_full_name = len(name_words(stated.name or stated.id)) > 1 and "@" not in stated.id
            if not evidence and (sent.owner in own.likely or not is_full_name):
                return Match(sent.owner, (), conflict)
        elif own.owner is not None and self._may_be(sender, own.owner):
            warning = _("{sender} has a namesake; the file says that it is from {named}", **names)
            return Match(own.owner, (), warning)
        elif own.owner is None and set(own.likely) <= set(sent.likely):
            return sent
        suspects = (sent.owner, own.owner, *sent.likely, *own.likely)
        return Match(None, _distinct(key for key in suspects if key is not None), conflict)

    def _by_file(self, file: str) -> Match[Key]:
        path = PurePosixPath(file)
        texts = [path.stem, _without_extras(path.stem)]
        # A folder of each student's own is common; a folder called "1" is not student 1.
        if not texts[1] and len(name_words(path.parent.name)) > 1:
            texts.append(path.parent.name)
        found = next(filter(None, map(self._called, texts)), [])
        match = self._decide([found], Identity(id=texts[-1], name=texts[-1]))
        if found:
            return match
        return replace(match, reason=_("neither the file nor its name says whose work it is"))

    def _decide(self, evidence: list[list[Key]], person: Identity) -> Match[Key]:
        evidence = [keys for keys in evidence if keys]
        who = shortened(person.name or person.label)
        if not evidence:
            if not who:
                return Match(None, (), _("the row does not say whose work it is"))
            return Match(None, self._near(person), _("no student is known as “{who}”", who=who))
        agreed = _distinct(key for key in evidence[0] if all(key in keys for keys in evidence))
        if len(agreed) == 1:
            return Match(agreed[0])
        if agreed:
            return Match(None, agreed, _("“{who}” fits several students", who=who))
        everyone = _distinct(key for keys in evidence for key in keys)
        return Match(None, everyone, _("its id, e-mail and name belong to different students"))

    def _may_be(self, person: Identity, key: Key) -> bool:
        """Whether something known of the person fits this student, and nothing only others."""
        evidence = [keys for keys in self._evidence(person) if keys]
        return bool(evidence) and all(key in keys for keys in evidence)

    def _evidence(self, person: Identity, also_id: str = "") -> list[list[Key]]:
        """For each thing known of the person, the students whom it fits."""
        evidence = [
            self._holders.get((index, id_key(value)), [])
            for field, index in _INDEXES.items()
            if (value := getattr(person, field))
        ]
        if not person.name:
            return evidence
        identified = {key for keys in evidence for key in keys}
        identified.update(self._holders.get(("login", id_key(also_id)), ()))
        exact = self._holders.get(("name", name_key(person.name)), [])
        # The search among all shorter names is spared where an id has settled the matter.
        is_settled = len(identified) == 1 and identified <= set(exact)
        return [*evidence, exact if is_settled else self.named(person.name)]

    def _called(self, text: str) -> list[Key]:
        return self._holders.get(("login", id_key(text))) or self.named(text)

    def named(self, name: str) -> list[Key]:
        """Everyone who may bear this name, in full or in short; a key may come twice."""
        words = name_words(name)
        sharing = _distinct(key for word in words for key in self._by_word.get(word, ()))
        found = [
            *self._holders.get(("name", name_key(name)), ()),
            *(k for k in sharing if any(may_be_one_person(name, n) for n in self._names[k])),
        ]
        if not found and len(words) == 1:
            return self._run_together.get(words[0], [])
        if not found and (grouped := _AFTER_GROUP.fullmatch(name[:200])):
            return self.named(grouped[1])
        return found

    def _near(self, person: Identity) -> tuple[Key, ...]:
        typed = (person.name, person.id, person.email, person.username)
        close = (
            spelling
            for text in dict.fromkeys(filter(None, typed))
            for spelling in get_close_matches(_loosely(text[:200]), self._loose, 3, 0.75)
        )
        words = [word for word in name_words(person.name) if len(word) > 1]
        rare = (keys for word in words if len(keys := self._by_word.get(word, [])) <= _MOST_LIKELY)
        found = [*(self._loose[spelling] for spelling in close), *rare]
        found += (self._holders.get(("login", word), []) for word in words)
        return _distinct(key for keys in found for key in keys)[:_MOST_LIKELY]

    @cached_property
    def _run_together(self) -> dict[str, list[Key]]:
        index = defaultdict(list)
        for key, names in self._names.items():
            for spelling in {spelling for name in names for spelling in run_together(name)}:
                index[spelling].append(key)
        return index

    @cached_property
    def _loose(self) -> dict[str, list[Key]]:
        index = defaultdict(list)
        for key, names in self._names.items():
            for name in names:
                index[_loosely(name)].append(key)
                index[_loosely(" ".join(name.split()[:2]))].append(key)
        for (kind, value), keys in self._holders.items():
            if kind == "login":
                index[_loosely(value)] += keys
        return index


def _without_extras(stem: str) -> str:
    return _NOT_A_NAME.sub("", stem).strip(" _-.")


def _contradicted(key: Key, foreign: str) -> Match[Key]:
    reason = _("it fits a student, but “{text}” is not what the roster has for them")
    return Match(None, (key,), reason.format(text=shortened(foreign)))


def _sent_by_another(sender: str, named: str) -> str:
    return _("sent by {sender}, but the file names {named}", sender=sender, named=shortened(named))


def _loosely(text: str) -> str:
    """Alike for a name in either alphabet, and for an id whose zeros a spreadsheet has dropped."""
    return " ".join(sorted(re.findall(r"[^\W_]+", by_sound(text.partition("@")[0])))).lstrip("0")


def _distinct(keys: Iterable[Key]) -> tuple[Key, ...]:
    return tuple(dict.fromkeys(keys))

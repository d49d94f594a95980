"""What each label of a file stands for: a step, a given, or a fact such as the student."""

import re
from collections.abc import Mapping
from functools import lru_cache

from grader.intake.headings import field_of, is_same_heading
from grader.intake.spelling import tidy
from grader.intake.step_names import StepNames

STEP, GIVEN = "a step", "a given"
_FORM_ROWS = ("student", "name", "assignment", "variant", "shuffle")
_NO_LETTERS = re.compile(r"[-0-9.,; ]*")


class Labels:
    """``named`` has the teacher's word: a field or a step, and its header."""

    def __init__(self, steps: StepNames, named: Mapping[str, str]) -> None:
        self.steps = steps
        self.named = dict(named)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)
        self.is_known = lru_cache(maxsize=4096)(self._is_known)

    def _is_known(self, label: str) -> bool:
        """Whether it is more than a number: a fact, a given, or a step by its name."""
        if _NO_LETTERS.fullmatch(label) and not self.named:
            return False
        role, name = self.meaning(label)
        return role != STEP or bool(self.steps.find(name).ids)

    def _meaning(self, label: str) -> tuple[str, str]:
        """Its role, and the name to keep it under. An unknown label is taken for a step's."""
        label = tidy(label)
        for field, heading in self.named.items():
            if is_same_heading(label, heading):
                return (STEP, field) if field in self.steps.units else (field, field)
        if label not in _FORM_ROWS:
            if given := self.steps.given(label):
                return GIVEN, given
            if self.steps.find(label).ids:
                return STEP, label
        return field_of(label) or STEP, label

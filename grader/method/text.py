"""An author's words in one or more languages."""

from dataclasses import dataclass
from typing import Any, ClassVar, Self

from grader.i18n import LANGUAGES, _, language
from grader.method.fields import Parsed

ANY_LANGUAGE = ""


@dataclass(frozen=True, slots=True)
class Text(Parsed):
    """``str(text)`` is the current language's wording, or the first one written."""

    wordings: tuple[tuple[str, str], ...] = ()

    json_schema: ClassVar[dict[str, Any]] = {
        "anyOf": [
            {"type": ["string", "number"]},
            {
                "type": "object",
                "properties": {code: {"type": ["string", "number"]} for code in LANGUAGES},
                "additionalProperties": False,
            },
        ]
    }

    @classmethod
    def parse(cls, written: object) -> Self:
        if isinstance(written, str):
            return cls(((ANY_LANGUAGE, written.strip()),) if written.strip() else ())
        if not isinstance(written, dict):
            raise ValueError(_("this is not a text; put it in quotes if it begins with a bracket"))
        for code, wording in written.items():
            if code not in LANGUAGES or not isinstance(wording, str):
                raise ValueError(
                    _(
                        "“{key}” is not a text in en, uk or ru; "
                        "put a text that has a comma or a colon in quotes",
                        key=code,
                    )
                )
        return cls(tuple((code, wording.strip()) for code, wording in written.items()))

    def __str__(self) -> str:
        current = language()
        for code, wording in self.wordings:
            if code == current:
                return wording
        return self.wordings[0][1] if self.wordings else ""

    def __bool__(self) -> bool:
        return bool(self.wordings)

    def all(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(wording for _code, wording in self.wordings))

    @property
    def languages(self) -> tuple[str, ...]:
        """The languages named; none for a text that serves them all."""
        return tuple(code for code, _wording in self.wordings if code != ANY_LANGUAGE)


NO_TEXT = Text()

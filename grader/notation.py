"""Mathematics as a small tree, which each output format typesets in its own way.

Every string in the tree is text to be escaped, never markup.
"""

from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True, slots=True)
class Letter:
    """A variable, set in italics where it is Latin or Greek."""

    text: str


@dataclass(frozen=True, slots=True)
class Upright:
    """A number with its decimal mark, a unit, a word, or a sign that takes no space around it."""

    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    """A spaced sign: one of + − · = < > ≤ ≥ ≠ … ; or a word such as "and"."""

    text: str


@dataclass(frozen=True, slots=True)
class Run:
    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Math"
    bottom: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Math"
    degree: int = 2


@dataclass(frozen=True, slots=True)
class Script:
    base: "Math"
    below: "Math | None" = None
    above: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with their body: (), [], ||, ⌊⌋ or ⌈⌉."""

    body: "Math"
    left: str = "("
    right: str = ")"


Math = Letter | Upright | Operator | Run | Fraction | Root | Script | Fenced
Line = tuple[str | Math, ...]
"""Prose with mathematics in it."""


def run(*items: Math) -> Run:
    """Join items, keeping the result flat so that a long line can break at any operator."""
    return Run(tuple(x for item in items for x in (item.items if type(item) is Run else (item,))))


@lru_cache(maxsize=1024)
def symbol(text: str) -> Math:
    """Read an author's symbol: ``d_2``, ``σ_eq``, ``φ′``, ``[q]``, ``[σ]_p`` or ``[σ_p]``."""
    if text.startswith("[") and text.endswith("]"):
        return Fenced(symbol(text[1:-1]), "[", "]")
    base, _, index = text.rpartition("_")
    if base and index:
        return Script(symbol(base), below=Upright(index.strip("{}")))
    if len(text) > 1 and text[-1] in "′'":
        return run(symbol(text[:-1]), Upright("′"))
    return Letter(text) if len(text) == 1 else Upright(text)


_RAISED = {"2": "²", "3": "³"}


def plain(math: Math | Line | str) -> str:
    """One line of ordinary text, for a terminal or a spreadsheet cell."""
    match math:
        case str():
            return math
        case tuple():
            return "".join(map(plain, math))
        case Letter(text) | Upright(text):
            return text
        case Operator(text):
            return {"·": "·", ";": "; "}.get(text, f" {text} ")
        case Run(items):
            return _plain_run(items)
        case Fraction(top, bottom):
            return f"{_grouped(top, unless='·')}/{_grouped(bottom)}"
        case Root(body, degree):
            return f"{'√' if degree == 2 else '∛'}({plain(body)})"
        case Script():
            return _plain_script(math)
        case Fenced(body, left, right):
            return f"{left}{plain(body)}{right}"


def _plain_run(items: tuple[Math, ...]) -> str:
    # Without brackets, a/b·c could be read as a/(b·c).
    return "".join(
        f"({plain(item)})" if type(item) is Fraction and after == Operator("·") else plain(item)
        for item, after in zip(items, (*items[1:], None), strict=False)
    )


def _plain_script(script: Script) -> str:
    text = plain(script.base)
    if script.below:
        index = plain(script.below)
        text += index if index.isdigit() else f"_{index}"
    if script.above:
        text += _RAISED.get(plain(script.above), f"^{_grouped(script.above)}")
    return text


def _grouped(math: Math, unless: str = "") -> str:
    loose = type(math) is Fraction or (
        type(math) is Run and any(type(x) is Operator and x.text != unless for x in math.items)
    )
    return f"({plain(math)})" if loose else plain(math)

"""Text and mathematics as LaTeX that pdflatex sets with its T2A and T1 fonts.

Only characters known to work get through, so no text can run a command or stop the run.
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import Literal

from grader.documents.extent import is_stacked, pieces
from grader.documents.model import Numeral, figure_stem
from grader.documents.text import BREAK, printable
from grader.notation import (
    Fenced,
    Fraction,
    Letter,
    Line,
    Math,
    Operator,
    Root,
    Run,
    Script,
    Upright,
)


def _commands(characters: str, names: str) -> dict[str, str]:
    return {x: f"\\{name}" for x, name in zip(characters, names.split(), strict=True)}


_MATH = {
    **_commands(
        "αβγδεϵζηθϑικλμνξπρσςτυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ",
        "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu "
        "nu xi pi rho sigma varsigma tau upsilon varphi phi chi psi omega "
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
    ),
    **_commands(
        "·⋅×÷±∓≤≥≠≈≡∼∞√∑∫∂∆∅⌀∈∠⊥∥→←↔⇒⌊⌋⌈⌉•",
        "cdot cdot times div pm mp leq geq neq approx equiv sim infty surd Sigma smallint partial "
        "Delta emptyset oslash in angle perp parallel to gets leftrightarrow Rightarrow "
        "lfloor rfloor lceil rceil bullet",
    ),
    **{x: rf"\mathrm{{{y}}}" for x, y in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)},
    **{x: f"{{}}^{{{y}}}" for x, y in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-", strict=True)},
    **{x: f"{{}}_{y}" for x, y in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)},
    "−": "-",
    "°": r"{}^\circ",
    "′": "{}'",
    "″": "{}''",
    "∛": r"{}^3\!\surd",
}
_TEXT = {
    **{x: f"\\{x}" for x in "#$%&_{}"},
    # In braces, these form no ligature and start no optional argument.
    **{x: f"{{{x}}}" for x in "[]*<>'`"},
    **{x: f"\\ensuremath{{{{{code}}}}}" for x, code in _MATH.items()},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "…": r"\ellipsis{}",
    "ʼ": "’",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\u00ad": r"\-",
    BREAK: r"\allowbreak{}",
}
_AS_IS = re.compile(r"[ -~Ѐ-џҐґӘәҒғҚқҢңӨөҮүҰұҺһ«»„“”‘’–—№§]")
_NOT_IN_T2A = "ЀЍѐѝ"
_LATIN = re.compile(r"[À-ÖØ-öø-žȘ-ț]")
_NOT_IN_T1 = "ĦħĸĿŀŉŦŧ"
_DOTTED_WORD = re.compile(r"(\w*[іІ]\w*)")
_DOUBLED = re.compile(r"([-,])(?=\1)")
_PLAIN_MATH = re.compile(r"[0-9.,+=<>;()\[\]|/]+")


@lru_cache(maxsize=8192)
def escape(text: str) -> str:
    return _DOUBLED.sub(r"\1{}", "".join(map(_character, printable(text))))


@lru_cache(maxsize=2048)
def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if _AS_IS.match(character) and character not in _NOT_IN_T2A:
        return character
    if _LATIN.match(character) and character not in _NOT_IN_T1:
        return rf"\latin{{{character}}}"
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return ""
    simpler = unicodedata.normalize("NFKD", character)
    if simpler != character:
        return "".join(map(_character, simpler))
    return f"{{[}}U+{ord(character):04X}{{]}}"


def placeholder(name: str, use: Literal["text", "math", "file"] = "text") -> str:
    """Stands for a field until ``filled``. Escaped text can hold no such character."""
    return f"\0{use}{name}\0"


def filled(source: str, fields: Mapping[str, str]) -> str:
    parts = source.split("\0")
    parts[1::2] = [_field(fields[part[4:]], part[:4]) for part in parts[1::2]]
    return "".join(parts)


def _field(text: str, use: str) -> str:
    if use == "file":
        return figure_stem(text.encode())
    return _token(text) if use == "math" else r"\par{}".join(map(_searchable, text.split("\n")))


def _searchable(text: str) -> str:
    """TeX draws the Ukrainian і as a Latin i, and a search for a name would then find nothing."""
    parts = _DOTTED_WORD.split(text)
    return "".join(
        rf"\searchable{{{part.encode('utf-16-be').hex()}}}{{{escape(part)}}}"
        if index % 2
        else escape(part)
        for index, part in enumerate(parts)
    )


def line_latex(line: Line) -> str:
    return "".join(escape(part) if isinstance(part, str) else _formula(part) for part in line)


def _formula(math: Math) -> str:
    return r"\allowbreak".join(rf"\formula{{{_math(piece)}}}" for piece in pieces(math))


def _math(math: Math) -> str:
    match math:
        case Numeral(name):
            return f"{{{placeholder(name, 'math')}}}"
        case Letter(text):
            return text if text.isascii() and text.isalpha() else _token(text)
        case Upright(text):
            return f"{{{_token(text)}}}"
        case Operator(text):
            # A piece can start with its operator, which is spaced only after something.
            return rf"\mathrel{{{_token(text)}}}" if text.isalpha() else f"{{}}{_token(text)}"
        case Run(items):
            return "".join(map(_math, items))
        case Fraction(top, bottom):
            size = r"\displaystyle " if is_stacked(math) else ""
            return rf"\frac{{{size}{_math(top)}}}{{{size}{_math(bottom)}}}"
        case Root(body, degree):
            return rf"\sqrt{'' if degree == 2 else [degree]}{{{_math(body)}}}"
        case Script(base, below, above):
            scripts = (f"{sign}{{{_math(x)}}}" for sign, x in (("_", below), ("^", above)) if x)
            return f"{{{_math(base)}}}{''.join(scripts)}"
        case Fenced(body, left, right):
            return rf"{{\left{_token(left)}{_math(body)}\right{_token(right)}}}"


def _token(text: str) -> str:
    if text in _MATH:
        return f"{_MATH[text]} "
    if _PLAIN_MATH.fullmatch(text):
        return text.replace(",", "{,}")
    return rf"\text{{\upshape {escape(text).replace(' ', '~')}}}"

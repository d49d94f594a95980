"""Mathematics as MathML Core, which browsers set with no script and no font to fetch."""

from collections.abc import Mapping
from functools import partial
from types import MappingProxyType

from markupsafe import Markup, escape

from grader.documents.extent import is_stacked, is_symbol, pieces
from grader.documents.model import Numeral
from grader.documents.text import printable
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

_NO_FIELDS: Mapping[str, str] = MappingProxyType({})


def mathml(math: Math, fields: Mapping[str, str] = _NO_FIELDS) -> Markup:
    """Browsers do not break a formula, so a long one comes as several, with gaps to break at."""
    parts = (f'<math displaystyle="true">{_element(fields, x)}</math>' for x in pieces(math))
    return Markup("<wbr>".join(parts))


def line_html(line: Line | str, fields: Mapping[str, str] = _NO_FIELDS) -> Markup:
    parts = (line,) if isinstance(line, str) else line
    return Markup().join(printable(x) if isinstance(x, str) else mathml(x, fields) for x in parts)


def _element(fields: Mapping[str, str], math: Math) -> str:
    element = partial(_element, fields)
    match math:
        case Numeral(name):
            return f"<mn>{_token(fields[name])}</mn>"
        case Letter(text):
            return f"<mi>{_token(text)}</mi>"
        case Upright(text):
            tag = "mn" if text[:1].isdigit() else "mtext"
            return f"<{tag}>{_token(text)}</{tag}>"
        case Operator(text):
            spaces = 'lspace="0.3em" rspace="0.3em"' if text.isalpha() else 'form="infix"'
            return f"<mo {spaces}>{_token(text)}</mo>"
        case Run(items):
            return f"<mrow>{''.join(map(element, items))}</mrow>"
        case Fraction(top, bottom):
            start = '<mrow displaystyle="true" scriptlevel="0">' if is_stacked(math) else "<mrow>"
            return f"<mfrac>{start}{element(top)}</mrow>{start}{element(bottom)}</mrow></mfrac>"
        case Root(body, 2):
            return f"<msqrt>{element(body)}</msqrt>"
        case Root(body, degree):
            return f"<mroot>{element(body)}<mn>{degree}</mn></mroot>"
        case Script(base, below, above):
            tag = f"m{'sub' if below else ''}{'sup' if above else ''}" if below or above else "mrow"
            return f"<{tag}>{''.join(element(x) for x in (base, below, above) if x)}</{tag}>"
        case Fenced(body, left, right):
            start = '<mo stretchy="false">' if is_symbol(body) else "<mo>"
            return (
                f"<mrow>{start}{_token(left)}</mo>{element(body)}{start}{_token(right)}</mo></mrow>"
            )


def _token(text: str) -> str:
    # MathML drops ordinary spaces at the ends of a token.
    return str(escape(printable(text).replace(" ", "\u00a0")))

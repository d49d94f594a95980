"""Mathematics as MathML Core, which browsers set with no script and no font to fetch."""

from markupsafe import Markup, escape

from grader.documents.extent import pieces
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


def mathml(math: Math) -> Markup:
    """Browsers do not break a formula, so a long one comes as several, with gaps to break at."""
    parts = (f'<math displaystyle="true">{_element(piece)}</math>' for piece in pieces(math))
    return Markup("<wbr>".join(parts))


def line_html(line: Line | str) -> Markup:
    parts = (line,) if isinstance(line, str) else line
    return Markup().join(printable(x) if isinstance(x, str) else mathml(x) for x in parts)


def _element(math: Math) -> str:
    match math:
        case Letter(text):
            return f"<mi>{_token(text)}</mi>"
        case Upright(text):
            tag = "mn" if text[:1].isdigit() else "mtext"
            return f"<{tag}>{_token(text)}</{tag}>"
        case Operator(text):
            spaces = 'lspace="0.3em" rspace="0.3em"' if text.isalpha() else 'form="infix"'
            return f"<mo {spaces}>{_token(text)}</mo>"
        case Run(items):
            return f"<mrow>{''.join(map(_element, items))}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_element(top)}{_element(bottom)}</mfrac>"
        case Root(body, 2):
            return f"<msqrt>{_element(body)}</msqrt>"
        case Root(body, degree):
            return f"<mroot>{_element(body)}<mn>{degree}</mn></mroot>"
        case Script(base, below, above):
            tag = f"m{'sub' if below else ''}{'sup' if above else ''}" if below or above else "mrow"
            return f"<{tag}>{''.join(_element(x) for x in (base, below, above) if x)}</{tag}>"
        case Fenced(body, left, right):
            return f"<mrow><mo>{_token(left)}</mo>{_element(body)}<mo>{_token(right)}</mo></mrow>"


def _token(text: str) -> str:
    # MathML drops ordinary spaces at the ends of a token.
    return str(escape(printable(text).replace(" ", "\u00a0")))

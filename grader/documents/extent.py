"""Where a long formula may be broken, judged from a rough count of its width in characters."""

from grader.documents.model import Numeral
from grader.notation import Fenced, Fraction, Letter, Math, Operator, Root, Run, Script, Upright

# Anything narrower than this fits the narrowest column that holds formulas.
WIDE = 26
_NUMERAL = 5
_RELATIONS = frozenset("=<>≤≥≠")
_SUMS = frozenset("+−;")


def width(math: Math) -> float:
    match math:
        case Numeral():
            return _NUMERAL
        case Letter(text) | Upright(text):
            return len(text)
        case Operator(text):
            return len(text) + 1
        case Run(items):
            return sum(map(width, items))
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 1
        case Root(body) | Fenced(body):
            return width(body) + 2
        case Script(base, below, above):
            return width(base) + 0.7 * max(width(x) if x else 0 for x in (below, above))


def is_symbol(math: Math) -> bool:
    """Brackets round one, as in [σ_p], keep their size."""
    return type(math) is Letter or (type(math) is Script and math.above is None)


def is_stacked(fraction: Fraction) -> bool:
    """Fractions inside this one keep their full size, or they could not be read."""
    return _has_fraction(fraction.top) or _has_fraction(fraction.bottom)


def _has_fraction(math: Math) -> bool:
    if isinstance(math, Root | Fenced):
        return _has_fraction(math.body)
    return type(math) is Fraction or (type(math) is Run and any(map(_has_fraction, math.items)))


def pieces(math: Math) -> list[Math]:
    """Parts to keep on one line each: cut before relations, and inside a side only if need be."""
    parts = [math]
    for signs, limit in ((_RELATIONS, WIDE), (_SUMS, 1.6 * WIDE), (frozenset("·"), 2 * WIDE)):
        parts = [piece for part in parts for piece in _cut(part, signs, limit)]
    return parts


def _cut(math: Math, signs: frozenset[str], limit: float) -> list[Math]:
    if type(math) is not Run or width(math) <= limit:
        return [math]
    parts: list[list[Math]] = [[]]
    for item in math.items:
        # A lone symbol stays with what it equals.
        if type(item) is Operator and item.text in signs and len(parts[-1]) > 1:
            parts.append([])
        parts[-1].append(item)
    return [Run(tuple(part)) for part in parts]

"""Each document's own texts, written straight into the slots of pages that are already typeset.

Typst takes about a tenth of a second for a sheet or a key, and stamping about a millisecond.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from operator import itemgetter

from grader.documents.binding import Font, Page
from grader.documents.text import BREAK

_SHIFTS = {"center": 0.5, "right": 1.0, "end": 1.0}
_SHRINK = 0.96
# Extra lines are let in only once they are this much smaller than would just fill the slot.
_CROWDED = 0.9
_WORD = re.compile(f"[^ {BREAK}-]*[ {BREAK}-]+|.+")
# Typst draws these with another character's glyph, or with none.
_STAND_INS = str.maketrans({"\u00a0": " ", BREAK: None})


@dataclass(frozen=True, slots=True)
class Spot:
    """Where a slot's first line starts, in points from the page's top left corner.

    ``face`` is the typeface as Typst's JSON. A slot in a formula has no ``pitch`` between lines.
    """

    slot: int
    longest: str
    page: int
    x: float
    y: float
    face: str
    size: float
    colour: Sequence[float]
    side: str
    width: float
    pitch: float = 0
    lines: int = 1
    centred: bool = False


def alphabet(characters: Iterable[str]) -> str:
    """Spaced out, so that no two make a ligature."""
    return " ".join(
        ["0", *sorted("".join(characters).translate(_STAND_INS).replace("\n", "")), "0"]
    )


class Stamper:
    def __init__(self, spots: Sequence[Spot], faces: Mapping[str, Sequence[Font]]) -> None:
        self._spots = spots
        self._fonts = [font.node for fonts in faces.values() for font in fonts]
        self._glyphs = {
            face: {
                character: (self._fonts.index(font.node), *glyph)
                for font in reversed(fonts)  # the first is the face itself; the rest fill its gaps
                for character, glyph in font.glyphs.items()
            }
            for face, fonts in faces.items()
        }
        self._width = cache(self._measure)
        self._drawing = cache(self._draw)

    def stamped(self, pages: Sequence[Page], texts: Sequence[str]) -> list[Page] | None:
        """``None`` where a text has a character that the fonts lack."""
        drawings: list[list[str]] = [[] for _page in pages]
        try:
            for index, spot in enumerate(self._spots):
                height = pages[spot.page - 1].size[1]
                drawings[spot.page - 1].append(self._drawing(index, texts[spot.slot], height))
        except KeyError:
            return None
        return [
            page.with_text(f"BT {' '.join(drawing)} ET".encode(), self._fonts) if drawing else page
            for page, drawing in zip(pages, drawings, strict=True)
        ]

    def _draw(self, index: int, text: str, page_height: float) -> str:
        spot = self._spots[index]
        size, lines = self._fitted(spot, text)
        pitch = spot.pitch * size / spot.size
        spare = (spot.lines - 1) * spot.pitch - (len(lines) - 1) * pitch
        y = page_height - spot.y - (spare / 2 if spot.centred else 0)
        operators = ["{:.3f} {:.3f} {:.3f} rg".format(*spot.colour)]
        for line in lines:
            free = spot.width - size * self._width(spot.face, line)
            operators.append(f"1 0 0 1 {spot.x + free * _SHIFTS.get(spot.side, 0):.2f} {y:.2f} Tm")
            glyphs = map(self._glyphs[spot.face].__getitem__, line.translate(_STAND_INS))
            for font, run in groupby(glyphs, itemgetter(0)):
                operators.append(f"/F{font} {size:.2f} Tf <{''.join(x[1] for x in run)}> Tj")
            y -= pitch
        return " ".join(operators)

    def _fitted(self, spot: Spot, text: str) -> tuple[float, list[str]]:
        """The slot was made for the longest text, which is nearly always the widest too."""
        if not spot.pitch:
            widths = (self._width(spot.face, x) for x in (text, spot.longest))
            return spot.width / max(widths), [text]
        size = spot.size
        while True:
            room = spot.width / size
            lines = [x for part in text.split("\n") for x in self._wrapped(spot.face, part, room)]
            tall = len(lines) > spot.lines and len(lines) * size > spot.lines * spot.size * _CROWDED
            if not tall and all(self._width(spot.face, line) <= room for line in lines):
                return size, lines
            size *= _SHRINK

    def _wrapped(self, face: str, text: str, room: float) -> list[str]:
        if self._width(face, text) <= room:
            return [text]
        lines, used = [""], 0.0
        for word in _WORD.findall(text):
            if lines[-1] and used + self._width(face, word.rstrip(" ")) > room:
                lines.append("")
                used = 0
            lines[-1] += word
            used += self._width(face, word)
        return [line.rstrip(" ") for line in lines]

    def _measure(self, face: str, text: str) -> float:
        glyphs = self._glyphs[face]
        return sum(glyphs[character][2] for character in text.translate(_STAND_INS))

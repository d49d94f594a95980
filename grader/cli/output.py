"""The terminal: results on standard output; progress, warnings and errors on standard error."""

import json
import re
import shutil
import sys
import textwrap
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click
from rich.cells import cell_len

from grader.i18n import _

if TYPE_CHECKING:
    from rich.progress import Progress

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_PIPED_WIDTH = 160
_GAP = "  "
_QUIET_SECONDS = 0.5


class Coloured(NamedTuple):
    text: str
    colour: str


Cell = str | Coloured


def harmless(text: str) -> str:
    """A student's text must not steer the terminal."""
    return _CONTROLS.sub(" ", text)


def say(text: str = "", colour: str | None = None, bold: bool = False) -> None:
    click.secho(harmless(text), fg=colour, bold=bold or None)


def warn(warnings: Iterable[str]) -> None:
    for warning in dict.fromkeys(warnings):
        click.secho(harmless(_("Warning: {text}", text=warning)), fg="yellow", err=True)


def complain(text: str) -> None:
    click.secho(harmless(_("Error: {text}", text=text)), fg="red", err=True)


def print_json(data: Mapping[str, Any]) -> None:
    """One object, with an item of its lists on each line. Lists may be iterators."""
    encode = json.JSONEncoder(ensure_ascii=not _writes_unicode(), allow_nan=False).encode
    write = sys.stdout.write
    for index, (key, value) in enumerate(data.items()):
        write(f"{',' if index else '{'}{' ' * bool(index)}{encode(key)}: ")
        if isinstance(value, list | Iterator):
            write("[")
            for place, item in enumerate(value):
                write(f"{',' if place else ''}\n {encode(item)}")
            write("]")
        else:
            write(encode(value))
    write("}\n")


def print_table(
    header: Sequence[str], rows: Sequence[Sequence[Cell]], numeric: Sequence[int] = ()
) -> None:
    """Columns that are empty throughout are left out; ``numeric`` ones are set to the right.

    Rich's tables take a millisecond a row, which is as long as marking a student.
    """
    kept = [i for i in range(len(header)) if any(_text(row[i]) for row in rows)]
    titles = [Coloured(title, "bold") for title in header]
    widths = {
        i: max(cell_len(x) or 1 for row in (titles, *rows) for x in _text(row[i]).split("\n"))
        for i in kept
    }
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH
    gaps = len(_GAP) * (len(kept) - 1)
    while kept and sum(widths.values()) + gaps > room and max(widths.values()) > 1:
        widths[max(reversed(kept), key=widths.__getitem__)] -= 1

    def lines(row: Sequence[Cell]) -> Iterator[str]:
        for parts in zip_longest(*(_wrapped(row[i], widths[i]) for i in kept), fillvalue=""):
            cells = zip(kept, parts, strict=True)
            yield _GAP.join(_set(x, row[i], widths[i], i in numeric) for i, x in cells).rstrip()

    rule = ("─" if _writes_unicode() else "-") * (sum(widths.values()) + gaps)
    click.echo("\n".join([*lines(titles), rule, *(line for row in rows for line in lines(row))]))


def _wrapped(cell: Cell, width: int) -> Iterator[str]:
    for line in _text(cell).split("\n"):
        if len(line) <= width:
            yield line
            continue
        for part in textwrap.wrap(line, width, break_long_words=False, break_on_hyphens=False):
            yield from (part[start : start + width] for start in range(0, len(part), width))


def _set(text: str, cell: Cell, width: int, to_the_right: bool) -> str:
    padding = " " * (width - cell_len(text))
    if text and isinstance(cell, Coloured):
        is_weight = cell.colour in ("bold", "dim")
        style: dict[str, Any] = {cell.colour: True} if is_weight else {"fg": cell.colour}
        text = click.style(text, **style)
    return padding + text if to_the_right else text + padding


def _writes_unicode() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"


def _text(cell: Cell) -> str:
    return harmless(cell if isinstance(cell, str) else cell.text)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """Appears only on a terminal, and only once the work has taken a moment."""
    started = time.monotonic()
    bars: list[Progress] = []
    on_terminal = sys.stderr.isatty()

    def advance(done: int, total: int) -> None:
        if not bars and on_terminal and time.monotonic() - started > _QUIET_SECONDS:
            from rich.console import Console
            from rich.progress import Progress

            bars.append(Progress(console=Console(stderr=True), transient=True))
            bars[0].add_task(title)
            bars[0].start()
        for bar in bars:
            bar.update(bar.task_ids[0], completed=done, total=total)

    try:
        yield advance
    finally:
        for bar in bars:
            bar.stop()


def print_places(places: Sequence[tuple[str, Path]]) -> None:
    """What was written and where, each path whole on its line so that it can be copied."""
    width = max(len(title) for title, _path in places) + 1
    for title, path in places:
        near = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
        say(f"  {title + ':':<{width}} {near}")

"""The terminal: results on standard output; progress, warnings and errors on standard error."""

import json
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from grader.i18n import _

if TYPE_CHECKING:
    from rich.progress import Progress

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_PIPED_WIDTH = 160
# Laying out a table costs a millisecond a row.
_MOST_LAID_OUT = 400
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
    only_ascii = (sys.stdout.encoding or "").lower().replace("-", "") != "utf8"
    encode = json.JSONEncoder(ensure_ascii=only_ascii, allow_nan=False).encode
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
    """Columns that are empty throughout are left out; ``numeric`` ones are set to the right."""
    kept = [i for i in range(len(header)) if any(_text(row[i]) for row in rows)]
    if len(rows) > _MOST_LAID_OUT:
        lines = [[_text(row[i]) for i in kept] for row in (header, *rows)]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        say("\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines))
        return
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for i in kept:
        table.add_column(
            Text(header[i]), justify="right" if i in numeric else "left", overflow="fold"
        )
    for row in rows:
        table.add_row(*(Text(_text(row[i]), getattr(row[i], "colour", "")) for i in kept))
    console = Console(width=None if sys.stdout.isatty() else _PIPED_WIDTH)
    with console.capture() as captured:
        console.print(table)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()))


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

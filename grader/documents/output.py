"""Documents as files. Each back end is slow to import, so it is loaded only when it is used."""

import hashlib
import re
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal, get_args

from grader.documents.model import Document

Engine = Literal["typst", "latex"]
ENGINES: tuple[Engine, ...] = get_args(Engine)
LATEX_FOLDER = "latex"

Files = Mapping[str, Sequence[Document]]
Progress = Callable[[int, int], None]

_PLAIN_NAME = re.compile(r"[^\W_]+(?:[ /-][^\W_]+)*")


def render(
    files: Files,
    engine: Engine = "typst",
    templates: Path | None = None,
    progress: Progress | None = None,
) -> Iterator[tuple[str, bytes]]:
    """For each name, ``NAME.pdf`` with its documents; with LaTeX, the sources come first.

    A document that stands in several files is typeset once.
    """
    from grader.documents.rendering import render_files

    return render_files(files, engine, templates, progress)


def makes_pdf(engine: Engine) -> bool:
    """Without TeX, the LaTeX back end gives only its sources."""
    return engine == "typst" or shutil.which("pdflatex") is not None


def latex_source(name: str) -> str:
    """Where ``render`` puts a file's source: in one flat folder, under a name that TeX can read."""
    stem = re.sub(r"[^\w-]+", "_", name.replace("/", "--")).strip("_-")
    if not _PLAIN_NAME.fullmatch(name) or name.casefold() == "preamble":
        stem = f"{stem}_{hashlib.sha256(ascii(name).encode()).hexdigest()[:6]}"
    return f"{LATEX_FOLDER}/{stem}.tex"


def as_html(document: Document, templates: Path | None = None) -> bytes:
    """One page that needs no other file."""
    from grader.documents.html import document_html

    return document_html(document, templates)


def check_templates(folder: Path) -> None:
    """Try a teacher's templates on a specimen, so that a broken one is refused before any use."""
    from grader.documents.specimen import specimens
    from grader.documents.templating import Templates

    documents = specimens()
    # A document alone and two that share a layout take different ways through Typst.
    for batch in (documents[:1], documents):
        list(render({"specimen": batch}, "typst", folder))
    if Templates(folder).own("preamble.tex", "document.tex.j2"):
        list(render({"specimen": documents}, "latex", folder))
    as_html(documents[0], folder)

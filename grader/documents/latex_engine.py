"""LaTeX sources in one flat folder, and PDF pages from them where pdflatex is installed."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from grader.documents.batches import Batch, cores, evenly
from grader.documents.binding import Page, read_documents
from grader.documents.latex_body import blocks_latex, item_latex
from grader.documents.latex_text import escape, filled
from grader.documents.model import Document, Layout
from grader.documents.output import LATEX_FOLDER, latex_source, makes_pdf
from grader.documents.templating import Templates, broken_template
from grader.errors import GraderError, InputError
from grader.i18n import _

_PREAMBLE = "preamble.tex"
_FRAME = "document.tex.j2"
# Starting TeX costs as much as a dozen sheets; the limit keeps the progress bar moving.
_BATCH = 50
_SECONDS = 300
_NEXT_PAGE = r"\clearpage\setcounter{page}{1}"
_NEXT_LEAF = r"\clearpage\ifodd\value{page}\else\null\thispagestyle{empty}\fi" + _NEXT_PAGE
_SEPARATOR = r"\clearpage{\pdfpagewidth=10pt\shipout\hbox{}}\setcounter{page}{1}"
_ERROR = re.compile(r"^(?:(?P<file>\S+):(?P<line>\d+):|!) (?P<cause>.+)", re.MULTILINE)


class LatexEngine:
    def __init__(self, templates: Templates, scratch: Path, figures: Mapping[str, bytes]) -> None:
        self._templates = templates
        self._scratch = scratch
        # TeX is full of braces and per cent signs, so Jinja gets other brackets.
        self._environment = templates.environment(
            block_start_string="<%",
            block_end_string="%>",
            variable_start_string="<<",
            variable_end_string=">>",
            comment_start_string="<#",
            comment_end_string="#>",
        )
        self._shared = templates.pictures() | dict(figures)
        self._shared[_PREAMBLE] = templates.text(_PREAMBLE).encode()
        self._bodies: dict[Layout, str] = {}

    def sources(self, files: Mapping[str, Sequence[Document]]) -> Iterator[tuple[str, bytes]]:
        for name, content in self._shared.items():
            yield f"{LATEX_FOLDER}/{name}", content
        for name, documents in files.items():
            between = _NEXT_LEAF if documents[0].layout.is_handed_out else _NEXT_PAGE
            yield latex_source(name), _source(f"\n{between}\n\n".join(map(self._body, documents)))

    def batches(self, documents: Sequence[Document]) -> list[Batch]:
        if not makes_pdf("latex"):
            return []
        for name, content in self._shared.items():
            (self._scratch / name).write_bytes(content)
        return [Batch(part, self._typeset) for part in evenly(documents, _BATCH, cores())]

    def _body(self, document: Document) -> str:
        layout = document.layout
        if layout not in self._bodies:
            context = {
                "kind": layout.kind,
                "language": layout.language,
                "institution": list(map(escape, layout.institution)),
                "label": escape(layout.label),
                "title": escape(layout.title),
                "facts": [(escape(label), item_latex(value)) for label, value in layout.facts],
                "footer": item_latex(layout.footer),
                "body": blocks_latex(layout.blocks),
            }
            self._bodies[layout] = self._templates.fill(self._environment, _FRAME, context)
        return filled(self._bodies[layout], document.fields)

    def _typeset(self, documents: Sequence[Document]) -> list[list[Page]]:
        handle, name = tempfile.mkstemp(".tex", "batch", self._scratch)
        with os.fdopen(handle, "wb") as stream:
            stream.write(_source("".join(f"{self._body(x)}\n{_SEPARATOR}\n" for x in documents)))
        source = Path(name)
        self._run(source)
        return read_documents(source.with_suffix(".pdf").read_bytes())

    def _run(self, source: Path) -> None:
        options = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"]
        # "p" keeps TeX's reading and writing inside this folder and its own.
        settings = {"openin_any": "p", "openout_any": "p", "max_print_line": "1000"}
        try:
            run = subprocess.run(
                [shutil.which("pdflatex") or "pdflatex", *options, "-file-line-error", source.name],
                cwd=source.parent,
                env=os.environ | settings,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_SECONDS,
            )
        except subprocess.TimeoutExpired as error:
            raise self._explained(_("no result after {count} seconds", count=_SECONDS)) from error
        if run.returncode:
            raise self._explained((run.stdout + run.stderr).decode(errors="replace"))

    def _explained(self, output: str) -> GraderError:
        error = _ERROR.search(output)
        cause = error["cause"].strip() if error else output.strip()[-200:]
        own = self._templates.own(_PREAMBLE, _FRAME)
        for path in own:
            if error and Path(error["file"] or "").name == path.name:
                return broken_template(cause, f"{path}:{error['line']}")
        if own:
            return broken_template(cause, ", ".join(map(str, own)))
        message = _(
            "{cause} This TeX may lack a package or the Cyrillic fonts; --engine typst needs none",
            cause=cause,
        )
        return InputError(message, "pdflatex")


def _source(body: str) -> bytes:
    head = r"\documentclass[10pt]{article}", rf"\input{{{_PREAMBLE}}}", r"\begin{document}"
    return "\n".join([*head, body, r"\end{document}", ""]).encode()

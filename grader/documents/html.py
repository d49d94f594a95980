"""Self-contained web pages."""

import base64
from functools import cache
from pathlib import Path

from jinja2 import Environment

from grader.documents.mathml import line_html, mathml
from grader.documents.model import Document
from grader.documents.templating import Templates
from grader.i18n import _, format_number, language


def render_html(name: str, templates: Path | None = None, /, **context: object) -> bytes:
    # A teacher may edit their templates while the program runs, so only ours are kept.
    source, environment = _set_up(templates) if templates else _shipped()
    return source.fill(environment, name, context).encode(errors="replace")


def document_html(document: Document, templates: Path | None = None) -> bytes:
    context = {"name": document.name, "layout": document.layout, "fields": document.fields}
    return render_html("document.html.j2", templates, **context)


@cache
def _shipped() -> tuple[Templates, Environment]:
    return _set_up(None)


def _set_up(folder: Path | None) -> tuple[Templates, Environment]:
    templates = Templates(folder)
    environment = templates.environment(autoescape=True)
    environment.globals.update(_=_, language=language)
    environment.filters.update(
        math=mathml,
        line=line_html,
        number=format_number,
        svg_uri=_svg_uri,
        kind=lambda record: type(record).__name__,
    )
    return templates, environment


def _svg_uri(svg: bytes) -> str:
    """As the source of an ``<img>``, an author's drawing can run no script and fetch nothing."""
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"

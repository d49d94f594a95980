"""Tasks to print, and the text of what was printed."""

import html
import io
import re
import shutil
import unicodedata
from functools import cache

import pytest
from pypdf import PdfReader

from grader.documents import Person, as_html, render
from grader.method import load_assignment, load_files

ANN = Person("s1", "Ann Lee", "ME-21")
AWKWARD = r"=1+1 \input{x} #let $&%"

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
ENGINES = ["typst", pytest.param("latex", marks=needs_tex)]

builtin = cache(load_assignment)

_TIE = """
format: 1
title: Steel tie
statement: Size the tie.
notice: A teaching example.
source: Lecture 4
variants: variants.csv
givens:
  - {id: load, title: Load, symbol: Q, unit: kN}
constants:
  - {id: limit, title: Allowable stress, symbol: "[σ]", unit: MPa, value: 160}
steps:
  - {id: force, kind: lookup, title: Force, symbol: F, unit: N, value: 1000 * load}
  - {id: width, kind: choice, title: Width, symbol: b, unit: mm, min: 10, max: 30, default: 20}
  - {id: area, title: Area, symbol: A, unit: mm^2, formula: 13 * width, source: formula 7}
  - {id: stress, title: Stress, symbol: σ, unit: MPa, formula: force / area}
  - {id: holds, kind: check, title: Strength, condition: stress <= limit}
"""


def tie(*changes):
    """A tie 13 mm thick, under 26, 39 or 52 kN. Each change is the old text and the new."""
    text = _TIE
    for old, new in changes:
        text = text.replace(old, new)
    variants = b"variant,load\n1,26\n2,39\n3,52\n"
    return load_files("tie", {"assignment.yaml": text.encode(), "variants.csv": variants})


def squeezed(text):
    """Without the spaces, which extraction only guesses, and with lookalikes as one letter."""
    return re.sub(r"[\s\u200b]+", "", unicodedata.normalize("NFKC", text)).replace("і", "i")


def pages_of(pdf):
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(pdf), strict=True).pages]


def printed(documents, engine="typst", templates=None):
    """The text of each document, all rendered in one call."""
    files = dict(render({str(n): [x] for n, x in enumerate(documents)}, engine, templates))
    return ["".join(pages_of(files[f"{n}.pdf"])) for n in range(len(documents))]


def shown(document):
    """The text of a document's web page."""
    body = as_html(document).decode().partition("<body>")[2]
    return squeezed(html.unescape(re.sub(r"<[^>]*>", "", body)))


def lacking(text, *phrases):
    return [phrase for phrase in phrases if squeezed(phrase) not in text]

"""Sheets, keys, feedback and answer forms, all in the current language."""

from grader.documents.comment import feedback_comment
from grader.documents.feedback_page import feedback
from grader.documents.forms import csv_form, xlsx_form
from grader.documents.key_page import key, key_summary
from grader.documents.model import Document, Person
from grader.documents.output import (
    ENGINES,
    Engine,
    as_html,
    check_templates,
    latex_source,
    makes_pdf,
    render,
)
from grader.documents.sheet_page import sheet
from grader.documents.wording import REVEALS, Reveal

__all__ = [
    "ENGINES",
    "REVEALS",
    "Document",
    "Engine",
    "Person",
    "Reveal",
    "as_html",
    "check_templates",
    "csv_form",
    "feedback",
    "feedback_comment",
    "key",
    "key_summary",
    "latex_source",
    "makes_pdf",
    "render",
    "sheet",
    "xlsx_form",
]

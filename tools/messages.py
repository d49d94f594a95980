"""Keep the message catalogues in step with the code: ``python -m tools.messages [DOMAIN...]``.

Each package of ``grader`` is a domain with its own ``grader/locale/LANGUAGE/DOMAIN.po``; the
modules at the top form ``core``. New messages are added untranslated and unused ones dropped.
"""

import ast
import sys
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from grader.i18n import LANGUAGES, LOCALE_FOLDER

ROOT = Path(__file__).resolve().parent.parent
KEYWORDS = {"_": None, "N_": None}


def domains() -> list[str]:
    return ["core", *sorted(path.parent.name for path in ROOT.glob("grader/*/__init__.py"))]


def messages_in(domain: str) -> list[str]:
    package = ROOT / "grader"
    code = package.glob("*.py") if domain == "core" else (package / domain).rglob("*.py")
    found = [message for path in sorted(code) for message in _in_code(path)]
    for path in sorted((ROOT / "templates").rglob("*.j2")):
        if domain == ("web" if path.is_relative_to(ROOT / "templates/web") else "documents"):
            found += (x[1] for x in extract_from_file("jinja2.ext:babel_extract", path, KEYWORDS))
    return list(dict.fromkeys(text for text in found if isinstance(text, str)))


def _in_code(path: Path) -> list[str]:
    """Babel's own reader misses some calls inside f-strings."""
    found = []
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(ast.Name("_" | "N_"), [ast.Constant(str() as message), *_]):
                found.append((node.lineno, node.col_offset, message))
    return [message for *_place, message in sorted(found)]


def translations(language: str, domain: str) -> dict[str, str]:
    path = LOCALE_FOLDER / language / f"{domain}.po"
    if not path.exists():
        return {}
    with path.open("rb") as stream:
        return {str(entry.id): str(entry.string) for entry in read_po(stream) if entry.id}


def write_catalogue(language: str, domain: str, known: dict[str, str]) -> None:
    catalogue = Catalog(language, header_comment="", fuzzy=False, project="step-grader")
    for message in messages_in(domain):
        catalogue.add(message, known.get(message, "")).flags.clear()
    if not len(catalogue):
        return
    with (LOCALE_FOLDER / language / f"{domain}.po").open("wb") as stream:
        stream.write(b'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n')
        write_po(stream, catalogue, width=100, omit_header=True)


if __name__ == "__main__":
    for name in sys.argv[1:] or domains():
        for code in LANGUAGES[1:]:
            write_catalogue(code, name, translations(code, name))

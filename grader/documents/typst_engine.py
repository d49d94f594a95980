"""PDF pages from the embedded Typst, with its own fonts and no packages."""

import json
import re
import threading
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import typst

from grader.documents.batches import Batch, cores, evenly
from grader.documents.binding import Chapter, Page, bind, read_documents, read_fonts
from grader.documents.model import Document, Layout, Picture, figure_stem
from grader.documents.stamping import Spot, Stamper, alphabet
from grader.documents.templating import Templates, broken_template
from grader.documents.typst_data import LayoutData
from grader.errors import AssignmentError, GraderError
from grader.i18n import _

_TEMPLATES = ("document.typ", "math.typ")
_DRIVER = Path(__file__).with_name("driver.typ")
_SLOTS = _DRIVER.with_name("slots.typ")
_PACKAGE = re.compile(r'"@[\w-]+/')
# Larger batches share the cost of embedding fonts; smaller ones hold less memory.
_BATCH = 8
_BATCH_OF_ONE_LAYOUT = 500


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


class TypstEngine:
    """Typst can read nothing outside ``folder``, which is scratch."""

    def __init__(self, templates: Templates, folder: Path, pictures: Iterable[Picture]) -> None:
        self._templates = templates
        self._folder = folder
        self._pictures = {picture.file: picture for picture in pictures}
        self._local = threading.local()
        files = templates.pictures() | {x.name: x.read_bytes() for x in (_DRIVER, _SLOTS)}
        files |= {name: _offline(templates, name).encode() for name in _TEMPLATES}
        files |= {name: picture.svg for name, picture in self._pictures.items()}
        for name, content in files.items():
            (folder / name).write_bytes(content)

    def batches(self, documents: Sequence[Document]) -> list[Batch]:
        by_layout: dict[Layout, list[Document]] = defaultdict(list)
        for document in documents:
            by_layout[document.layout].append(document)
        shared = [group for group in by_layout.values() if len(group) > 1]
        alone = [group[0] for group in by_layout.values() if len(group) == 1]
        return [
            *(Batch(x, self._merge) for each in shared for x in evenly(each, _BATCH_OF_ONE_LAYOUT)),
            *(Batch(x, self._typeset) for x in evenly(alone, _BATCH, cores())),
        ]

    def as_pdfs(self, pictures: Sequence[Picture]) -> dict[str, bytes]:
        """By file name, each drawing alone on a page of its size."""
        return {
            f"{figure_stem(x.svg)}.pdf": bind([Chapter("", [page])], title="", language="en")
            for x, page in zip(pictures, self._drawn(pictures), strict=True)
        }

    def _drawn(self, pictures: Sequence[Picture]) -> list[Page]:
        entries = [(picture.file, picture.width_mm) for picture in pictures]
        return read_documents(self._compile({"pictures": entries}))[0]

    def _typeset(self, documents: Sequence[Document]) -> list[list[Page]]:
        layouts = [LayoutData(x.layout, [x.fields]).json for x in documents]
        return read_documents(self._compile({"layouts": layouts}))

    def _merge(self, documents: Sequence[Document]) -> list[list[Page]]:
        """Typeset the documents' one layout once, then stamp each one's fields on its pages."""
        data = LayoutData(documents[0].layout, [document.fields for document in documents])
        [shared] = read_documents(self._compile({"layouts": [data.json]}))
        spots = [Spot(**spot) for spot in self._marks("<slot>")] if data.slots else []
        frames = self._marks("<plot>") if data.plots else []
        stamper = self._stamper(spots, data.slots)
        drawn = list(map(self._drawn, data.plots))
        merged = []
        for index, document in enumerate(documents):
            pages = list(shared)
            for frame in frames:
                place, plot = frame["page"] - 1, drawn[frame["slot"]][index]
                pages[place] = pages[place].with_page(plot, frame["x"], frame["y"])
            stamped = stamper.stamped(pages, [texts[index] for texts in data.slots])
            merged.append(stamped or self._typeset([document])[0])
        return merged

    def _marks(self, label: str) -> Any:
        """What the slots of the last layout said of themselves."""
        return json.loads(self._compiler().query(label, field="value"))

    def _stamper(self, spots: Sequence[Spot], slots: Sequence[Sequence[str]]) -> Stamper:
        faces = list(dict.fromkeys(spot.face for spot in spots))
        characters = {character for texts in slots for character in "".join(set(texts))}
        job = {"faces": list(map(json.loads, faces)), "alphabet": alphabet(characters)}
        fonts = read_fonts(self._compile(job)) if faces else []
        return Stamper(spots, dict(zip(faces, fonts, strict=True)))

    def _compiler(self) -> typst.Compiler:
        """One for each worker, kept for its caches."""
        if not hasattr(self._local, "compiler"):
            main = self._folder / _DRIVER.name
            self._local.compiler = typst.Compiler(main, root=self._folder, font_paths=_fonts())
        compiler: typst.Compiler = self._local.compiler
        return compiler

    def _compile(self, job: object) -> bytes:
        inputs = {"job": json.dumps(job, ensure_ascii=False)}
        try:
            # Tags would add a third to the time, and binding drops them.
            pdf = self._compiler().compile(sys_inputs=inputs, pdf_tags=False)
        except typst.TypstError as error:
            raise self._explained(error) or error from None
        assert isinstance(pdf, bytes)
        return pdf

    def _explained(self, error: typst.TypstError) -> GraderError | None:
        """None where neither a figure nor a teacher's template can be the cause."""
        for name, picture in self._pictures.items():
            if name in error.diagnostic:
                cause = _("the figure cannot be drawn: {cause}", cause=error.message)
                return AssignmentError(cause, picture.caption)
        own = self._templates.own(*_TEMPLATES)
        for path in own:
            if line := re.search(rf"{re.escape(path.name)}:(\d+)", error.diagnostic):
                return broken_template(error.message, f"{path}:{line[1]}")
        return broken_template(error.message, str(own[0])) if own else None


def _offline(templates: Templates, name: str) -> str:
    text = templates.text(name)
    if package := _PACKAGE.search(text):
        line = text.count("\n", 0, package.start()) + 1
        cause = _("Typst packages cannot be used, since they would be downloaded")
        raise broken_template(cause, f"{templates.path(name)}:{line}")
    return text

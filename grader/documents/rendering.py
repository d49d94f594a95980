"""Documents to files: each document is typeset once, however many files hold it."""

import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from grader.documents.batches import Batch, run_batches
from grader.documents.binding import Chapter, Page, bind
from grader.documents.model import Document
from grader.documents.output import Engine, Files, Progress
from grader.documents.templating import Templates
from grader.documents.text import printable
from grader.documents.typst_engine import TypstEngine
from grader.errors import StorageError
from grader.files import explain_os_error


def render_files(
    files: Files, engine: Engine, folder: Path | None, progress: Progress | None
) -> Iterator[tuple[str, bytes]]:
    templates = Templates(folder)
    files = {name: documents for name, documents in files.items() if documents}
    documents = list(dict.fromkeys(x for documents in files.values() for x in documents))
    pictures = {picture for document in documents for picture in document.pictures()}
    with _scratch_folder() as scratch:
        typst = TypstEngine(templates, scratch, pictures)
        if engine == "typst":
            batches = typst.batches(documents)
        else:
            from grader.documents.latex_engine import LatexEngine

            latex = LatexEngine(templates, scratch, typst.as_pdfs(list(pictures)))
            yield from latex.sources(files)
            batches = latex.batches(documents)
        yield from _bound(files, batches, progress)


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="grader-", ignore_cleanup_errors=True) as name:
            yield Path(name)
    except OSError as error:
        raise StorageError(explain_os_error(error), str(error.filename or "")) from error


def _bound(
    files: Files, batches: Sequence[Batch], progress: Progress | None
) -> Iterator[tuple[str, bytes]]:
    """Give out each file as soon as its last document is ready."""
    waiting = {name: set(documents) for name, documents in files.items()}
    holders: dict[Document, list[str]] = defaultdict(list)
    for name, documents in waiting.items():
        for document in documents:
            holders[document].append(name)
    pages: dict[Document, list[Page]] = {}
    with closing(run_batches(batches)) as results:
        for ready in results:
            pages |= ready
            for document in ready:
                for name in holders[document]:
                    waiting[name].remove(document)
                    if not waiting[name]:
                        yield f"{name}.pdf", _file(files[name], pages)
            if progress:
                progress(len(pages), len(holders))


def _file(documents: Sequence[Document], pages: Mapping[Document, list[Page]]) -> bytes:
    chapters = []
    for document in documents:
        own = pages[document]
        if len(documents) > 1 and document.layout.is_handed_out and len(own) % 2:
            own = [*own, Page(own[-1].size)]
        chapters.append(Chapter(printable(document.name), own))
    layout = documents[0].layout
    subject = documents[0].name if len(documents) == 1 else layout.label
    return bind(chapters, title=printable(f"{layout.title} — {subject}"), language=layout.language)

"""Work for a back end, cut into batches and run on every core."""

import contextvars
import os
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass

from grader.documents.binding import Page
from grader.documents.model import Document


@dataclass(frozen=True, slots=True)
class Batch:
    """``typeset`` gives the pages of each of the documents."""

    documents: Sequence[Document]
    typeset: Callable[[Sequence[Document]], list[list[Page]]]


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def evenly(documents: Sequence[Document], most: int, count: int = 1) -> list[Sequence[Document]]:
    """At least ``count`` parts where there are documents enough, none longer than ``most``."""
    total = len(documents)
    parts = min(total, max(count, -(-total // most)))
    return [documents[total * i // parts : total * (i + 1) // parts] for i in range(parts)]


def run_batches(batches: Sequence[Batch]) -> Generator[dict[Document, list[Page]], None, None]:
    """One process suffices, since both engines work outside Python's lock: no fork is needed."""
    pool = ThreadPoolExecutor(cores())
    try:
        # A copy of the context carries the language of messages into the worker.
        futures = {
            pool.submit(contextvars.copy_context().run, batch.typeset, batch.documents): batch
            for batch in batches
        }
        for future in as_completed(futures):
            yield dict(zip(futures[future].documents, future.result(), strict=True))
    finally:
        pool.shutdown(cancel_futures=True)

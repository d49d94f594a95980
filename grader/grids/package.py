"""The XML parts of an XLSX or ODS file, streamed an element at a time.

Spreadsheet libraries give a blank for an error or an uncalculated formula and 0.17 for 17 %, and
fill the memory on one far-off cell. Marking needs those cases told apart, hence our own readers.
"""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, ParseError, iterparse

from grader.grids import limits
from grader.grids.archives import damaged, open_archive, read_member

_DEEPEST = 100
_ELEMENTS_A_CELL = 2
_LARGEST_ROW = 100_000


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {member.filename.lower(): member for member in archive.infolist()}
        self._unpacked = self._elements = 0

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._members

    def elements(self, part: str, *tags: str) -> Iterator[tuple[Element, list[Element]]]:
        """Each whole element of those tags, with its ancestors. Tags lose their namespace."""
        ancestors: list[Element] = []
        wanted: Element | None = None
        held = 0
        for event, element in iterparse(self._open(part), ("start", "end")):
            if event == "start":
                element.tag = element.tag.rpartition("}")[2]
                ancestors.append(element)
                if wanted is None and element.tag in tags:
                    wanted, held = element, 0
                held += wanted is not None
                if held > _LARGEST_ROW or len(ancestors) > _DEEPEST:
                    raise limits.CELLS.error()
                continue
            ancestors.pop()
            if wanted is not None and element is wanted:
                yield element, ancestors
                wanted = None
            if wanted is None and ancestors:
                ancestors[-1].remove(element)

    def _open(self, part: str) -> io.BytesIO:
        member = self._members[part.lower()]
        self._unpacked += member.file_size
        limits.SPREADSHEET_UNPACKED.check(self._unpacked)
        content = read_member(self._archive, member)
        self._elements += content.count(b"<") - content.count(b"</")
        limits.CELLS.check(self._elements // _ELEMENTS_A_CELL)
        # No spreadsheet declares entities, and they could expand without bound.
        if b"<!ENTITY" in content.replace(b"\0", b""):
            raise damaged()
        return io.BytesIO(content)


@contextmanager
def open_package(content: bytes) -> Iterator[Package]:
    with open_archive(content) as archive:
        try:
            yield Package(archive)
        except (ParseError, LookupError) as error:
            raise damaged() from error

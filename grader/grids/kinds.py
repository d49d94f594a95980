"""What a file is, by its content: names and extensions mislead."""

import re
from enum import Enum, auto

from grader.grids import limits
from grader.grids.archives import open_archive, read_member
from grader.grids.text import wide_encoding
from grader.i18n import N_, _


class Kind(Enum):
    TEXT = auto()
    XLSX = auto()
    XLS = auto()
    ODS = auto()
    ZIP = auto()
    EMPTY = auto()
    PDF = auto()
    PICTURE = auto()
    DOCUMENT = auto()
    LOCKED = auto()
    OTHER_SPREADSHEET = auto()
    OTHER_ARCHIVE = auto()
    BINARY = auto()


TABLES = (Kind.TEXT, Kind.XLSX, Kind.XLS, Kind.ODS)

_SIGNATURES = (
    (Kind.PDF, rb"\s{0,8}%PDF-"),
    (Kind.PICTURE, rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|AT&TFORM"),
    (Kind.PICTURE, rb"RIFF.{4}WEBP|\0.{3}ftyp(?:hei|mif|avif)"),
    (Kind.DOCUMENT, rb"\{\\rtf"),
    (Kind.OTHER_ARCHIVE, rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b|\xfd7zXZ"),
)
_COMPOUND_STREAMS = (
    (Kind.LOCKED, "EncryptedPackage"),
    (Kind.DOCUMENT, "WordDocument"),
    (Kind.XLS, "Workbook\0"),
    (Kind.XLS, "Book\0"),
)
_PACKAGE_PARTS = (
    (Kind.XLSX, "xl/workbook.xml"),
    (Kind.OTHER_SPREADSHEET, "xl/workbook.bin"),
    (Kind.OTHER_SPREADSHEET, "Index/Document.iwa"),
    (Kind.DOCUMENT, "[Content_Types].xml"),
)
_REFUSALS = {
    Kind.EMPTY: N_("the file is empty"),
    Kind.ZIP: N_("this is an archive, where a table is needed"),
    Kind.PDF: N_("this is a PDF, which cannot be read; a CSV, XLSX or JSON file is needed"),
    Kind.PICTURE: N_(
        "this is a photo or a scan, which cannot be read; a CSV, XLSX or JSON file is needed"
    ),
    Kind.DOCUMENT: N_(
        "this is a Word or similar document, which cannot be read; "
        "a CSV, XLSX or JSON file is needed"
    ),
    Kind.LOCKED: N_("the file is protected by a password; save it without one"),
    Kind.OTHER_SPREADSHEET: N_("this kind of spreadsheet cannot be read; save it as XLSX"),
    Kind.OTHER_ARCHIVE: N_("only ZIP archives are opened; unpack this one first"),
    Kind.BINARY: N_("this is neither text nor a spreadsheet; a CSV, XLSX or JSON file is needed"),
}


def kind_of(content: bytes) -> Kind:
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _kind_of_zip(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        streams = (kind for kind, name in _COMPOUND_STREAMS if name.encode("utf-16-le") in content)
        return next(streams, Kind.BINARY)
    if kind := foreign_kind(content):
        return kind
    if not content.strip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"):
        return Kind.EMPTY
    if wide_encoding(content) or b"\0" not in content.rstrip(b"\0")[:4096]:
        return Kind.TEXT
    return Kind.BINARY


def foreign_kind(start: bytes) -> Kind | None:
    """The kinds that hold no table and show it in their first bytes."""
    return next((kind for kind, sign in _SIGNATURES if re.match(sign, start, re.DOTALL)), None)


def _kind_of_zip(content: bytes) -> Kind:
    with open_archive(content) as archive:
        names = set(archive.namelist())
        if {"mimetype", "content.xml"} <= names:
            member = archive.getinfo("mimetype")
            limits.FILE_SIZE.check(member.file_size)
            return Kind.ODS if b"spreadsheet" in read_member(archive, member) else Kind.DOCUMENT
    return next((kind for kind, part in _PACKAGE_PARTS if part in names), Kind.ZIP)


def why_not_a_table(kind: Kind) -> str:
    return _(_REFUSALS[kind])

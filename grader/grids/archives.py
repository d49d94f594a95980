"""ZIP archives, read in memory. XLSX and ODS files are such archives too."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from grader.errors import InputError
from grader.grids import limits
from grader.i18n import _

# What zipfile and its codecs raise on damaged bytes.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)
_DIRECTORY_RECORD = b"PK\x01\x02"
_ENCRYPTED = 0x1


def damaged() -> InputError:
    return InputError(_("the file is damaged or incomplete; save or download it again"))


@contextmanager
def reporting_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise damaged() from error


@contextmanager
def open_archive(content: bytes) -> Iterator[zipfile.ZipFile]:
    # Counted first, since zipfile builds an object for each record before anything can be asked.
    # The margin is for the records of spreadsheets that are stored inside without compression.
    limits.ARCHIVE_ENTRIES.check(content.count(_DIRECTORY_RECORD) // 10)
    with reporting_damage(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        limits.ARCHIVE_ENTRIES.check(len(archive.infolist()))
        yield archive


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, most: int = 0) -> bytes:
    """No more than the member declares, which the caller has checked against its limit."""
    if member.flag_bits & _ENCRYPTED:
        raise InputError(_("the file is protected by a password; save it without one"))
    # zipfile bounds the output of no other method, so a few bytes could fill the memory.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(_("the archive is packed by an unusual method; unpack it first"))
    with reporting_damage(), archive.open(member) as stream:
        return stream.read(most or member.file_size)

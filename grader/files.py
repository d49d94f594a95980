"""Files on disk: the shipped folders, whole-or-nothing writes and portable names."""

import errno
import os
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from grader.errors import StorageError
from grader.i18n import _

_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]+')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
# Leaves room for folders within the 260 characters of a Windows path.
_NAME_LENGTH = 60


def shipped_folder(name: str) -> Path:
    """``templates`` or ``variants``: inside the package once installed, else beside it."""
    package = Path(__file__).resolve().parent
    return package / name if (package / name).is_dir() else package.parent / name


def write_whole(path: Path, content: bytes) -> None:
    """Replace a file in one move, so that a reader finds the old one or the new, never a part."""
    scratch = path.parent / f".{os.urandom(6).hex()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with scratch.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        scratch.replace(path)
    except OSError as error:
        raise StorageError(explain_os_error(error), str(path)) from error
    except UnicodeEncodeError as error:
        cause = _("this system's encoding cannot hold the file's name; set PYTHONUTF8=1")
        raise StorageError(cause, str(path)) from error
    finally:
        with suppress(OSError, UnicodeEncodeError):
            scratch.unlink(missing_ok=True)


def explain_os_error(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return _("the disk is full; free some space and run the command again")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY):
        return _(
            "access is denied: the folder is read-only, or another program has the file open; "
            "close it and run the command again"
        )
    if error.errno == errno.ENOENT:
        return _("there is no such file or folder")
    if error.errno == errno.EISDIR:
        return _("this is a folder, where a file is needed")
    if error.errno in (errno.ENOTDIR, errno.EEXIST):
        return _("a file stands where a folder is needed")
    return error.strerror or str(error)


def safe_name(text: str) -> str:
    """A file name that every system accepts. Callers add a number to keep names distinct."""
    name = " ".join(_FORBIDDEN.sub(" ", unicodedata.normalize("NFC", text)).split())
    name = "".join(filter(str.isprintable, name))[:_NAME_LENGTH].strip(" .~-")
    return f"_{name}" if not name or _DEVICE.match(name) else name

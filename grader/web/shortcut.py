"""A launcher on the desktop, so that the terminal is needed once."""

import re
import shlex
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import platformdirs

from grader.errors import InputError
from grader.files import shipped_folder, write_whole
from grader.i18n import _


def make_shortcut(options: Sequence[str], system: str = sys.platform) -> Path:
    """Write a launcher of ``serve`` with these options. Closing its window stops the page."""
    # -P keeps a folder named "grader" on the desktop from being run in place of the program.
    command = [sys.executable, "-P", "-m", "grader", "serve", *options]
    if odd := next((word for word in command if not word.isprintable()), None):
        raise InputError(_("a launcher cannot hold this path; rename the folder"), ascii(odd))
    suffix, write = {"win32": ("cmd", _batch_file), "darwin": ("command", _shell_script)}.get(
        system, ("desktop", _desktop_entry)
    )
    path = platformdirs.user_desktop_path() / f"step-grader.{suffix}"
    write_whole(path, write(command).encode())
    with suppress(OSError):
        path.chmod(0o755)
    return path


def _batch_file(command: Sequence[str]) -> str:
    """The code page is switched to UTF-8 before the line with the paths is read."""
    # A backslash before the closing quote, as in "D:\", would escape it.
    words = (re.sub(r"\\$", r"\\\\", word).replace("%", "%%") for word in command)
    line = " ".join(f'"{word}"' for word in words)
    return (
        f"@echo off\r\nchcp 65001 >nul\r\ntitle step-grader\r\n{line}\r\nif errorlevel 1 pause\r\n"
    )


def _shell_script(command: Sequence[str]) -> str:
    return f"#!/bin/sh\nexec {shlex.join(command)}\n"


def _desktop_entry(command: Sequence[str]) -> str:
    """An argument is escaped once for its quotes, and once more as a value of the file."""
    words = (re.sub(r'["`$\\]', r"\\\g<0>", word).replace("%", "%%") for word in command)
    keys = {
        "Type": "Application",
        "Name": "step-grader",
        "Exec": " ".join(f'"{word}"' for word in words),
        "Icon": str(shipped_folder("templates") / "web" / "static" / "icon.svg"),
        "Terminal": "true",
        "Categories": "Education;",
    }
    lines = "".join(f"{key}={value}\n" for key, value in keys.items())
    return "[Desktop Entry]\n" + lines.replace("\\", "\\\\")

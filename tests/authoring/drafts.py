"""Assignments for tests to spoil."""

from pathlib import Path

from click.testing import CliRunner

from grader.cli import cli

COOLER = {path.name: path.read_bytes() for path in (Path(__file__).parent / "cooler").iterdir()}


def edited(files, name, old, new):
    text = files[name].decode()
    assert old in text
    return {**files, name: text.replace(old, new, 1).encode()}


def written(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def line_of(files, name, text):
    """The place of the first line that has the text, as messages give it."""
    lines = files[name].decode().splitlines()
    return f"{name}:{next(n for n, line in enumerate(lines, 1) if text in line)}"


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)

import shlex
import socket
import sys

import click
import pytest
from click.testing import CliRunner

from grader.cli import cli
from grader.web import Server, make_shortcut

AWKWARD = '--course=/my "1" 100% $HOME\\Курс'


@pytest.fixture
def serve(monkeypatch, tmp_path):
    """Runs the command up to where it would wait for requests."""
    opened = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(click, "launch", opened.append)
    monkeypatch.setattr(Server, "run", lambda server: server._waitress.close())
    return lambda *options: (CliRunner().invoke(cli, ["serve", *options]), opened)


def test_each_start_prints_a_new_loopback_address_and_opens_it_unless_told_not_to(serve):
    quiet, opened = serve("--no-browser")
    assert opened == []
    usual, opened = serve()
    addresses = [result.stdout.splitlines()[0] for result in (quiet, usual)]
    assert opened == addresses[1:]
    assert all(address.startswith("http://127.0.0.1:") for address in addresses)
    first, second = (address.split("/")[3] for address in addresses)
    assert first != second
    assert len(first) == 32


def test_a_taken_port_is_explained(serve):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result, _opened = serve("--port", str(taken.getsockname()[1]))
    assert result.exit_code == 2
    assert "this port is taken" in result.stderr


def test_the_shortcut_holds_the_whole_path_of_its_course(serve, home, tmp_path):
    result, opened = serve("--shortcut", "--course", "spring")
    (launcher,) = (home / "desktop").iterdir()
    assert str(launcher) in result.stdout
    assert f"{tmp_path.name}/spring" in launcher.read_text("utf-8").replace("\\\\", "/").replace(
        "\\", "/"
    )
    assert opened == []


def test_the_launcher_for_macos_is_a_shell_script():
    launcher = make_shortcut([AWKWARD], "darwin")
    words = shlex.split(launcher.read_text("utf-8").splitlines()[1])
    assert launcher.name == "step-grader.command"
    assert words == ["exec", sys.executable, "-P", "-m", "grader", "serve", AWKWARD]


def test_the_launcher_for_linux_is_quoted_as_desktop_entries_are():
    text = make_shortcut([AWKWARD], "linux").read_text("utf-8")
    assert r'"serve" "--course=/my \\"1\\" 100%% \\$HOME\\\\Курс"' + "\n" in text
    assert "Terminal=true" in text


def test_the_launcher_for_windows_takes_cyrillic_and_per_cent_signs():
    lines = make_shortcut(["--course=D:\\Курс & 100%\\"], "win32").read_bytes().split(b"\r\n")
    assert lines[1].startswith(b"chcp 65001")
    assert lines[3].decode().endswith('"serve" "--course=D:\\Курс & 100%%\\\\"')

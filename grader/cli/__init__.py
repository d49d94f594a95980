"""The ``grader`` command. Each subcommand is a module that is imported only when it runs."""

import gc
import importlib
import io
import os
import re
import sys
from collections.abc import Sequence
from typing import Any

import click

from grader.cli.options import language_option
from grader.cli.usage import Group
from grader.i18n import LANGUAGES, N_, language, use_language

_MODULES = {
    "demo": "demo",
    "serve": "serve",
    "list": "listing",
    "solve": "solve",
    "check": "check",
    "issue": "issue",
    "grade": "grade",
    "status": "status",
    "report": "report",
    "override": "override",
    "settings": "settings",
    "regrade": "regrade",
    "export": "export",
    "roster": "roster",
    "new": "new",
    "lint": "lint",
    "sweep": "sweep",
}


class _Commands(Group):
    def main(self, args: Sequence[str] | None = None, *rest: Any, **options: Any) -> Any:
        # Help and mistyped options are dealt with before --lang has been parsed.
        line = " ".join(sys.argv[1:] if args is None else args)
        codes = (os.environ.get("GRADER_LANG"), *re.findall(r"--lang[ =](\w+)", line))
        with use_language(next((x for x in reversed(codes) if x in LANGUAGES), None) or language()):
            return super().main(args, *rest, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = importlib.import_module(f"grader.cli.{_MODULES[cmd_name]}").command
        return command


@click.group(
    "grader",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    help=N_("Individual engineering calculations: issued, solved and marked step by step."),
    epilog=N_("New here? Run “grader demo”, or “grader serve” for a page in the browser."),
)
@click.version_option(package_name="step-grader", help=N_("Show the version."))
@language_option
def cli() -> None:
    pass


def main() -> None:
    # Nearly all that a command builds lives to its end, so looking for garbage often is wasted.
    gc.set_threshold(100_000)
    for stream in (sys.stdout, sys.stderr):
        # A cp1251 console has no Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        cli(prog_name="grader", windows_expand_args=True)
    finally:
        # Spares Python one more look on its way out.
        gc.freeze()

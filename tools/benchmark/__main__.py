"""``python -m tools.benchmark [JOB...]``. It needs Linux or macOS, pandas and pdflatex."""

import compileall
import contextlib
import sys
import tempfile
from pathlib import Path

import click

import grader
from grader.i18n import LANGUAGES, use_language
from tools.benchmark.jobs import JOBS


@click.command()
@click.argument("jobs", nargs=-1, type=click.Choice(list(JOBS)))
@click.option("--lang", type=click.Choice(LANGUAGES), default="uk", help="By default, uk.")
def main(jobs: tuple[str, ...], lang: str) -> None:
    """Print a Markdown table of the jobs, or of all; exit with 1 if a target is missed."""
    # As pip does on installing.
    compileall.compile_dir(Path(grader.__file__).parent, quiet=1)
    print("| Job | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|")
    missed = False
    for name in jobs or JOBS:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder), use_language(lang):
            for row in JOBS[name]():
                target = row.target if row.holds else f"**missed:** {row.target}"
                cells = (row.job, row.measured, row.baseline, row.ratio, target)
                print(f"| {' | '.join(map(str, cells))} |", flush=True)
                missed |= not row.holds
    sys.exit(missed)


main()

"""``grader serve``."""

from pathlib import Path

import click

from grader.cli.options import PATH, chosen_language, subcommand, usual_course
from grader.cli.output import say
from grader.i18n import N_, _


@subcommand("serve", N_("Open a page in the browser that does the whole cycle."))
@click.option(
    "--course",
    "folder",
    type=PATH,
    metavar="DIR",
    help=N_("The course's folder (by default, course if there is one; else the page asks)."),
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    default=0,
    help=N_("The port to listen on (by default, any free one)."),
)
@click.option("--no-browser", is_flag=True, help=N_("Only print the page's address."))
@click.option("--shortcut", is_flag=True, help=N_("Put a launcher on the desktop, and stop."))
def command(folder: Path | None, port: int, no_browser: bool, shortcut: bool) -> None:
    from grader.course import Course
    from grader.web import Server, make_shortcut

    if shortcut:
        options = {"--course": folder and folder.resolve(), "--port": port}
        path = make_shortcut([f"{flag}={value}" for flag, value in options.items() if value])
        say(_("Double-click this file to open the page: {path}", path=path))
        return
    if folder is None and Course(usual_course()).exists():
        folder = usual_course()
    server = Server(folder, port, chosen_language())
    say(server.address, bold=True)
    say(_("The page is at this address, on this computer only. Keep the address to yourself."))
    say(_("Keep this window open while you work. To stop, close it or press Ctrl+C."))
    if not no_browser:
        click.launch(server.address)
    server.run()

"""``grader list``."""

from grader.cli.options import format_option, subcommand
from grader.cli.output import print_json, print_table
from grader.i18n import N_, _


@subcommand("list", N_("List the built-in assignments."))
@format_option()
def command(output_format: str) -> None:
    from grader.method import builtin_names, load_assignment

    assignments = [load_assignment(name) for name in builtin_names()]
    if output_format == "json":
        listed = [
            {
                "name": x.name,
                "title": str(x.title),
                "variants": len(x.variants),
                "givens": [given.id for given in x.givens],
            }
            for x in assignments
        ]
        print_json({"format": 1, "assignments": listed})
        return
    rows = [[x.name, str(len(x.variants)), str(x.title)] for x in assignments]
    print_table([_("Assignment"), _("Variants"), _("Title")], rows, numeric=[1])

import json

from click.testing import CliRunner

from grader.cli import cli


def run(*arguments, status=0):
    result = CliRunner().invoke(cli, [str(x) for x in arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def run_json(*arguments, status=0):
    return json.loads(run(*arguments, "--format", "json", status=status).stdout)

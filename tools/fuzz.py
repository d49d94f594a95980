"""Fuzz one of the parsers for a bounded time. Needs ``pip install atheris`` (Linux or macOS).

    python tools/fuzz.py values|tables|spreadsheets|formulas [SECONDS]

A failing input is saved in the current folder as ``crash-…`` or ``timeout-…``.
"""

import io
import json
import math
import sys
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader"]):
    from grader.errors import InputError
    from grader.grids import ods, read_grids, xlsx  # noqa: F401  (imported to be instrumented)
    from grader.intake import (
        Directory,
        Identity,
        Submission,
        read_answers,
        read_givens,
        read_roster,
        read_submissions,
        typed_answers,
        unpack,
    )
    from grader.method import load_assignment
    from grader.method.answers import Number
    from grader.method.formulas import Condition, Formula
    from grader.method.formulas.typesetting import typeset
    from grader.method.interval import Undefined
    from grader.notation import Letter, plain

TESTS = Path(__file__).parents[1] / "tests"
ASSIGNMENT = load_assignment("power-screw-example")
TASK = ASSIGNMENT.task(1)
CLASS = Directory([(1, Identity(id="s1", name="Лис Іван Петрович")), (2, Identity(name="Ann Lee"))])
PARTS = {"cells.xlsx": "xl/worksheets/sheet1.xml", "cells.ods": "content.xml"}


def values(data: bytes) -> None:
    steps = ("torque", "lead_angle", "turns", "thread", "collar_ok")
    texts = dict.fromkeys(steps, data.decode("utf-8", "ignore"))
    for answer in typed_answers(TASK, texts).values():
        if isinstance(number := answer.reading, Number):
            assert math.isfinite(number.value) and 0 <= number.last_digit < math.inf


def tables(data: bytes) -> None:
    with suppress(InputError):
        assert all(entry.label for entry in read_roster("roster", data).entries)
    for upload in unpack("answers", data)[0]:
        submissions, refusals = read_submissions(upload, ASSIGNMENT)
        assert submissions or refusals
        for submission in submissions:
            stored = json.dumps(submission.as_json(), ensure_ascii=False).encode()
            assert Submission.from_json(json.loads(stored)) == submission
            read_answers(submission, TASK)
            CLASS.match(submission)
            with suppress(InputError):
                read_givens(submission, ASSIGNMENT)


def spreadsheets(data: bytes) -> None:
    """The input is a sheet's XML, since changed bytes of an archive only fail its checksum."""
    name = "cells.ods" if b"office" in data else "cells.xlsx"
    file = io.BytesIO()
    with zipfile.ZipFile(TESTS / "grids/saved" / name) as old, zipfile.ZipFile(file, "w") as new:
        for part in old.namelist():
            new.writestr(part, data if part == PARTS[name] else old.read(part))
    with suppress(InputError):
        read_grids(name, file.getvalue())


def formulas(data: bytes) -> None:
    for kind in (Formula, Condition):
        try:
            formula = kind(data.decode("utf-8", "ignore"))
        except ValueError:
            continue
        plain(typeset(formula, lambda name, _column="": Letter(name)))
        if any(reference.column for reference in formula.references):
            continue
        for interval in ((2.0, 3.0), (-1.0, 1.0), (0.0, 0.0), (1e200, 1e300)):
            known = dict.fromkeys(formula.names, interval)
            with suppress(Undefined):
                low, high = formula.over(known)
                assert low <= high
            formula.settled(known)


def seeds(target: str) -> list[bytes]:
    if target == "spreadsheets":
        saved = TESTS / "grids/saved"
        return [zipfile.Path(saved / name, part).read_bytes() for name, part in PARTS.items()]
    if target == "values":
        examples = json.loads((TESTS / "intake/typed_values.json").read_bytes())
        return [example["typed"].encode() for example in examples] + [b"Tr50x8"]
    if target == "formulas":
        sources = [formula.source for step in ASSIGNMENT.steps for _key, formula in step.formulas()]
        return [source.encode() for source in (*sources, "a if b < 2 and not a > 1 else -b^0.5")]
    sys.path.append(str(TESTS.parent))
    from tests.intake import test_layouts, test_roster

    forms = (*test_layouts.FORMS.values(), *test_roster.FORMS.values())
    return [form.encode() if isinstance(form, str) else form for form in forms]


def main(target: str, seconds: str = "60") -> None:
    targets = {each.__name__: each for each in (values, tables, spreadsheets, formulas)}
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(seeds(target)):
            Path(corpus, str(number)).write_bytes(seed)
        options = [f"-max_total_time={seconds}", "-timeout=10", "-rss_limit_mb=1000"]
        atheris.Setup([sys.argv[0], corpus, *options], targets[target])
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])

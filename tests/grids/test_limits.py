"""Input past a limit is refused by a process whose memory and processor time are capped."""

import io
import json
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from grader.grids import limits
from tests.intake.samples import archive, workbook

MEGABYTE = 2**20
SHEET = "xl/worksheets/sheet1.xml"
READER = """
import json, sys
from pathlib import Path
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (500 * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from grader.intake import collect, read_submissions
from grader.method import load_assignment
assignment = load_assignment("power-screw-example")
reasons = {}
for path in Path(sys.argv[1]).iterdir():
    uploads, refusals = collect([path])
    for upload in uploads:
        refusals += read_submissions(upload, assignment)[1]
    reasons[path.name] = refusals[0].reason if refusals else ""
print(json.dumps(reasons))
"""


def xlsx(rows, prologue=""):
    with zipfile.ZipFile(io.BytesIO(workbook({"a": [[1]]}))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    return archive(
        parts | {SHEET: f"{prologue}<worksheet><sheetData>{rows}</sheetData></worksheet>"}
    )


def ods(row="", cell=""):
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("table", "text")
    )
    content = (
        f"<table:table {names}><table:table-row {row}><table:table-cell {cell}>"
        "<text:p>1</text:p></table:table-cell></table:table-row></table:table>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return archive({"mimetype": kind, "content.xml": content})


def declaring(content, size):
    """The archive, with each member claiming to unpack to ``size``."""
    first, *records = content.split(b"PK\x01\x02")
    changed = (record[:20] + struct.pack("<I", size) + record[24:] for record in records)
    return b"PK\x01\x02".join([first, *changed])


def nested(depth):
    return archive({"inner": nested(depth - 1)}) if depth else b"step,answer\nd,50"


CASES = {
    "file": (lambda: b"a" * (32 * MEGABYTE + 1), "larger than the limit of 32 MB"),
    "page": (lambda: b"<html>" + b"<b" * 3 * MEGABYTE, "larger than the limit of 4 MB"),
    "rows": (lambda: b"step,answer\n" + b"d,1\n" * 500_001, "more rows"),
    "columns": (lambda: b"d," * 2_001, "more columns"),
    "cells": (lambda: (b"1," * 1_000 + b"\n") * 5_001, "more cells"),
    "cell": (lambda: b'step,answer\nd,"' + b"4" * MEGABYTE + b'"', "more characters"),
    "students": (lambda: b"student,d\n" + b"s,1\n" * 50_001, "more students"),
    "answers": (lambda: b"step,answer\n" + b"d,1\n" * 2_001, "more answers"),
    "json depth": (lambda: b'{"a":' * 21 + b"1" + b"}" * 21, "nested deeper"),
    "json abyss": (lambda: b"[" * 500_000, "nested deeper"),
    "json cells": (lambda: b"[" + b"{}," * 3_000_000 + b"{}]", "more cells"),
    "zip entries": (lambda: archive({"a": ""}) + b"PK\x01\x02" * 600_000, "more files"),
    "zip depth": (lambda: nested(4), "archives are nested deeper"),
    "zip member": (lambda: archive({"a": b"0" * 33 * MEGABYTE}), "larger than the limit"),
    "zip total": (
        lambda: declaring(archive(dict.fromkeys("abcdefghijklmnopqrst", "")), 30 * MEGABYTE),
        "unpacks to more",
    ),
    "zip scans": (
        lambda: declaring(archive(dict.fromkeys("abcdefghij", "%PDF-" * 9999)), 30 * MEGABYTE),
        "this is a PDF",
    ),
    "zip lying": (lambda: declaring(archive({"a": b"0" * MEGABYTE}), 10), "damaged"),
    "xlsx size": (lambda: declaring(xlsx(""), 200 * MEGABYTE), "unpacks to more"),
    "xlsx far cell": (lambda: xlsx('<row><c r="XFD1048576"><v>1</v></c></row>'), "more columns"),
    "xlsx long row": (lambda: xlsx("<row>" + "<c/>" * 200_000 + "</row>"), "more cells"),
    "xlsx many rows": (lambda: xlsx("<row/>" * 4_100_000), "more cells"),
    "xlsx entities": (lambda: xlsx("&a;", '<!DOCTYPE a [<!ENTITY a "b">]>'), "damaged"),
    "ods rows": (lambda: ods(row='table:number-rows-repeated="999999999"'), "more rows"),
    "ods columns": (lambda: ods(cell='table:number-columns-repeated="999999999"'), "more columns"),
}


@pytest.fixture(scope="module")
def reasons(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, (content, _cause) in CASES.items():
        (folder / name).write_bytes(content())
    (folder / "within").write_bytes(nested(3))
    done = subprocess.run([sys.executable, "-c", READER, folder], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("case", CASES)
def test_input_past_a_limit_is_refused(reasons, case):
    assert CASES[case][1] in reasons[case]


def test_input_at_a_limit_is_read(reasons):
    assert reasons["within"] == ""


def test_the_manual_states_each_limit():
    page = (Path(__file__).parents[2] / "docs/limits.md").read_text(encoding="utf-8")
    for limit in vars(limits).values():
        if isinstance(limit, limits.Limit):
            assert f"| {limit.most // limit.shown_in:,} " in page

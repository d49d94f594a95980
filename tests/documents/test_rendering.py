import io
import re
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from grader.documents import Person, latex_source, makes_pdf, render, sheet
from grader.documents.latex_text import escape
from grader.documents.typst_engine import TypstEngine
from tests.documents.pages import ANN, ENGINES, builtin, lacking, needs_tex, pages_of, printed, tie


@pytest.mark.parametrize("engine", ENGINES)
def test_the_class_file_starts_each_sheet_on_a_new_leaf(engine):
    assignment = tie()
    sheets = [sheet(assignment.task(n), Person(f"s{n}", f"Student {n}")) for n in (1, 2, 3)]
    steps = []
    wanted = {"one": sheets[1:2], "all": sheets, "nobody": []}
    files = dict(render(wanted, engine, progress=lambda *step: steps.append(step)))
    assert sorted(name for name in files if "/" not in name) == ["all.pdf", "one.pdf"]
    pages = pages_of(files["all.pdf"])
    assert pages[1::2] == ["", "", ""]
    assert [pages[2]] == pages_of(files["one.pdf"])
    reader = PdfReader(io.BytesIO(files["all.pdf"]))
    marks = [(x.title, reader.get_destination_page_number(x)) for x in reader.outline]
    assert marks == [("Student 1", 0), ("Student 2", 2), ("Student 3", 4)]
    assert steps[-1] == (3, 3)


def test_shared_pages_hold_nothing_of_a_classmate(monkeypatch):
    monkeypatch.delattr(TypstEngine, "_typeset")
    assignment = tie()
    people = [ANN, Person("s2", "Wolfgang Schlegelsteinhausen", "ME-22")]
    first, second = printed([sheet(assignment.task(n), x) for n, x in enumerate(people, 1)])
    own, other = ["Ann Lee", "ME-21", "26 kN"], ["Wolfgang", "ME-22", "39 kN"]
    assert lacking(first, *own, *other) == other
    assert lacking(second, *own, *other) == own


@pytest.mark.parametrize("engine", ENGINES)
def test_odd_names_cost_nobody_their_sheet(engine):
    names = ["李 Wei", "W" * 400, "i " * 70, "Ю\u0301лія\n\u202eKay", "\u200b", "😀 Zoe", "Ann Lee"]
    assignment = tie()
    texts = printed([sheet(assignment.task(1), Person("s", name)) for name in names], engine)
    assert all("26kN" in text for text in texts)
    for text, part in zip(
        texts, ["Wei", "W" * 20, "i" * 70, "Kay", "", "Zoe", "AnnLee"], strict=True
    ):
        assert part in text


def test_without_tex_the_sources_are_still_written(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert makes_pdf("typst")
    assert not makes_pdf("latex")
    document = sheet(builtin("power-screw-jack").task(1), ANN)
    files = dict(render({"sheets/001 Ann Lee": [document]}, "latex"))
    source = files.pop("latex/sheets--001_Ann_Lee.tex").decode()
    figures = {f"latex/{stem}.pdf" for stem in re.findall(r"figure-\w+", source)}
    assert len(figures) == 2
    assert set(files) == {"latex/preamble.tex", *figures}


@needs_tex
def test_the_folder_compiles_as_it_is_with_nothing_over_the_margin(tmp_path):
    (tmp_path / "latex").mkdir()
    document = sheet(builtin("screw-design").task(1), Person("s", "Мар’яна"))
    name = "001 Мар’яна #1 50%"
    for path, content in render({name: [document]}, "latex"):
        (tmp_path / path).write_bytes(content)
    source = tmp_path / latex_source(name)
    command = ["pdflatex", "-interaction=nonstopmode", source.name]
    run = subprocess.run(command, cwd=source.parent, capture_output=True, check=True)
    assert not [x for x in re.findall(rb"Overfull \\.box \(([\d.]+)", run.stdout) if float(x) > 2]
    assert "Мар’яна" in pages_of(source.with_suffix(".pdf").read_bytes())[0]


def test_sources_have_distinct_names_that_tex_can_read():
    names = ["a b", "a_b", "a/b", "a--b", "a-b", "a%b", "a#b", "preamble", "%"]
    sources = set(map(latex_source, names))
    assert len(sources - {"latex/preamble.tex"}) == len(names)
    assert all(re.fullmatch(r"latex/[\w-]+\.tex", source) for source in sources)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text("\\{}%#$&^_~\x00\n input"))
def test_escaped_text_holds_only_our_own_commands(text):
    ours = r"\\text(backslash|asciicircum|asciitilde)\{\}|\\[#$%&_{}]"
    assert re.fullmatch(r"[ a-z]*", re.sub(ours, "", escape(text)))


@needs_tex
def test_a_ukrainian_name_can_be_found_in_a_latex_page():
    pdf = dict(render({"a": [sheet(tie().task(1), Person("s", "Марія"))]}, "latex"))["a.pdf"]
    drawing = PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/XObject"]["/L0"].get_data()
    assert b"/ActualText<FEFF041c043004400456044f>" in drawing

import pytest

from grader.documents import as_html, check_templates, sheet
from grader.errors import InputError
from grader.files import shipped_folder
from tests.documents.pages import ANN, needs_tex, printed, tie

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text y="15">Logo</text></svg>'


def changed(folder, name, old, new):
    text = (shipped_folder("templates") / name).read_text(encoding="utf-8")
    assert old in text
    # As Notepad saves it.
    (folder / name).write_text(text.replace(old, new), encoding="utf-8-sig", newline="\r\n")


def test_a_typst_template_can_show_a_logo(tmp_path):
    start = "#let masthead(layout) = {\n"
    changed(tmp_path, "document.typ", start, f'{start}image("logo.svg", width: 20mm)\n')
    (tmp_path / "logo.svg").write_text(LOGO, encoding="utf-8")
    check_templates(tmp_path)
    assert printed([sheet(tie().task(1), ANN)], "typst", tmp_path)[0].startswith("Logo")


@needs_tex
def test_a_latex_template_is_used(tmp_path):
    changed(tmp_path, "document.tex.j2", "<< body >>", "<< body >>\n\nSigned: << kind >>")
    assert "Signed:sheet" in printed([sheet(tie().task(1), ANN)], "latex", tmp_path)[0]


def test_a_style_sheet_is_used(tmp_path):
    (tmp_path / "document.css").write_text("h1 { color: teal }", encoding="utf-8")
    assert b"color: teal" in as_html(sheet(tie().task(1), ANN), tmp_path)


def test_an_empty_folder_changes_nothing(tmp_path):
    check_templates(tmp_path)
    document = sheet(tie().task(1), ANN)
    assert as_html(document, tmp_path) == as_html(document)


@pytest.mark.parametrize(
    ("name", "text", "place"),
    [
        ("document.typ", "\n#let typeset(layout) = unknown", "document.typ:2"),
        ("document.html.j2", "\n\n{% if %}", "document.html.j2:3"),
        ("document.html.j2", "{{ layout.__class__.__mro__ }}", "document.html.j2:1"),
        ("document.tex.j2", "\n<< nothing >>", "document.tex.j2:2"),
        ("sheet.typ", "", "sheet.typ"),
        pytest.param("preamble.tex", "\n\\unknown", "preamble.tex:2", marks=needs_tex),
    ],
)
def test_a_broken_template_is_refused_with_its_place(tmp_path, name, text, place):
    (tmp_path / name).write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as refusal:
        check_templates(tmp_path)
    assert refusal.value.place == str(tmp_path / place)


@pytest.mark.parametrize(
    ("name", "command"),
    [
        ("document.typ", '#let typeset(layout) = read("{}")'),
        pytest.param("document.tex.j2", "\\input{{{}}}", marks=needs_tex),
    ],
)
def test_a_template_reads_nothing_outside_its_folder(tmp_path, name, command):
    outside, folder = tmp_path / "notes.tex", tmp_path / "templates"
    outside.write_text("private", encoding="utf-8")
    folder.mkdir()
    (folder / name).write_text(command.format(outside.as_posix()), encoding="utf-8")
    with pytest.raises(InputError):
        check_templates(folder)


def test_a_typst_package_is_refused_before_it_is_fetched(tmp_path):
    (tmp_path / "math.typ").write_text('\n#import "@preview/units:0.1.0": *', encoding="utf-8")
    with pytest.raises(InputError, match=r"math\.typ:2: .*package"):
        check_templates(tmp_path)

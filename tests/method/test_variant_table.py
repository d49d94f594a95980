import io

import pytest
import xlsxwriter

from grader.errors import AssignmentError
from grader.method import load_files

ASSIGNMENT = """
title: Beam
variants: table
givens:
  - {id: load, title: {en: Load, uk: Навантаження}, symbol: Q, unit: kN}
  - {id: span, title: Span, symbol: l_0, unit: m}
  - {id: wood, title: Wood, column: Порода, table: woods}
tables:
  - id: woods
    rows:
      - {id: pine, title: {en: pine, uk: сосна}}
      - {id: oak, title: {en: oak, uk: дуб}}
steps:
  - {id: moment, formula: load * span / 4}
"""
EXPECTED = {
    1: {"load": 6, "span": 0.7, "wood": "pine"},
    2: {"load": 9.5, "span": 0.5, "wood": "pine"},
    3: {"load": 12, "span": 1.2, "wood": "oak"},
    4: {"load": 14, "span": 1.5, "wood": "oak"},
}
PLAIN = "variant,load,span,wood\n1,6,0.7,pine\n2,9.5,0.5,pine\n3,12,1.2,oak\n4,14,1.5,oak\n"
PRINTED = {
    "plain": PLAIN,
    "no numbers": "load,span,wood\n6,0.7,pine\n9.5,0.5,pine\n12,1.2,oak\n14,1.5,oak",
    "another name for the numbers": PLAIN.replace("variant", "Шифр"),
    "quoted commas": (
        'No.,"Q, kN","Span (m)",Wood\n1,6,"0,7",Pine\n2,"9,5","0,5",Pine\n3,12,"1,2",Oak\n'
        '4,14,"1,5",Oak'
    ),
    "semicolons, a caption, a spare column and a footnote": (
        "Таблиця 2;;;;\n№ варіанта;Рисунок;Навантаження, кН;Довжина l0, м;Порода\n"
        "01;1.8;6;0,7;сосна\n02;1.8;9,5;0,5;\n03;1.7;12;1,2;Дуб\n04;1.7;14;1,5;-//-\n"
        "Примітка: Q задано для одного прольоту;;;;"
    ),
    "other units": (
        "variant;Q [N];span, mm;wood\n1;6 000;700;pine\n2;9500;50 cm;pine\n3;12000;1200;oak\n"
        "4;14\u00a0000;1500;oak"
    ),
    "units on a row of their own": (
        "Variant;Load;Span;Wood\n;Q;l0;\n;kN;cm;\n1;6;70;pine\n2;9,5;50;pine\n3;12;120;oak\n"
        "4;14;150;oak"
    ),
    "side by side": (
        "Variant;Q;l0;Wood;Variant;Q;l0;Wood\n1;6;0,7;pine;4;14;1,5;oak\n2;9,5;0,5;pine\n"
        "3;12;1,2;oak"
    ),
    "one under another": PLAIN.replace("3,12", "variant,load,span,wood\n3,12"),
    "across, from a word processor": (
        "\tВаріанти\t\t\t\n\t1\t2\t3\t4\n$Q$ , кН\t6\t9,5\t12\t14\n$l_0$ , м\t0,7\t0,5\t1,2\t1,5\n"
        "Порода\tСосна\t\tДуб\t\n"
    ),
    "across, with symbols and units apart": (
        "Quantity;Symbol;Unit;1;2;3;4\nWeight;Q;N;6000;9500;12000;14000\n"
        "Span;l0;m;0,7;0,5;1,2;1,5\nWood;;;pine;;oak"
    ),
    "across, in two parts": (
        "Variant,1,2\nload,6,9.5\nspan,0.7,0.5\nwood,pine\n\n"
        "Variant,3,4\nload,12,14\nspan,1.2,1.5\nwood,oak,oak"
    ),
    "markdown": (
        "| Variant | Q, kN | l0, m | Wood |\n|---|--:|--:|---|\n| 1 | 6 | 0,7 | pine |\n"
        "| 2 | 9,5 | 0,5 | pine |\n| 3 | 12 | 1,2 | oak |\n| 4 | 14 | 1,5 | oak |"
    ),
    "from a PDF": (
        "Таблиця 1\n№ варіанта Осьова сила Q , кН\nРозрахункова\nдовжина l0,\nмм\nПорода\n"
        "1 6 700 сосна\n2 9,5 500 сосна\n3 12 1200 дуб\n4 14 1500 дуб"
    ),
    "from a PDF, side by side": (
        "Варіант Q,\nкН l0 м Порода Варіант Q,\nкН l0 м Порода\n1 6 0,7 сосна 4 14 1,5 дуб\n"
        "2 9,5 0,5 сосна\n3 12 1,2 дуб"
    ),
    "from a PDF, across": (
        "Дані для\nрозрахунку\nВаріанти\n01 02 03 04\nQ, кН 6 9,5 12 14\nl0, м 0,7 0,5 1,2 1,5\n"
        "Порода сосна сосна дуб дуб"
    ),
}


def read(table):
    content = table if isinstance(table, bytes) else table.encode()
    return load_files("beam", {"assignment.yaml": ASSIGNMENT.encode(), "table": content}).variants


@pytest.mark.parametrize("layout", PRINTED)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16"])
def test_a_table_is_read_as_it_is_printed(layout, encoding):
    assert read(PRINTED[layout].replace("\n", "\r\n").encode(encoding)) == EXPECTED


@pytest.mark.parametrize("across", [False, True])
def test_a_workbook_with_merged_cells(across):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        book.add_worksheet("Notes").write(0, 0, "See the next sheet")
        sheet = book.add_worksheet("Data")
        write = sheet.write_column if across else sheet.write_row
        rows = [["Варіант", "Q, кН", "l0, м", "Порода"]]
        rows += [[number, x["load"], x["span"]] for number, x in EXPECTED.items()]
        for index, row in enumerate(rows, 2):
            write(*((1, index) if across else (index, 1)), row)
        for start, wood in ((3, "сосна"), (5, "дуб")):
            sheet.merge_range(
                *((4, start, 4, start + 1) if across else (start, 4, start + 1, 4)), wood
            )
    assert read(content.getvalue()) == EXPECTED


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        (PLAIN.replace("9.5", "9,5"), 3, "more cells than the header"),
        (PLAIN.replace("9.5", "9 5"), 3, "load cannot be “9 5”"),
        (PLAIN.replace("9.5", "—"), 3, "write a number"),
        (PLAIN.replace("1,6", "1,"), 2, "variant 1 has no load"),
        (PLAIN.replace("3,12", "2,12"), 4, "variant 2 is also at table:3"),
        (PLAIN.replace("3,12", "3a,12"), 4, "“3a” is not a variant's number"),
        (PLAIN.replace("3,12", ",12"), 4, "is not a variant's number"),
        (PLAIN + "5\n", 6, "variant 5 has no load"),
        (PLAIN.replace("oak", "oka", 1), 4, "did you mean oak?"),
        (PLAIN.replace("span", "length"), 1, "no values of span"),
        (PLAIN.replace("span", "span (furlongs or so)"), 1, "no values of span"),
        (PLAIN.replace("span", "span (kN)"), 1, "kN measures something else"),
        (PLAIN.replace("span", "Q"), 1, "two headings stand for load"),
        ("a,b\nc,d", 1, "no variants are found"),
        ("variant,load,span,wood", 1, "no variants are found"),
        ("Variant\t1\t2\t3\nQ\t1\t2\t3\nl0\t1\t2\t3\nWood\tpine\toak", 4, "2 values for 3"),
        ("Variant,1,2\nQ,1,2,5\nl0,1,2\nWood,pine,oak", 2, "3 values for 2"),
        ("Q;6;9\nl0;1;2\nWood;pine;oak", 1, "the variants have no numbers"),
        ("Variant Figure Q l0 Wood\n1 1.8 6 0,7 pine", 2, "5 words for the headings"),
        ("Variant Q, тис. Н l0 Wood\n1 6 0,7 pine", 2, "4 words for the headings"),
        (PLAIN + "".join(f"{n},1,1,oak\n" for n in range(5, 1002)), 1002, "too large"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) and "\n" not in value else "",
)
def test_a_table_that_could_be_misread_is_refused(table, line, words):
    with pytest.raises(AssignmentError) as refusal:
        read(table)
    assert refusal.value.place == f"table:{line}"
    assert words in refusal.value.cause


def test_symbols_that_differ_in_case_or_look_like_units_are_told_apart():
    assignment = """
        title: Tube
        variants: table
        givens:
          - {id: bore, symbol: d, unit: mm}
          - {id: outer, symbol: D, unit: mm}
          - {id: height, title: Height, symbol: h, unit: mm}
          - {id: mass, symbol: m, unit: kg}
        steps: [{id: wall, formula: (outer - bore) / 2}]
    """
    table = "№;Diameter;;Height;Mass\n;D;d;h;m\n;cm;mm;m;g\n7;4;30;2;500"
    files = {"assignment.yaml": assignment.encode(), "table": table.encode()}
    givens = {"bore": 30, "outer": 40, "height": 2000, "mass": 0.5}
    assert load_files("tube", files).variants == {7: givens}

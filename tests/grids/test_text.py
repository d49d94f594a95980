import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.errors import InputError
from grader.grids import inert, read_grids, unguarded


def rows(content, **options):
    content = content.encode() if isinstance(content, str) else content
    [grid] = read_grids("table.csv", content, **options)
    return grid.rows


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"]
)
def test_even_a_short_file_is_read_in_its_encoding(encoding):
    assert rows("Сила;1,5".encode(encoding)) == [["Сила", "1,5"]]


def test_western_letters_are_not_taken_for_cyrillic():
    assert rows("name\nJosé Müller".encode("cp1252")) == [["name"], ["José Müller"]]


def test_a_decimal_comma_is_not_taken_for_the_separator():
    assert rows("F;1,5\nM;2,25") == [["F", "1,5"], ["M", "2,25"]]
    assert rows("крок;значення, кН\nF;1,5") == [["крок", "значення, кН"], ["F", "1,5"]]
    assert rows("a,b;c\n1,2;3", headers="a".__eq__) == [["a", "b;c"], ["1", "2;3"]]


def test_rows_keep_the_numbers_of_their_lines():
    [grid] = read_grids("t", b'sep=;\na;b\n\n"two\nlines";1\n;\nlast;2')
    assert grid.lines == [2, 4, 7]


def test_a_stray_quote_swallows_no_rows():
    assert rows('a,b\nangle,3°10\'12"\n"open,1\nnext, "2,5" ') == [
        ["a", "b"],
        ["angle", "3°10'12\""],
        ['"open', "1"],
        ["next", "2,5"],
    ]


@settings(derandomize=True, deadline=None, database=None)
@given(
    st.lists(st.lists(st.text('aї1 ,;"\n\t', max_size=5), min_size=2, max_size=2), max_size=5),
    st.sampled_from(",;\t"),
)
def test_what_the_csv_module_writes_is_read_back(body, delimiter):
    table = [["one", "two"], *(row for row in body if "".join(row).strip())]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(table)
    assert rows(text.getvalue(), headers={"one", "two"}.__contains__) == table


def test_broken_json_is_placed():
    with pytest.raises(InputError, match=r"table\.csv: the JSON is broken at line 2, column 6"):
        rows('{"a": 1,\n"b": }')


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@a", "\tx", "\rx", " =1", "＝1"])
def test_text_that_a_spreadsheet_would_run_is_guarded(text):
    assert inert(text) == "'" + text
    assert unguarded(inert(text)) == text


@pytest.mark.parametrize("text", ["", "-", "007", "a=b", "'t Hart"])
def test_other_text_is_left_alone(text):
    assert inert(text) == unguarded(text) == text


def test_merged_cells_of_a_pasted_table_shift_no_column():
    page = """<table>
	<tr>	<td>who</td>	<td>step</td>	<td>unit</td>	<td>answer</td></tr>
	<tr>	<td rowspan=2>s1</td>	<td colspan="2">turns</td>	<td>12</td></tr>
	<tr>	<td>d</td>	<td>mm</td>	<td>50</td></tr>
	<tr>	<td>s2</td>	<td>d</td>	<td>mm</td>	<td>52</td></tr></table>"""
    assert rows(page) == [
        ["who", "step", "unit", "answer"],
        ["s1", "turns", "", "12"],
        ["", "d", "mm", "50"],
        ["s2", "d", "mm", "52"],
    ]


def test_a_remark_under_an_item_of_a_list_takes_no_number():
    page = "<div><ol start=4><li>50<ul><li>outer</li></ul></li><li>46</li></ol></div>"
    assert rows(page) == [["4) 50"], ["outer"], ["5) 46"]]


def test_what_is_struck_out_does_not_run_into_the_answer():
    assert rows("<p>d = <s>48</s>50</p>") == [["d = 50"]]

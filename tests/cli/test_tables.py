from grader.cli.output import Coloured, print_table


def test_numbers_stand_right_and_empty_columns_go(capsys):
    rows = [["7", "", "李明", Coloured("ok", "dim")], ["1234", "", "Ann\nLee", ""]]
    print_table(["No.", "Note", "Name", "Mark"], rows, numeric=[0])
    assert capsys.readouterr().out.splitlines() == [
        " No.  Name  Mark",
        "─" * 16,
        "   7  李明  ok",
        "1234  Ann",
        "      Lee",
    ]


def test_the_widest_column_is_folded_and_loses_nothing(capsys):
    print_table(["Step", "Why"], [["torque", "short " + "x" * 200 + " end"]])
    assert capsys.readouterr().out.splitlines()[2:] == [
        "torque  short",
        " " * 8 + "x" * 152,
        " " * 8 + "x" * 48,
        " " * 8 + "end",
    ]

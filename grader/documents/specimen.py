"""A small document with every kind of block, on which to try a teacher's templates."""

from grader.documents.model import (
    Beside,
    Blank,
    Column,
    Document,
    Field,
    Heading,
    Layout,
    Notice,
    Numeral,
    Picture,
    Pictures,
    Plot,
    Row,
    StandardTable,
    Table,
    cell,
    paragraph,
)
from grader.i18n import language
from grader.notation import Fenced, Fraction, Operator, Root, run, symbol

_DRAWING = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0H4V2Z"/></svg>'


def specimens() -> list[Document]:
    layout = _layout()
    fields = (
        {"name": name, "n": number, "plot": _DRAWING.decode()} for name, number in ("A1", "B2")
    )
    return [Document(each["name"], layout, each) for each in fields]


def _layout() -> Layout:
    formula = run(symbol("a_1"), Operator("="), Root(Fraction(Fenced(symbol("β")), Numeral("n"))))
    picture = Picture(_DRAWING, "Figure", 30)
    row = Row((cell("Step", paragraph("Note", "note")), cell((formula,)), cell(Blank())), "fault")
    columns = (Column("A", 40), Column("B", 40, "center"), Column("C", 20, "right"))
    table = Table(columns, (Heading("Section"), row, Row((cell(Field("name"), span=3),))))
    blocks = (
        Notice((paragraph("Notice", "strong"),)),
        Beside((Heading("Task"), paragraph("Text"), table), picture),
        table,
        Field("name"),
        Pictures((picture, Plot("plot", "Plot", 30, 15))),
        StandardTable("Table", "Source", (("x",), ("y",)), (("1", "2", "3", "4"),), 2, (20, 20)),
    )
    facts = (("Student", Field("name", "strong")), ("Variant", paragraph("1")))
    return Layout(
        "sheet", language(), ("Institution",), "Label", "Title", facts, blocks, Field("name")
    )

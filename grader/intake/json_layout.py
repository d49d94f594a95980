"""Answers as JSON: an object for each student, with its steps under ``answers`` or beside."""

from grader import units
from grader.grids import NumberCell, limits
from grader.grids.json_text import Json, JsonObject, flatten
from grader.intake.drafts import Draft, SplitCell
from grader.intake.headings import field_of
from grader.intake.labels import STEP, Labels
from grader.intake.numbers import plain_number


def are_rows_of_a_table(document: Json) -> bool:
    """A list of lists, or of objects that each hold one step and its answer."""
    first = document[0] if isinstance(document, list) and document else None
    if isinstance(first, JsonObject):
        fields = {field_of(key): value for key, value in first.pairs}
        return isinstance(fields.get("step"), str) and "answer" in fields
    return isinstance(first, list)


def read_json(file: str, document: Json, labels: Labels) -> list[Draft]:
    if isinstance(document, JsonObject) and len(document.pairs) == 1:
        key, inner = document.pairs[0]
        if isinstance(inner, list) and field_of(key) != "answer" and not labels.is_known(key):
            document = inner
    if not isinstance(document, list):
        return [_read_student(file, document, labels, 0)]
    limits.STUDENTS.check(len(document))
    return [_read_student(file, item, labels, at) for at, item in enumerate(document, 1)]


def _read_student(file: str, item: Json, labels: Labels, position: int) -> Draft:
    pairs: list[tuple[str, Json]] = []
    is_form = False
    members = item.pairs if isinstance(item, JsonObject) else []
    limits.ANSWERS.check(len(members))
    for key, value in members:
        if key.casefold() == "givens" and isinstance(value, JsonObject):
            pairs += [(f"given.{name}", given) for name, given in value.pairs]
        elif field_of(key) == "answer" and isinstance(value, JsonObject):
            pairs += value.pairs
            is_form = True
        elif field_of(key) == "answer" and isinstance(value, list):
            pairs += filter(None, (_as_pair(row) for row in value if isinstance(row, JsonObject)))
        elif key != "format" or labels.is_known(key):
            pairs.append((key, value))
    limits.ANSWERS.check(len(pairs))
    # Whoever typed 46.07 as a number of JSON uses the dot.
    has_dot = any(
        type(value) is NumberCell and "." in value and labels.meaning(key)[0] == STEP
        for key, value in pairs
    )
    draft = Draft(file, labels, "." if has_dot else "", position)
    draft.is_form = is_form and not any(labels.meaning(key)[0] == STEP for key, _value in pairs)
    for key, value in pairs:
        draft.put(key, _cell(value), position)
    return draft


def _as_pair(row: JsonObject) -> tuple[str, Json] | None:
    """An answer that names no step is kept under no name, so that it gets a warning."""
    fields = {field_of(key): value for key, value in row.pairs}
    if "answer" not in fields:
        return None
    answer, unit = fields["answer"], flatten(fields.get("unit", ""))
    if isinstance(answer, str) and plain_number(answer) and unit and units.is_known(unit):
        answer = type(answer)(f"{answer} {unit}")
    return flatten(fields.get("step", "")), answer


def _cell(value: Json) -> str:
    """``["A", "C"]`` is a question's answer, and ``{"value": 5, "unit": "kN"}`` a quantity."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return value[0] if len(value) == 1 and isinstance(value[0], str) else flatten(value)
    fields = {field_of(key): flatten(part) for key, part in value.pairs}
    if fields.keys() in ({"answer"}, {"answer", "unit"}):
        text = f"{fields['answer']} {fields.get('unit', '')}"
        return NumberCell(text) if isinstance(fields["answer"], NumberCell) else text
    return SplitCell(flatten(value))

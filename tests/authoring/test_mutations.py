"""However an assignment is mistyped, it is refused with a place and a fix, or it works."""

import random
import re

import pytest

from grader import documents
from grader.authoring import Finding, data, outliers, require_sound, texts, tolerances
from grader.errors import AssignmentError
from grader.method import load_files
from grader.solver import solve
from tests.authoring.drafts import COOLER

ODD = [
    *("", "0", "-1", "1e308", "1e-320", "nan", "1,5", "yes", "~", "[]", "{}", "[[]]", "[a, b]"),
    *("{a: b}", "{en: [x]}", "*a", "&a", "!!python/name:os.system", '"', "'", ":", "- ", "\t", "#"),
    *('"\\ud800"', "\x00", "я", "pi", "a.b.c", "9**9**9", "../x", "1/0", "%", "|", "origin", "id"),
]
TOKEN = re.compile(r"[\w.]+|\S")


def mutated(rng):
    name = rng.choices(sorted(COOLER), [20, 1, 2, 5, 3])[0]
    text = COOLER[name].decode()
    lines = text.splitlines()
    row = rng.randrange(len(lines))
    line = lines[row]
    token = rng.choice(list(TOKEN.finditer(line or " x")))
    other = rng.choice([*ODD, *rng.sample(re.findall(r"[\w.]+", text), 12)])
    key, colon, _value = line.partition(": ")
    lines[row] = rng.choice(
        [
            "",
            f"{line}\n{rng.choice(lines)}",
            line[1:],
            f"  {line}",
            line[: token.start()] + line[token.start() + 1 :],
            *[line[: token.start()] + other + line[token.end() :]] * 3,
            *[key + colon + other] * 3,
        ]
    )
    return {**COOLER, name: "\n".join(lines).encode()}


def use(files):
    assignment = load_files("cooler", files)
    require_sound(assignment)
    solutions = [solve(assignment.task(number)) for number in assignment.variants]
    for solution in solutions[:1]:
        documents.sheet(solution.task, documents.Person("s1"))
        documents.key(solution)
    for check in (
        outliers.in_variants,
        outliers.in_tables,
        data.outside_limits,
        texts.untranslated,
    ):
        list(check(assignment))
    list(tolerances.too_wide(solutions))


@pytest.mark.parametrize("seed", range(4))
def test_a_mistyped_assignment_never_gives_a_traceback(seed):
    rng = random.Random(seed)
    refused = 0
    for _draft in range(50):
        try:
            use(mutated(rng))
        except AssignmentError as failure:
            refused += 1
            for error in getattr(failure, "errors", [failure]):
                finding = Finding.of_error("invalid", error)
                assert re.fullmatch(r"\w+\.\w+:\d+", finding.place) and finding.fix, finding
    assert 20 < refused < 50

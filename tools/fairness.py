"""Measure how fairly invented students are marked: ``python -m tools.fairness [STUDENTS]``."""

import random
import sys
from collections import Counter

from grader.intake import typed_answers
from grader.marking import Result, mark
from grader.method import Task, builtin_names, load_assignment
from grader.simulation import Texts, honest_work, work_with_slip

BLANK_SHARE = 0.2


def marked(task: Task, texts: Texts) -> Result:
    return mark(task, typed_answers(task, texts))


def measure(students_a_variant: int) -> None:
    rng = random.Random(2027)
    counts: Counter[str] = Counter()
    junk = 0.0
    for assignment in map(load_assignment, builtin_names()):
        for task in map(assignment.task, assignment.variants):
            for filler in "01":
                junk = max(junk, marked(task, dict.fromkeys(task.numbers, filler)).score)
            for _student in range(students_a_variant):
                honest = honest_work(task, rng)
                gappy = {k: text for k, text in honest.items() if rng.random() > BLANK_SHARE}
                slipped, step = work_with_slip(task, rng)
                counts["students of each kind"] += 1
                counts["honest, marked down"] += marked(task, honest).score < assignment.max_score
                counts["with blanks, marked wrong"] += bool(
                    marked(task, gappy).with_status("wrong")
                )
                counts["slip alone blamed"] += marked(task, slipped).with_status("wrong") == [step]
    for name, count in counts.items():
        print(f"{name}: {count}")
    print(f"highest score for junk: {junk}")


if __name__ == "__main__":
    measure(int(sys.argv[1]) if sys.argv[1:] else 30)

"""The tasks of an issuance: dealt once, and then only read."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from grader.course.progress import Progress
from grader.course.records import Issuance, IssuedTask
from grader.course.store import Store, as_text, now
from grader.solver import Deal, Variant, deal

Tasks = Mapping[int, Sequence[IssuedTask]]
"""By student key, oldest first: the last one is the present task."""


def load_tasks(store: Store, issuance: Issuance) -> dict[int, list[IssuedTask]]:
    tasks = defaultdict(list)
    orders: dict[str, tuple[str, ...]] = {}
    query = "SELECT * FROM task WHERE issuance = ? ORDER BY student, round"
    for row in store.rows(query, issuance.key):
        if (order := row["step_order"]) not in orders:
            orders[order] = tuple(json.loads(order))
        tasks[row["student"]].append(
            IssuedTask(
                row["key"],
                row["student"],
                row["variant"],
                row["shuffle"],
                json.loads(row["givens"]),
                orders[order],
                datetime.fromisoformat(row["issued_at"]),
            )
        )
    return dict(tasks)


def by_key(tasks: Tasks) -> dict[int, IssuedTask]:
    return {task.key: task for own in tasks.values() for task in own}


def deal_tasks(
    store: Store, issuance: Issuance, pins: Mapping[int, int | None], progress: Progress | None
) -> list[str]:
    """Give each of these students a new task, on the variant pinned for them if there is one."""
    if not pins:
        return []
    earlier = load_tasks(store, issuance)
    taken = [
        Variant(task.variant, task.givens, task.shuffle)
        for _key, task in sorted(by_key(earlier).items())
    ]
    dealt = _deal(issuance, list(pins.values()), taken, progress)
    taken += dealt.variants
    for student, variant in zip(pins, dealt.variants, strict=True):
        own = earlier.get(student, [])
        # Where the table's rows go round and round, a retake may come upon the student's own.
        for _row in issuance.assignment.variants:
            if all(task.givens != variant.givens for task in own):
                break
            variant = _deal(issuance, [None], taken, None).variants[0]
            taken.append(variant)
        task = issuance.assignment.task(variant.number, variant.givens, shuffle=variant.shuffle)
        store.insert(
            "task",
            issuance=issuance.key,
            student=student,
            round=len(own) + 1,
            variant=variant.number,
            shuffle=variant.shuffle,
            givens=as_text(dict(variant.givens)),
            step_order=as_text([step.id for step in task.steps]),
            issued_at=now(),
        )
    return list(dealt.warnings)


def awaiting_retake_sheet(store: Store, issuance: Issuance) -> set[int]:
    """Students whose retake was dealt by a command that stopped before its sheet was made."""
    query = "SELECT student FROM task WHERE issuance = ? AND round > 1 AND NOT printed"
    return {row[0] for row in store.rows(query, issuance.key)}


def _deal(
    issuance: Issuance, pins: list[int | None], taken: list[Variant], progress: Progress | None
) -> Deal:
    return deal(
        issuance.assignment,
        pins,
        taken,
        seed=issuance.seed,
        individual=issuance.individual,
        table_only=issuance.table_only,
        progress=progress,
    )

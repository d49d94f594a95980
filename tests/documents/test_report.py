from dataclasses import replace
from functools import cache

import pytest

from grader.documents.report import Paper, class_report
from grader.documents.report_statistics import class_statistics
from grader.i18n import use_language
from grader.intake import typed_answers
from grader.marking import Flag, Mistake, mark
from grader.method import load_assignment
from grader.simulation import key_work
from grader.solver import solve

HOSTILE = '=1+1 "><script>alert(1)</script><b id=injected>'


@cache
def jack():
    return load_assignment("power-screw-jack")


@cache
def key(variant):
    task = jack().task(variant)
    return task, key_work(solve(task))


def paper(number, variant=1, copy_of=None, flag=None, **changes):
    """The key's work, with some answers replaced by a text or multiplied by a number."""
    task, texts = key(variant)[0], dict(key(copy_of or variant)[1])
    for step, change in changes.items():
        texts[step] = change if isinstance(change, str) else f"{float(texts[step]) * change:.1f}"
    result = replace(mark(task, typed_answers(task, texts)), flags=(flag,) if flag else ())
    return Paper(str(number), f"Student {number}", "ME-21", task, result, held=bool(flag))


def scored(*scores):
    clean = paper(0)
    return [replace(clean, result=replace(clean.result, score=score)) for score in scores]


def shown(page, papers, cited=()):
    page.set_content(class_report("hw", papers, cited).decode())
    return page


def test_the_spread_counts_only_those_who_handed_in():
    figures = class_statistics([*scored(0, 59.9, 60, 90, 100), replace(paper(9), result=None)])
    assert (figures.issued, figures.handed_in, figures.median) == (6, 5, 60)
    assert (figures.lowest, figures.mean, figures.highest) == (0, pytest.approx(61.98), 100)
    assert [part.count for part in figures.spread] == [1, 0, 0, 0, 0, 1, 1, 0, 0, 2]


def test_the_most_failed_steps_and_the_commonest_mistakes_come_first():
    papers = [paper(1, torque=1.3), paper(2, torque=1.3, force=""), paper(3, torque="?!"), paper(4)]
    for slipped in papers[:2]:
        slipped.result["torque"].mistake = Mistake("lever", "The radius, not the diameter.")
    figures = class_statistics(papers)
    assert [(step.id, step.failed, step.asked) for step in figures.most_failed] == [
        ("torque", 3, 4),
        ("force", 1, 4),
    ]
    assert [(x.step.id, x.message, x.count) for x in figures.mistakes] == [
        ("torque", "The radius, not the diameter.", 2)
    ]


@pytest.mark.parametrize(
    ("changes", "way"),
    [
        ([1.3] * 8 + [1, 1], "8 of 10 answers: they are the key's value multiplied by 1.3."),
        ([1.3] * 5 + [""] * 5, "5 of 5 answers: they are the key's value multiplied by 1.3."),
        ([1.02] * 10, "the tolerance may be too tight"),
        ([1.1, 1.2, 1.3, 1.4, 1.5], "on the same side, typically at 1.3 times"),
        (["12345"] * 10, "the same answer, “12345”"),
        (["1 or 2"] * 10, "could not be read"),
        ([1.3] * 6 + [1] * 4, None),
        ([0.5, 0.7, 0.8, 1.2, 1.4, 1.7], None),
        ([1.3] * 3, None),
    ],
)
def test_a_step_that_nearly_everyone_fails_alike_casts_doubt_on_the_key(changes, way):
    papers = [paper(n, variant=n, torque=change) for n, change in enumerate(changes, 1)]
    doubts = class_statistics(papers).doubts
    assert [doubt.step.id for doubt in doubts] == (["torque"] if way else [])
    assert all(way in doubt.message for doubt in doubts)


def test_the_map_has_a_cell_for_each_student_and_step(page):
    papers = [paper(1), paper(2, force="1 or 2"), replace(paper(3), result=None)]
    shown(page, papers)
    rows = page.locator(".map tbody tr")
    assert rows.count() == 2 and "Student 3" in page.text_content("#absent")
    assert rows.first.locator(".ok").count() == len(papers[0].task.asked)
    tip = rows.last.locator(".unreadable").get_attribute("title")
    assert tip.startswith("1: unreadable\n1 or 2\n")
    assert tip.endswith(f"Expected: {1000 * papers[1].task.givens['load']:g}")


def test_a_copy_stands_beside_its_source_even_from_another_group(page):
    source, flag = paper(1, variant=1), Flag("other-variant", "Fits variant 1", ("1",), ("force",))
    copy = paper(2, variant=2, copy_of=1, flag=flag)
    shown(page, [copy], cited=[source])
    theirs, own = (f"{1000 * who.task.givens['load']:g}" for who in (source, copy))
    row = page.locator("article .pair").nth(1).locator("tbody td")
    assert row.all_text_contents() == [theirs, "=", theirs, own]
    assert "Student 1" in page.text_content("article h3")
    assert page.locator(".map tbody tr").count() == 1


def test_two_who_share_errors_are_one_case_and_a_crowd_is_not_shown_pair_by_pair():
    def cases(size):
        keys = [str(number) for number in range(size)]
        flags = [Flag("shared-errors", "", tuple(k for k in keys if k != own)) for own in keys]
        papers = [paper(number, flag=flag) for number, flag in enumerate(flags)]
        return class_report("hw", papers).count(b"<article>")

    assert cases(2) == 1
    assert cases(12) <= 2 * 12


def test_all_the_flags_between_two_students_are_one_case_from_the_copiers_side(page):
    source = paper(1, flag=Flag("shared-errors", "Like 2.", ("2",), ("torque",)))
    copy = paper(2, variant=2, copy_of=1, flag=Flag("other-variant", "Fits 1.", ("1",), ("force",)))
    flags = (*copy.result.flags, Flag("shared-errors", "Like 1.", ("1",), ("torque",)))
    shown(page, [source, replace(copy, result=replace(copy.result, flags=flags))])
    assert page.locator("article > p:first-of-type").all_text_contents() == ["Fits 1. Like 1."]
    assert page.locator("article .pair").nth(1).locator("tbody tr").count() == 2


def test_users_text_stays_text(page):
    flag = Flag("other-variant", HOSTILE, ("nobody",), ("force",))
    hostile = replace(paper(1, force=HOSTILE, flag=flag), name=HOSTILE, group=HOSTILE)
    page.set_content(class_report(HOSTILE, [hostile, replace(hostile, result=None)]).decode())
    assert not page.query_selector("#injected, script")
    assert page.text_content(".map tbody span") == HOSTILE


def test_a_class_with_nothing_marked_is_told_what_to_do():
    assert b"Nothing has been marked yet" in class_report("hw", [])
    with use_language("uk"):
        report = class_report("hw", [replace(paper(1), result=None)]).decode()
    assert "Перевірених робіт ще немає" in report


def test_a_mark_given_for_work_on_paper_counts_with_no_steps():
    on_paper = replace(paper(1), result=replace(paper(1).result, steps=(), score=75))
    assert class_statistics([on_paper]).mean == 75
    assert b"75.0" in class_report("hw", [on_paper])

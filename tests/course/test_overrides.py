import shutil
from dataclasses import replace

import pytest

from grader import course
from grader.errors import InputError
from tests.course.classroom import BEAM, answer_file, givens, hand_in, scores, state, work


def test_a_step_override_is_logged_shown_and_undone(issued):
    page = hand_in(issued, "s1", depth=1.2).feedback_folder / "001 Ann Testenko.html"
    assert course.override_step(issued, None, "s1", "4", 1.5, "a slip of the pen").score == 95
    assert "points for steps: 4" in page.read_text("utf-8")
    assert "of the pen" not in page.read_text("utf-8")
    assert course.undo_override(issued, None, "s1").score == 90
    assert "points for steps" not in page.read_text("utf-8")
    ((_attempt, line),) = course.override_log(issued)
    assert (line.step, line.reason, bool(line.undone_at)) == ("depth", "a slip of the pen", True)


@pytest.mark.usefixtures("no_documents")
class TestWhatIsStored:
    def test_overrides_keep_their_share_through_a_regrade(self, issued):
        hand_in(issued, "s1", depth=1.2)
        hand_in(issued, "s2", depth=1.3)
        course.override_step(issued, None, "s1", "depth", None, "agreed")
        course.override_total(issued, None, "s2", 75, "oral defence")
        course.configure(
            issued, None, settings=lambda s: replace(s, weights={"depth": 9}, max_score=20)
        )
        course.regrade(issued)
        assert scores(issued) == {"s1": 20, "s2": 15, "s3": None}

    def test_work_on_paper_has_a_total_until_that_is_undone(self, issued):
        assert course.override_total(issued, None, "s3", 0, "paper").score == 0
        assert course.undo_override(issued, None, "s3").score is None
        assert len(course.status(issued).missing) == 3

    def test_a_total_is_the_last_word_on_what_had_come_in(self, issued):
        course.configure(issued, None, counting="best")
        hand_in(issued, "s1", sag=2)
        hand_in(issued, "s1")
        assert course.override_total(issued, None, "s1", 10, "not her own").score == 10
        graded = hand_in(issued, "s1", sag=2, shear=2)
        assert scores(issued)["s1"] == 80
        assert "override" in graded.warnings[0]

    @pytest.mark.parametrize(
        ("step", "points", "reason", "message"),
        [
            ("depth", 4, "x", "from 0 to 3"),
            ("depth", float("nan"), "x", "from 0 to 3"),
            ("width", 1, "x", "no such step"),
            ("depth", 1, " ", "give a reason"),
        ],
    )
    def test_a_bad_override_is_refused(self, issued, step, points, reason, message):
        hand_in(issued, "s1")
        with pytest.raises(InputError, match=message):
            course.override_step(issued, None, "s1", step, points, reason)
        assert course.override_log(issued) == []

    def test_a_dry_run_shows_the_changes_and_makes_none(self, issued):
        hand_in(issued, "s1", sag=1.03)
        hand_in(issued, "s2")
        before = state(issued)

        def looser(settings):
            return replace(settings, tolerances={"sag": "5%"})

        (change,) = course.configure(issued, None, settings=looser, dry_run=True).changes
        assert (change.student.label, change.before, change.after) == ("s1", 90, 100)
        assert (change.steps, state(issued)) == (("sag",), before)
        assert course.configure(issued, None, settings=looser).changes == (change,)
        assert scores(issued)["s1"] == 100

    def test_settings_add_up(self, issued):
        hand_in(issued, "s1", inertia=1.3)
        course.configure(issued, None, settings=lambda s: replace(s, carried_share=0.5))
        assert scores(issued)["s1"] == 85
        course.configure(issued, None, settings=lambda s: replace(s, leave_out=("area", "slope")))
        assert scores(issued)["s1"] == pytest.approx(100 * 6.5 / 8, abs=0.06)

    def test_a_correction_changes_marks_and_keeps_givens_and_step_numbers(self, issued, tmp_path):
        hand_in(issued, "s1", shear=2 / 1.5)
        hand_in(issued, "s2")
        dealt = givens(issued)
        corrected = edited(tmp_path, "1.5 * reaction", "2 * reaction")
        (corrected / "variants.csv").write_text("variant,load,span\n1,5000,900\n2,900,800\n")
        changes = course.regrade(issued, source=corrected).changes
        assert [(c.before, c.after) for c in changes] == [(90, 100), (100, 90)]
        assert givens(issued) == dealt
        added = "steps:\n  - {id: twice, title: Twice, symbol: D, unit: N, formula: 2 * load}"
        regraded = course.regrade(issued, source=edited(tmp_path, "steps:", added))
        assert "twice" in regraded.warnings[0]
        result = course.review(issued, None, "s1").attempt.result
        assert (result["reaction"].number, result["twice"].number) == (1, 11)

    def test_a_correction_may_respell_a_givens_unit_but_not_change_it(self, issued, tmp_path):
        hand_in(issued, "s1")
        with pytest.raises(InputError, match="load: the sheets give this in N"):
            course.regrade(issued, source=edited(tmp_path, "F, unit: N", "F, unit: kN"))
        respelt = edited(tmp_path, "F, unit: N", "F, unit: N*mm/mm")
        assert course.regrade(issued, source=respelt).changes == ()

    def test_another_assignment_is_no_correction(self, issued):
        before = state(issued)
        with pytest.raises(InputError, match="nothing was changed"):
            course.regrade(issued, source="bevel-gear")
        assert state(issued) == before


def edited(tmp_path, old, new):
    folder = shutil.copytree(BEAM, tmp_path / "corrected", dirs_exist_ok=True)
    text = (BEAM / "assignment.yaml").read_text("utf-8")
    (folder / "assignment.yaml").write_text(text.replace(old, new), "utf-8")
    return folder


def test_a_copied_sheet_is_held_until_the_teacher_accepts_it(issued):
    hand_in(issued, "s2")
    graded = course.grade(issued, None, [answer_file("s1", work(issued, "s2"))])
    (attempt,) = graded.attempts
    assert (attempt.held, attempt.result.flags[0].kind) == (True, "other-variant")
    assert attempt.result.flags[0].others == ("s2",)
    assert "Bob" not in (graded.feedback_folder / "001 Ann Testenko.html").read_text("utf-8")
    assert course.review(issued, None, "s1").evidence[0].other.name == "Bob Probenko"
    assert b"Bob Probenko" in course.report(issued).content
    assert b"held" in course.export(issued).content
    moodle = course.export(issued, None, "moodle")
    assert b"ann@" not in moodle.content and b"bob@" in moodle.content
    assert any("held" in warning and "Ann" in warning for warning in moodle.warnings)

    course.accept(issued, None, "s1", "took the wrong sheet")
    course.regrade(issued)
    assert b"ann@" in course.export(issued, None, "moodle").content
    assert course.undo_override(issued, None, "s1").counted.held

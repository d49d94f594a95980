import json
import re
from datetime import date, datetime
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.documents.phone_form import phone_form
from grader.intake import Submission, read_answers, read_givens
from tests.intake.samples import assignment, only, read, task, values, warnings, workbook

WORK = {"force": 50000, "d2_min": 46.07, "thread": "Tr50x8", "self_locking": True}
CLEAN = (
    "step,answer\nstudent,s1\nvariant,1\n"
    "force,50000\nd2_min,46.07\nthread,Tr50x8\nself_locking,yes\n"
)
UKRAINIAN = (
    "Крок;Відповідь\nСтудент;s1\nВаріант;1\n"
    "Осьова сила;50 кН\nd2_min;46,07\nСтандартна різь;Тр50х8\nself_locking;так\n"
)
FORMS = {
    "clean": CLEAN,
    "semicolons": UKRAINIAN,
    "tabs": UKRAINIAN.replace(";", "\t"),
    "byte order mark": UKRAINIAN.encode("utf-8-sig"),
    "UTF-16": UKRAINIAN.replace(";", "\t").encode("utf-16"),
    "UTF-16 with no mark": UKRAINIAN.encode("utf-16-le"),
    "cp1251": UKRAINIAN.encode("cp1251"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "sep line": "sep=;\n" + UKRAINIAN,
    "title rows": "Homework 2, power screws\n\nAutumn term\n" + CLEAN,
    "empty rows and columns": "".join(f";;{line};;\n;;;;\n" for line in UKRAINIAN.splitlines()),
    "spaces": CLEAN.replace(",", " , ").replace("\n", " \n "),
    "capitals": CLEAN.upper().replace("S1", "s1"),
    "Russian": CLEAN.replace("step,answer", "ШАГ,Ответ").replace("variant", "Вариант"),
    "unquoted comma": CLEAN.replace("46.07", "46,07"),
    "quoted comma": CLEAN.replace("46.07", '"46,07"'),
    "unquoted comma before a column": "step,answer,note\nstudent,s1,\nvariant,1,\nforce,50000,1st\n"
    "d2_min,46,07,wear\nthread,Tr50x8,\nself_locking,yes,\n",
    "one line with a semicolon": CLEAN.replace("d2_min,46.07", "d2_min;46,07"),
    "opened with the wrong separator": "step,title,answer;\nstudent,,s1;\nvariant,,1;\n"
    'force,Force,;50000\n"d2_min,""Least, by wear"",";46,07\nthread,,Tr50x8;\nself_locking,,;так\n',
    "opened with the other wrong separator": "step;title;answer,,\nstudent;;s1,,\nvariant;;1,,\n"
    "force;Force;,50000,\nd2_min;Least, by wear;,46.07\nthread;;,Tr50x8,\nself_locking;;,yes,\n",
    "whole lines in quotes": "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
    "by numbers": "№;answer\nstudent;s1\nvariant;№1\n1;50000\n10.;46,07\nКрок 11;50x8\n18;+\n",
    "counted rows with titles": "Студент: s1\nВаріант 1\n№;Величина;Значення\n1;Осьова сила;50000\n"
    "2;d₂min;46,07\n3;Стандартна різь;Tr50x8\n4;Self-locking;yes\n",
    "wide": "student,variant,force,d2_min,thread,self_locking,d\ns1,1,50000,46.07,Tr50x8,yes,\n",
    "wide, a comma at the end": "student,variant,force,d2_min,thread,self_locking\n"
    "s1,1,50000,46.07,Tr50x8,yes,\n",
    "wide, units and a total": "student;variant;force;d2_min;thread;self_locking\n;;кН;мм\n"
    "s1;1;50;46,07;Tr50x8;yes\nРазом;;50",
    "copied from a chat": f"```csv\n{CLEAN}```",
    "wide, unquoted comma": "student,variant,force,thread,d2_min,self_locking\n"
    "s1,1,50000,Tr50x8,46,07,yes\n",
    "wide, by numbers": "student;variant;1;10;11;18\ns1;1;50000;46,07;Tr50x8;yes\n",
    "wide, by titles": "Студент;Варіант;1. Осьова сила F, кН;d_2min (мм);11) Standard thread;"
    "Умова самогальмування\ns1;1;50;46,07;Tr50x8;так\n",
    "class, long": "student,variant,step,answer\n"
    + "".join(f"s1,1,{line}\n" for line in CLEAN.splitlines()[3:]),
    "no header": CLEAN.partition("\n")[2].replace("46.07", "46,07"),
    "lines": "Студент: s1\nВаріант 1\nF = 50 000 Н\nd2_min = √2122 = 46,07\n11) Tr50x8\n18. так\n",
    "JSON": json.dumps({"student": "s1", "variant": 1, "answers": WORK}),
    "JSON list": json.dumps([{"student": "s1", "variant": "1", "answers": WORK}]),
    "flat JSON": json.dumps({"student": "s1", "variant": 1, **WORK}).encode("utf-16"),
    "JSON rows": json.dumps(
        [{"student": "s1", "variant": 1, "step": k, "answer": v} for k, v in WORK.items()]
    ),
    "XLSX": workbook(
        {
            "Rough": [["force", 1]],
            "Form": [["step", "answer"], ["student", "s1"], ["variant", 1], *WORK.items()],
        }
    ),
    "pasted table": "<html><body><table>"
    + "".join(
        f"<tr><td><p>{line.replace(';', '</p></td><td>')}</td></tr>"
        for line in UKRAINIAN.splitlines()
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_it_is_really_saved_reads_as_the_clean_one(form):
    submission = only(FORMS[form])
    assert (submission.student, submission.variant, values(submission)) == ("s1", 1, WORK)
    assert Submission.from_json(json.loads(json.dumps(submission.as_json()))) == submission


def test_a_clean_file_gets_no_warning():
    assert warnings(only(CLEAN)) == warnings(only(UKRAINIAN)) == ""


@pytest.mark.parametrize(
    ("content", "torque", "is_warned"),
    [
        ('step,answer\nd2,"46,5"\ntorque,"238,153"', 238.153, False),
        ("step;answer\nd2;46.5\ntorque;238,153", 238153, True),
        ("step;answer\ntorque;238,153\nd2;4.6 cm", 238153, True),
        ("step;answer\nd2;46.5\nd1;41,5\ntorque;238,153", 238.153, False),
        ("step;answer\nforce;50,000.0\ntorque;238,153", 238153, True),
        ("step;answer\nd2;46\ntorque;238,153", 238.153, True),
        ('step,answer\nd2,46\ntorque,"238,153"', 238153, True),
        ("step,answer\ntorque,238,153", 238153, True),
        ("step\tanswer\ntorque\t238,153", 238.153, True),
        ("step;answer\nthread;Tr8x1.5\ngiven.length;0.5\ntorque;238,153", 238.153, True),
        ("step;answer\nd2;46,5\ntorque;238.153", 238153, True),
        ("step;answer\ntorque;238.153", 238.153, False),
        ('{"decimal_mark": ".", "answers": {"torque": "238,153"}}', 238153, True),
        ('{"d2": "46,5", "torque": 238.153}', 238.153, False),
        ('{"d2": 46.5, "torque": "238,153"}', 238153, True),
        (workbook({"a": [["step", "answer"], ["d2", 46.5], ["torque", "238,153"]]}), 238.153, True),
    ],
    ids=lambda value: "xlsx" if isinstance(value, bytes) else None,
)
def test_three_digits_after_a_comma_go_by_evidence_and_never_by_what_is_right(
    content, torque, is_warned
):
    submission = only(content)
    assert values(submission)["torque"] == torque
    assert ("may be a decimal or grouped thousands" in warnings(submission)) == is_warned


def test_each_student_of_a_class_has_their_own_decimal_mark():
    submissions, _ = read("student;d2;torque\na;46,5;238,153\nb;46.5;238,153\n")
    assert [values(submission)["torque"] for submission in submissions] == [238.153, 238153]


def test_json_keeps_the_digits_as_written():
    answers, _ = read_answers(only('{"d2": 46.0, "d1": 41}'), task())
    assert [(a.written, a.reading.last_digit) for a in answers.values()] == [
        ("46.0", 0.1),
        ("41", 1),
    ]


def test_the_case_of_a_symbol_tells_steps_apart():
    assert values(only("step,answer\nd,50\nD,80\nF,1\nf,2\nψ_H,3\nψh,4\np,6")) == {
        "d": 50,
        "nut_d": 80,
        "force": 1,
        "friction": 2,
        "height_factor": 3,
        "profile_factor": 4,
    }
    assert values(only("STEP,ANSWER\nD,50\nNUT_D,80")) == {"d": 50, "nut_d": 80}


def test_an_unknown_step_gets_the_nearest_name():
    submission = only("step,answer\nforce,1\ntorqe,5\n99,1")
    assert values(submission) == {"force": 1}
    assert warnings(submission).splitlines() == [
        "answers.csv:3: there is no step “torqe”, so its answer is not used; perhaps torque",
        "answers.csv:4: there is no step “99”, so its answer is not used",
    ]


@pytest.mark.parametrize(
    "content",
    [
        "step,answer\nd2,46\nd1,41\nd_2,48\nd1,41.0\nd1,-\nd2,46",
        "student,d2,d1,d2,d1\ns1,46,41,48,",
        '{"d2": 46, "d1": 41, "d2": 48}',
    ],
)
def test_a_step_given_twice_with_different_values_is_unreadable(content):
    assert values(only(content)) == {"d2": "unreadable", "d1": 41}
    assert "d2: the step is answered twice" in warnings(only(content))


def test_commas_that_can_be_joined_in_two_ways_cost_only_their_own_cells():
    submission = only("student,thread,d2,d1,self_locking,d\ns1,Tr50x8,46,5,41,yes,50\n")
    assert values(submission) == {
        "thread": "Tr50x8",
        "d2": "unreadable",
        "d1": "unreadable",
        "self_locking": True,
        "d": 50,
    }
    ragged = only("step,answer,note\nd,50\nd2,46,5\nd1,41,core")
    assert values(ragged) == {"d": 50, "d2": "unreadable", "d1": 41}


def test_a_comma_at_the_end_of_a_row_joins_nothing_in_silence():
    submissions, _ = read("student,d2,d1\na,46,41,\nb,48,43,\n")
    assert list(map(values, submissions)) == [{"d2": 46, "d1": 41}, {"d2": 48, "d1": 43}]
    assert "several ways (d2, d1)" in read("student,d2,d1\na,46,5,")[1][0].reason


def test_digits_in_the_column_after_the_answer():
    assert values(only("step,answer,unit\nd,50,mm\nd2,46,5")) == {"d": 50, "d2": 46.5}
    assert values(only("step,answer,note\nd,50,\nd2,46,5")) == {"d": 50, "d2": "unreadable"}
    assert values(only("step,answer,page\nd,50,1\nd2,46.5,2")) == {"d": 50, "d2": 46.5}


def test_a_decimal_comma_in_the_last_column_is_never_dropped():
    for header in ("student,thread,d2", "student,thread,d2,"):
        assert values(only(f"{header}\ns1,Tr50x8,46,5"))["d2"] == 46.5
    assert values(only("step,answer,,\nd2,46,5,\nd1,41,,core")) == {"d2": 46.5, "d1": 41}


def test_a_spreadsheets_cells_count_by_what_they_store():
    rows = [["step", "answer"], ["d2", date(2026, 5, 1)], ["torque", 238.153], ["d1", "41,5"]]
    answers, _ = read_answers(only(workbook({"Answers": rows})), task())
    assert "into a date" in answers["d2"].reading.reason
    assert answers["torque"].reading.value == 238.153


def test_what_stands_beside_the_answer_is_not_passed_over_in_silence():
    submission = only("step;unit;answer\nforce;кН;50\nd2;мм;;46\nd1;мм;41")
    assert values(submission) == {"force": 50, "d1": 41}
    assert "answers.csv:2: force: the unit column says кН" in warnings(submission)
    assert "answers.csv:3: “46” stands outside the answer column" in warnings(submission)


@pytest.mark.parametrize("text", ["step;answer;unit\n1;50;кН", "step;answer (кН)\nforce;50"])
def test_another_unit_beside_a_bare_number_is_pointed_out_however_its_step_is_named(text):
    assert "answers.csv:2: force: the unit column says кН" in warnings(only(text))


def test_a_unit_in_the_next_cell_under_no_header_belongs_to_the_answer():
    assert values(only("step;answer\nforce;50;кН\nd;50;outer")) == {"force": 50000, "d": 50}


@pytest.mark.parametrize(
    "top",
    [
        "student;1;10\n;кН;см",
        "student;1 (кН);10 [см]",
        "student;force;d2_min\n-;кН;см",
        "student;force;d2_min\nОдиниці;(кН);(см)",
        "student;Q1a;d2_min\n;кН;см",
    ],
)
def test_the_units_above_a_column_apply_however_its_step_is_named(top):
    submission = only(f"{top}\ns1;50;4,6", columns={"force": "Q1a"})
    assert values(submission) == {"force": 50000, "d2_min": 46}


def test_a_bare_number_is_quoted_with_the_unit_of_its_header():
    answers, _ = read_answers(only("student;force, кН;d2, см\ns1;50;46 мм"), task())
    assert (answers["force"].written, answers["d2"].written) == ("50 кН", "46 мм")


def test_a_number_of_json_keeps_its_decimal_point_beside_a_unit():
    content = '{"d2": "46,5", "torque": {"value": 238.153, "unit": "N*m"}}'
    assert values(only(content))["torque"] == 238153


def test_a_list_of_answers_in_json_loses_no_unit_and_no_answer():
    answers = [
        {"step": "force", "answer": 50, "unit": "kN"},
        {"step": "d", "answer": "5 cm", "unit": "mm"},
        {"stp": "d2", "answer": 46},
    ]
    submission = only(json.dumps({"answers": answers}))
    assert values(submission) == {"force": 50000, "d": 50}
    assert "“46” is beside no step" in warnings(submission)


def test_responses_in_long_rows_come_in_order_of_time():
    rows = "Timestamp,student,step,answer\n2026-03-06 10:00,s1,d,52\n2026-03-05 10:00,s1,d,50"
    assert list(map(values, read(rows)[0])) == [{"d": 50}, {"d": 52}]


def test_a_second_column_of_answers_is_named():
    assert "only the first of the columns" in warnings(only("step;answer;answer\nd;50;52"))


def test_a_column_called_name_holds_students_or_titles():
    assert [s.name for s in read("name,step,answer\nAnn,d,50\nBo,d2,46")[0]] == ["Ann", "Bo"]
    titled = only("step,name,answer\nd,Outer diameter,50\nd2,Pitch diameter,46")
    assert (titled.name, values(titled)) == ("", {"d": 50, "d2": 46})


def test_a_class_in_long_rows():
    submissions, _ = read("student;step;answer\n007;d;50\n;d2;46\n7;d;52\n007;variant;3\n")
    assert [(s.student, s.variant, values(s)) for s in submissions] == [
        ("007", 3, {"d": 50, "d2": 46}),
        ("7", None, {"d": 52}),
    ]


def test_a_sheet_for_each_student():
    sheets = {name: [["step", "answer"], ["d", d]] for name, d in (("Ann Lee", 50), ("Bo", 52))}
    submissions, _ = read(workbook(sheets), "class.xlsx")
    assert [(s.label, values(s)) for s in submissions] == [
        ("Ann Lee", {"d": 50}),
        ("Bo", {"d": 52}),
    ]


def test_a_bad_row_does_not_stop_the_rest():
    submissions, refusals = read("student,thread\na,M16\nLee, Ann,M16\nabsent,\nb,M20\n")
    assert [submission.student for submission in submissions] == ["a", "b"]
    assert [refusal.file for refusal in refusals] == ["answers.csv:3", "answers.csv:4"]
    assert "more cells than the header" in refusals[0].reason


@pytest.mark.parametrize(
    ("header", "earlier", "later"),
    [
        ("Timestamp,Email Address,Score", "3/5/2026 9:07:09 AM", "3/5/2026 2:07:09 PM"),
        ("Timestamp,Username,Score", "2026/03/05 9:07:09 AM GMT+2", "2026/03/05 2:07:09 PM GMT+2"),
        ("Позначка часу,Електронна адреса,Бали", "2026/03/05 9:07:09 дп", "2026/03/05 2:07:09 пп"),
        ("Отметка времени,Адрес электронной почты,Баллы", "05.03.2026 9:07", "05.03.2026 14:07:09"),
    ],
)
def test_repeated_responses_come_in_order_of_time(header, earlier, later):
    rows = [f"{header},Прізвище,Ім’я,Outer diameter ", f"{later},a@example.org,9 / 10,Лис,Ія,52"]
    (first, second), _ = read("\n".join([*rows, f"{earlier},a@example.org,1 / 10,Лис,Ія,50"]))
    assert (values(first), values(second)) == ({"d": 50}, {"d": 52})
    assert (second.email, second.name) == ("a@example.org", "Лис Ія")
    assert second.sent_at == datetime(2026, 3, 5, 14, 7, 9)
    assert warnings(second) == ""
    assert only("\n".join(rows)).fingerprint == second.fingerprint != first.fingerprint


def test_the_teacher_can_name_the_columns():
    columns = {"student": "Who are you?", "d": "How wide?"}
    submission = only("Who are you?,How wide?\ns1,50", columns=columns)
    assert (submission.student, values(submission)) == ("s1", {"d": 50})


def test_a_form_carries_its_givens_and_its_guarded_name():
    submission = only(
        "step;answer\nname;'=1+1\nshuffle;7\ngiven.load;42,5\ngiven.profile;square\nd;50"
    )
    assert (submission.name, submission.shuffle) == ("=1+1", 7)
    assert read_givens(submission, assignment()) == {"load": 42.5, "profile": "square"}


def test_the_files_name_stands_in_for_the_student():
    assert only("step,answer\nd,50", name="in/Olena Testenko.csv").label == "Olena Testenko"


def test_a_blank_form_is_work_with_no_answers():
    assert "no answer is filled in" in warnings(only("step,answer\nvariant,1\nd,\nd2,"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("step,answer\n", "no answers were found"),
        ("Dear teacher,\n1. My work is attached.\n2. Sorry that it is late.", "no answers were"),
        ("50000\n3,17\n8,53\n10,25", "no answers were found"),
        ("step,s1,s2\nd,50,52\nd2,46,48", "a column for each student"),
        ("id,name,group\n1,Ann Lee,A", "no answers were found"),
        ("step,answer\nweight,5\nheight,6", "names no step of power-screw-example"),
        ("step,answer\nstudent,a\nd,50\nstudent,b\nd,52", "is both a and b"),
        ('{"d2": 46,5}', "JSON is broken at line 1"),
        ("%PDF-1.7", "PDF"),
    ],
)
def test_a_file_that_cannot_be_graded_is_refused_with_the_cause(content, cause):
    submissions, [refusal] = read(content)
    assert (submissions, refusal.file) == ([], "answers.csv")
    assert cause in refusal.reason


PIECES = [*',,;;\t\n\n\n"{}[]:= ', "step", "answer", "student", "variant", "d2", "F", "46", "5"]


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.sampled_from(["", "step,answer\n", "student,d2,d1\n"]), st.lists(st.sampled_from(PIECES)))
def test_any_text_is_either_read_or_refused(header, pieces):
    submissions, refusals = read(header + "".join(pieces))
    assert submissions or refusals
    for submission in submissions:
        assert values(submission).keys() <= task().numbers.keys()


def test_the_manuals_examples():
    page = (Path(__file__).parents[2] / "docs/answer-files.md").read_text(encoding="utf-8")
    examples = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)
    firsts = [read(example)[0][0] for example in examples]
    assert [(s.variant, values(s)) for s in firsts] == [(1, {"force": 50000, "d2_min": 46.07})] * 5


def refusal(content):
    submissions, [only_one] = read(content)
    assert (submissions, only_one.file) == ([], "answers.csv")
    return only_one.reason


def test_the_phone_form_itself_is_refused_once():
    assert "phone form itself" in refusal(phone_form(task(), student="s1", name="", assignment="a"))


def test_a_table_with_no_usable_row_is_refused_once():
    reason = refusal("student,force,d2_min\n" + "".join(f"s{n},,\n" for n in range(200)))
    assert "there are 200" in reason
    assert "no answer is filled in" in reason


@pytest.mark.parametrize("answer", ["", "12"])
def test_a_form_of_another_assignment_says_which(answer):
    reason = refusal(f"step,answer\nassignment,bevel-gear\ncone2,{answer}\n")
    assert "another assignment, bevel-gear" in reason


@pytest.mark.parametrize("corner", ["Крок", "", "ПІБ"])
def test_students_in_columns_are_explained(corner):
    table = f"{corner};Лис Іван;Бондар Олена\nforce;50000;40000\nd2_min;46,07;41,2\n"
    assert "a column for each student" in refusal(table)

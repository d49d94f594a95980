"""Students who work the jack out in plain Python, sharing no formula with the engine."""

import csv
import random
from math import atan, ceil, degrees, radians, sqrt, tan

from grader import check, load
from grader.files import shipped_folder

PAIRS = {
    "steel-iron": ((5, 6), (0.15, 0.18), (20, 24)),
    "steel-bronze": ((8, 10), (0.08, 0.10), (34, 44)),
    "hardened-bronze": ((10, 12), (0.08, 0.10), (34, 44)),
}
PI = 3.14


def table(name):
    with (shipped_folder("variants") / "common" / name).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


THREADS = sorted(table("threads.csv"), key=lambda row: float(row["d2"]))
BUCKLING = table("buckling.csv")


def jack(givens, seed, skipped):
    """The answers, or None if a check fails with the thread that many sizes up."""
    rng = random.Random(seed)
    digits, rounds = rng.randint(3, 5), rng.random() < 0.5
    answers = {}

    def put(step, value):
        answers[step] = f"{value:.{digits - 1}e}"
        return float(answers[step]) if rounds else value

    def take(step, value):
        answers[step] = value
        return value

    force = take("force", 1000 * givens["load"])
    ranges = PAIRS[take("pair", rng.choice(list(PAIRS)))]
    allowed = put("sigma_allow", 360 / take("safety", round(rng.uniform(2.5, 3), 1)))
    names = ("pressure", "friction", "nut_tension")
    q, f, tension = (take(x, round(rng.uniform(*r), 2)) for x, r in zip(names, ranges, strict=True))
    depth = take("profile_factor", 0.75 if givens["profile"] == "buttress" else 0.5)
    height = take("height_factor", round(rng.uniform(1.2, 2.6), 1))
    least = put("d2_min", sqrt(force / (PI * height * depth * q)))
    if givens["profile"] == "square":
        d2 = take("d2", ceil(least) + skipped)
        d1 = put("d1", 8 * d2 / 9)
        d, pitch = put("d", 5 * d1 / 4), put("pitch", d1 / 4)
    else:
        rows = [x for x in THREADS if x["profile"] == givens["profile"] and float(x["d2"]) >= least]
        take("thread", rows[skipped]["thread"])
        d2, d1, d, pitch = (take(x, float(rows[skipped][x])) for x in ("d2", "d1", "d", "pitch"))
    lead = put("lead_angle", degrees(atan(pitch / (PI * d2))))
    friction = put("friction_angle", degrees(atan(f)))
    nut = put("nut_height", height * d2)
    turns = put("turns", nut / pitch)
    nut_d = take("nut_d", ceil(put("nut_d_min", sqrt(5.2 * force / (PI * tension) + d**2))))
    collar = take("collar_d", ceil(rng.uniform(1.25, 1.35) * nut_d))
    bearing = put("collar_stress", 4 * force / (PI * (collar**2 - nut_d**2)))
    torque = put("torque", force * tan(radians(lead + friction)) * d2 / 2)
    sigma = put("sigma_c", 4 * force / (PI * d1**2))
    total = put("sigma_eq", sqrt(sigma**2 + 3 * (torque / (0.2 * d1**3)) ** 2))
    length = put("free_length", 1000 * givens["lift"] + nut / 2)
    slenderness = put("slenderness", 2 * length / put("gyration", d1 / 4))
    row = next((x for x in BUCKLING if float(x["slenderness"]) >= slenderness), None)
    phi = row and take("phi", float(row[rng.choice(("phi_ordinary", "phi_high_grade"))]))
    put("handle", torque / 300)
    checks = {
        "self_locking": lead < friction,
        "turns_ok": turns <= 12,
        "collar_ok": bearing <= 42,
        "strength_ok": total <= allowed,
        "buckling_ok": bool(phi) and sigma <= phi * allowed,
    }
    return answers | checks if all(checks.values()) else None


def test_none_of_them_loses_a_point():
    finished = 0
    for number, givens in load("power-screw-jack").variants.items():
        for seed in range(20):
            answers = next(filter(None, (jack(givens, seed, up) for up in range(40))), None)
            if answers:
                finished += 1
                assert check("power-screw-jack", answers, number).score == 100, (number, answers)
    assert finished > 180

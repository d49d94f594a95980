"""A small assignment whose numbers can be checked in the head."""

from grader import check
from grader.method import Settings, load_files

YAML = """
title: Hoist
variants: variants.csv
givens:
  - {id: mass, unit: kg}
  - {id: height, unit: mm}
tables:
  - id: materials
    rows:
      - {id: mild, title: mild steel, cells: {low: 80, high: 100}}
      - {id: alloy, title: alloy steel, cells: {low: 160, high: 200}}
  - {id: rods, file: rods.csv, key: rod}
  - {id: factors, file: factors.csv}
steps:
  - {id: force, unit: N, formula: 10 * mass}
  - {id: material, kind: option, table: materials}
  - {id: allowed, kind: choice, unit: MPa, min: material.low, max: material.high, default: 100}
  - {id: area_min, unit: mm^2, formula: force / allowed}
  - {id: rod, kind: part, table: rods, size: area, min: area_min}
  - {id: area, kind: lookup, unit: mm^2, value: rod.area}
  - {id: stress, unit: MPa, formula: force / area}
  - {id: slimness, formula: height / area}
  - {id: factor, kind: reading, table: factors, argument: at, columns: [k], at: slimness}
  - {id: stable, kind: check, condition: stress <= factor * allowed}
  - {id: eye_min, unit: mm, formula: area / 4}
  - {id: eye, kind: size, unit: mm, min: eye_min}
  - {id: pin, unit: mm, formula: 0.7 * eye, made: true}
  - {id: cap, unit: mm, formula: 2 * pin, also: 2 * pin + 5}
"""
FILES = {
    "assignment.yaml": YAML,
    "variants.csv": "variant,mass,height\n1,1000,600\n2,1000,6000\n3,2000,600\n",
    "rods.csv": "rod,area\nR80,80\nR100,100\nR125,125\nR160,160\nR200,200\nR250,250\nR400,400\n",
    "factors.csv": "at,k\n0,1\n10,0.9\n20,0.7\n30,0.5\n40,0.3\n",
}
HOIST = load_files("hoist", {name: text.encode() for name, text in FILES.items()})

RIGHT = {
    "force": "10000",
    "material": "mild",
    "allowed": "100",
    "area_min": "100",
    "rod": "R125",
    "area": "125",
    "stress": "80.0",
    "slimness": "4.80",
    "factor": "0.95",
    "stable": "yes",
    "eye_min": "31.25",
    "eye": "32",
    "pin": "22.4",
    "cap": "44.8",
}


def marked(variant=1, settings=None, **changes):
    assignment = HOIST.with_settings(settings or Settings())
    return check(assignment, RIGHT | changes, variant)


def deviations(result):
    return {step.id: step.status for step in result.steps if step.status != "ok"}

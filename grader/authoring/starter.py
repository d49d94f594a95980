"""The small assignment that ``new`` writes, with its words in the current language."""

from grader.i18n import N_, _
from grader.method.sources import ENTRY_FILE

_VARIANTS = """\
variant,load,length
1,12,1.5
2,18,2
3,25,1.2
4,32,2.5
5,40,1.8
6,55,3
"""
_ASSIGNMENT = """\
# {advice}
# {reference}
format: 1
title: {title}
statement: >-
  {statement}

# {variants}
variants: variants.csv

# {givens}
givens:
  - id: load            # {id}
    title: {load}
    symbol: F           # {symbol}
    unit: kN
  - id: length
    title: {length}
    symbol: l
    unit: m

# {constants}
constants:
  - id: modulus
    title: {modulus}
    symbol: E
    unit: MPa
    value: 200000

# {steps}
steps:
  - id: allowable
    kind: choice        # {choice}
    title: {allowable}
    symbol: "[σ]"
    unit: MPa
    min: 140
    max: 160

  - id: d_min           # {formula}
    title: {least}
    symbol: d_min
    unit: mm
    formula: sqrt(4 * 1000 * load / (pi * allowable))
    mistakes:           # {mistakes}
      - id: kilonewtons
        formula: sqrt(4 * load / (pi * allowable))
        hint: {hint}

  - id: d
    kind: size          # {size}
    title: {adopted}
    symbol: d
    unit: mm
    min: d_min

  - id: stress
    title: {stress}
    symbol: σ
    unit: MPa
    formula: 4 * 1000 * load / (pi * d^2)

  - id: elongation
    title: {elongation}
    symbol: Δl
    unit: mm
    formula: stress * 1000 * length / modulus
    tolerance: 1%       # {tolerance}

  - id: stiff_enough
    kind: check         # {check}
    title: {stiff}
    condition: elongation <= 2.5
"""
_WORDS = {
    "advice": N_("Change anything here, then run “grader lint” on this folder."),
    "reference": N_("Every key is described in docs/assignment-format.md."),
    "title": N_("A steel rod in tension"),
    "statement": N_(
        "A round steel rod carries a hanging load. Find its diameter and check its elongation."
    ),
    "variants": N_("The table of variants: CSV, XLSX, or text pasted from the handout."),
    "givens": N_(
        "What differs between students. A large class gets more variants from the same ranges."
    ),
    "id": N_("the name in formulas and in the table of variants"),
    "load": N_("Load"),
    "symbol": N_("what sheets print"),
    "length": N_("Length of the rod"),
    "constants": N_("What is the same for everyone."),
    "modulus": N_("Modulus of elasticity"),
    "steps": N_(
        "One answer for each step. A formula uses the ids above it; units are not converted."
    ),
    "choice": N_("any value in the range is right, and later steps follow it"),
    "allowable": N_("Allowable stress"),
    "formula": N_("a step with no kind is calculated"),
    "least": N_("Least diameter"),
    "mistakes": N_("a student who makes one gets its hint"),
    "hint": N_("With the stress in megapascals, the load goes in as newtons."),
    "size": N_("the student rounds up to a convenient size"),
    "adopted": N_("Adopted diameter"),
    "stress": N_("Stress in the rod"),
    "elongation": N_("Elongation"),
    "tolerance": N_("0.5% if left out"),
    "check": N_("the student answers yes or no"),
    "stiff": N_("The elongation is small enough"),
}


def starter_files() -> dict[str, bytes]:
    assignment = _ASSIGNMENT.format(**{name: _(text) for name, text in _WORDS.items()})
    return {ENTRY_FILE: assignment.encode(), "variants.csv": _VARIANTS.encode()}

"""Reference solutions, and the variants that students are dealt."""

from grader.method.diagrams import Curve
from grader.solver.dealing import Deal, Variant, deal, indistinguishable
from grader.solver.printed_tables import TableView, tables_for
from grader.solver.reference import NoDesign, solve
from grader.solver.solution import Solution, SolvedStep, show_band

__all__ = [
    "Curve",
    "Deal",
    "NoDesign",
    "Solution",
    "SolvedStep",
    "TableView",
    "Variant",
    "deal",
    "indistinguishable",
    "show_band",
    "solve",
    "tables_for",
]

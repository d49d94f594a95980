"""The formula language: written once, then evaluated and typeset from the same tree."""

from grader.method.formulas.formula import Condition, Formula

__all__ = ["Condition", "Formula"]

"""Units: how they are printed, and how a typed one converts to the one that a step asks for."""

from grader.units.conversion import UnknownUnit, WrongDimension, factor, is_known, label, with_unit

__all__ = ["UnknownUnit", "WrongDimension", "factor", "is_known", "label", "with_unit"]

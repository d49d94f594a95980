"""The table of variants, read as handouts print it."""

from grader.method.variant_table.reading import VariantTable, read_variants

__all__ = ["VariantTable", "read_variants"]

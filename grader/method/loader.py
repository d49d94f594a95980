"""From an assignment's files to an ``Assignment``, or to the list of their defects."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from grader.errors import AssignmentError, InputError
from grader.files import shipped_folder
from grader.i18n import _
from grader.method.assignment import Assignment
from grader.method.defects import DefectList, suggestion
from grader.method.definition import FORMAT, Definition, Heading, all_formulas
from grader.method.diagrams import DiagramEntry
from grader.method.figures import Drawing, FigureEntry
from grader.method.includes import LISTS, Includer, Item
from grader.method.quantities import Constant, Given
from grader.method.references import check_references
from grader.method.sources import ENTRY_FILE, FolderSources, Sources
from grader.method.table_rows import file_table, listed_table
from grader.method.tables import Table, TableEntry
from grader.method.validation import build, build_step
from grader.method.variant_table import VariantTable, read_variants

T = TypeVar("T")


def builtin_names() -> list[str]:
    return sorted(path.parent.name for path in shipped_folder("variants").glob(f"*/{ENTRY_FILE}"))


def load_assignment(name_or_path: str | os.PathLike[str]) -> Assignment:
    """A built-in assignment by name, or a teacher's own by its folder or its YAML file."""
    if isinstance(name_or_path, str) and name_or_path in builtin_names():
        return _builtin(name_or_path)
    path = Path(name_or_path)
    entry = path / ENTRY_FILE if os.path.isdir(path) else path  # noqa: PTH112 - never raises
    if not os.path.isfile(entry):  # noqa: PTH113
        cause = _("this is neither a built-in assignment nor a folder with assignment.yaml")
        raise InputError(cause + suggestion(path.name, builtin_names()), str(name_or_path))
    name = entry.resolve().parent.name if entry.name == ENTRY_FILE else entry.stem
    return _Loader(FolderSources(entry)).load(name)


def load_files(name: str, files: Mapping[str, bytes]) -> Assignment:
    """An assignment from its ``files`` alone, as a course froze them."""
    return _Loader(Sources(files)).load(name)


@cache
def _builtin(name: str) -> Assignment:
    return _Loader(FolderSources(shipped_folder("variants") / name / ENTRY_FILE)).load(name)


class _Loader:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.includer = Includer(sources)
        self.defects = DefectList()

    def load(self, name: str) -> Assignment:
        definition = self._definition()
        check_references(definition, self.defects)
        self.defects.raise_any()
        if file := definition.heading.variants:
            file = self.sources.find(file, definition.heading.origin.of("variants"))
            content, shown = self.sources.files[file], self.sources.shown(file)
            with self.defects.gathering():
                table = read_variants(content, shown, definition.givens, definition.tables)
                definition = replace(definition, variant_table=table)
        assignment = Assignment(name, definition)
        for number in assignment.variants:
            with self.defects.gathering():
                assignment.task(number)
        self.defects.raise_any()
        return assignment

    def _definition(self) -> Definition:
        tree = self.includer.tree(self.sources.find(ENTRY_FILE, ENTRY_FILE))
        if tree.get("format", str(FORMAT)) != str(FORMAT):
            cause = _(
                "this version reads format {format} only; write that, or update step-grader",
                format=FORMAT,
            )
            raise AssignmentError(cause, tree.origin.of("format"))
        # Steps first: the files that they come from have the first say on constants and tables.
        own = {section: self.includer.items(ENTRY_FILE, section) for section in ("steps", *LISTS)}
        headings = self._each([Item(tree, ENTRY_FILE)], lambda x: build(Heading, x.node, LISTS))
        givens = self._each(own["givens"], lambda item: build(Given, item.node))
        steps = self._each(own["steps"], lambda item: build_step(item.node))
        drawings = self._each(own["figures"], self._drawing)
        diagrams = self._each(own["diagrams"], lambda item: build(DiagramEntry, item.node))
        constants = self._each(own["constants"], lambda item: build(Constant, item.node))
        if not own["steps"]:
            self.defects.add(
                _("the assignment has no steps; list them under steps"), tree.origin.of("steps")
            )
        self.defects.raise_any()
        if not any(step.max_points for step in steps):
            self.defects.add(_("no step earns points; give one a weight"), tree.origin.of("steps"))

        formulas = [
            *(formula for step in steps for _place, formula in all_formulas(step)),
            *(formula for diagram in diagrams for formula in diagram.formulas()),
            *(diagram.when for diagram in diagrams if diagram.when),
            *(drawing.entry.when for drawing in drawings if drawing.entry.when),
            *headings[0].constraints,
        ]
        used = {name for formula in formulas for name in formula.names}
        used.update(name for step in steps for name in step.matched)
        constants = self._constants(constants, used - {x.id for x in (*givens, *steps)})
        needed = {x.row_table for x in (*givens, *constants, *steps)}
        tables = self._tables(own["tables"], needed.union(*(x.table_columns() for x in steps)))
        self.defects.raise_any()
        return Definition(
            heading=headings[0],
            givens=tuple(givens),
            constants=tuple(_in_working_order(constants)),
            tables=tables,
            steps=tuple(steps),
            drawings=tuple(drawings),
            diagrams=tuple(diagrams),
            variant_table=VariantTable(),
            files=self.sources.files,
        )

    def _each(self, items: Iterable[Item], make: Callable[[Item], T]) -> list[T]:
        made = []
        for item in items:
            with self.defects.gathering():
                made.append(make(item))
        return made

    def _offered(self, section: str) -> dict[str, Item]:
        offered: dict[str, Item] = {}
        for item in self.includer.offered(section):
            offered.setdefault(str(item.node.get("id")), item)
        return offered

    def _constants(self, own: list[Constant], used: set[str]) -> list[Constant]:
        """The author's own constants, and those of included files that something needs."""
        offered = self._offered("constants")
        for section in ("givens", "constants", "steps"):
            for item in self.includer.items(ENTRY_FILE, section):
                offered.pop(str(item.node.get("id")), None)
        constants = list(own)
        while True:
            used = used.union(*(x.value.names for x in constants if x.value))
            wanted = [offered.pop(name) for name in list(offered) if name in used]
            if not wanted:
                return constants
            constants += self._each(wanted, lambda item: build(Constant, item.node))

    def _tables(self, own: list[Item], needed: set[str]) -> dict[str, Table]:
        missing = needed - {str(item.node.get("id")) for item in own}
        lent = [item for name, item in self._offered("tables").items() if name in missing]
        tables: dict[str, Table] = {}
        for table in self._each([*own, *lent], self._table):
            entry = table.entry
            if tables.setdefault(entry.id, table) is not table:
                place = tables[entry.id].entry.origin.place
                cause = _(
                    "the id {name} is taken at {place}; choose another", name=entry.id, place=place
                )
                self.defects.add(cause, entry.origin.place)
        return tables

    def _table(self, item: Item) -> Table:
        entry = build(TableEntry, item.node)
        if not entry.file:
            return listed_table(entry)
        file = self.sources.find(entry.file, entry.origin.of("file"), item.file)
        return file_table(entry, self.sources.files[file], self.sources.shown(file))

    def _drawing(self, item: Item) -> Drawing:
        entry = build(FigureEntry, item.node)
        file = self.sources.find(entry.file, entry.origin.of("file"), item.file)
        drawing = Drawing(entry, self.sources.files[file])
        drawing.check()
        return drawing


def _in_working_order(constants: list[Constant]) -> Iterator[Constant]:
    """Each constant after those that it uses. A circle is left for the check of references."""
    waiting = list(constants)
    while waiting:
        ready = next(filter(partial(_needs_none_of, {x.id for x in waiting}), waiting), waiting[0])
        waiting.remove(ready)
        yield ready


def _needs_none_of(names: set[str], constant: Constant) -> bool:
    return constant.value is None or not constant.value.names & names

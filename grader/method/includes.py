"""Replace each ``include`` in an assignment's lists with the items that it names."""

from collections.abc import Sized
from typing import NamedTuple

from grader.errors import AssignmentError
from grader.i18n import _
from grader.method.defects import suggestion
from grader.method.sources import Sources
from grader.method.yaml_tree import Node, read_yaml

LISTS = ("givens", "constants", "tables", "steps", "figures", "diagrams")
MAX_INCLUDE_DEPTH = 8
MAX_ITEMS = 300
_INCLUDE_KEYS = ("include", "only", "change")


class Item(NamedTuple):
    """``file`` is where it was written: its own paths start from there."""

    node: Node
    file: str


class Includer:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self._trees: dict[str, Node] = {}
        self._lists: dict[tuple[str, str], list[Item]] = {}

    def tree(self, file: str) -> Node:
        if file not in self._trees:
            self._trees[file] = read_yaml(self.sources.files[file], self.sources.shown(file))
        return self._trees[file]

    def items(self, file: str, section: str, through: tuple[str, ...] = ()) -> list[Item]:
        if (file, section) not in self._lists:
            items: list[Item] = []
            for node in self._written(file, section):
                if "include" in node:
                    items += self._included(node, section, (*through, file))
                else:
                    items.append(Item(node, file))
                _limit(items, node)
            self._lists[file, section] = items
        return self._lists[file, section]

    def offered(self, section: str) -> list[Item]:
        """What the included files have in a section, those that were included first in front."""
        items: list[Item] = []
        # The main file is first. Reading a section may bring in further files.
        done = 1
        while done < len(self._trees):
            items += self.items(list(self._trees)[done], section)
            done += 1
        return items

    def _written(self, file: str, section: str) -> list[Node]:
        tree = self.tree(file)
        nodes = tree.get(section, [])
        if not isinstance(nodes, list) or not all(isinstance(node, Node) for node in nodes):
            cause = _("{key} is not a list of items; begin each item with “- id: …”", key=section)
            raise AssignmentError(cause, tree.origin.of(section))
        return nodes

    def _included(self, node: Node, section: str, through: tuple[str, ...]) -> list[Item]:
        place = node.origin.of("include")
        if unknown := node.keys() - _INCLUDE_KEYS:
            key = min(unknown)
            cause = _("there is no key {key}", key=key) + suggestion(key, _INCLUDE_KEYS)
            raise AssignmentError(cause, node.origin.of(key))
        file = self.sources.find(str(node["include"]), place, through[-1])
        if file in through or len(through) > MAX_INCLUDE_DEPTH:
            chain = " → ".join((*through, file))
            raise AssignmentError(
                _("the includes go round or too deep: {chain}; remove one", chain=chain), place
            )
        items = self.items(file, section, through)
        if not items:
            cause = _(
                "{file} has no {key}; include it under the list that it has", file=file, key=section
            )
            raise AssignmentError(cause, place)
        if "only" in node:
            wanted = node["only"] if isinstance(node["only"], list) else [node["only"]]
            _limit(wanted, node)
            items = [
                item for name in wanted for item in _named(name, items, node.origin.of("only"))
            ]
        return _changed(items, node) if "change" in node else items


def _limit(items: Sized, node: Node) -> None:
    if len(items) > MAX_ITEMS:
        cause = _("the list has over {limit} items; split the assignment", limit=MAX_ITEMS)
        raise AssignmentError(cause, node.origin.place)


def _named(name: object, items: list[Item], place: str) -> list[Item]:
    named = [item for item in items if item.node.get("id") == name]
    if not named:
        ids = [str(item.node.get("id")) for item in items]
        cause = _("{name} is not among the included items", name=name) + suggestion(str(name), ids)
        raise AssignmentError(cause, place)
    return named


def _changed(items: list[Item], include: Node) -> list[Item]:
    changes = include["change"]
    if not isinstance(changes, Node) or not all(isinstance(x, Node) for x in changes.values()):
        cause = _("change is not understood; write an id, and under it the keys to replace")
        raise AssignmentError(cause, include.origin.of("change"))
    for name, change in changes.items():
        named = {id(item) for item in _named(name, items, changes.origin.of(name))}
        items = [Item(x.node.changed(change), x.file) if id(x) in named else x for x in items]
    return items

"""Reduced decision diagrams: a function of the facts, which tests only the facts that matter to it.

A leaf is any hashable value. None marks inputs that cannot occur, and is dropped wherever it appears.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from typing import Any

from kbtool.model.conditions import Band, Box, Test, common


class Node:
    """Tests one fact. Nodes of one `Nodes` table are equal only if they are the same object."""

    __slots__ = ("branches", "name")

    def __init__(self, name: str, branches: tuple[tuple[Test, Any], ...]) -> None:
        self.name, self.branches = name, branches


class Nodes:
    """Makes each distinct node once, and none that decides nothing."""

    def __init__(self) -> None:
        self._made: dict[Hashable, Node] = {}

    def make(self, name: str, branches: Iterable[tuple[Test, Any]]) -> Any:
        """The node for branches in ascending order, or their one child."""
        merged: list[tuple[Test, Any]] = []
        for test, child in branches:
            if child is not None:
                _merge(merged, test, child)
        if all(child == merged[0][1] for _, child in merged):
            return merged[0][1] if merged else None
        return self._made.setdefault((name, *merged), Node(name, tuple(merged)))


def _merge(branches: list[tuple[Test, Any]], test: Test, child: Any) -> None:
    for index, (other, same) in enumerate(branches):
        if same != child:
            continue
        if isinstance(test, frozenset) and isinstance(other, frozenset):
            branches[index] = (other | test, child)
            return
        if isinstance(test, Band) and isinstance(other, Band) and other.high == test.low:  # noqa: SIM102
            if other.high_closed or test.low_closed:
                branches[index] = (Band(other.low, test.high, other.low_closed, test.high_closed), child)
                return
    branches.append((test, child))


def _walk(root: Any, box: Box) -> Iterator[Any]:
    seen = set()
    waiting = [root]
    while waiting:
        node = waiting.pop()
        if node is not None and node not in seen:
            seen.add(node)
            yield node
            if isinstance(node, Node):
                within = box.get(node.name)
                waiting += [
                    child for test, child in reversed(node.branches) if within is None or common(test, within)
                ]


def leaves(root: Any, box: Box | None = None) -> Iterator[Any]:
    """Each leaf once; with a box, those that it reaches."""
    return (node for node in _walk(root, box or {}) if not isinstance(node, Node))


def support(root: Any) -> list[str]:
    """The facts that the diagram tests, the topmost first."""
    return list(dict.fromkeys(node.name for node in _walk(root, {}) if isinstance(node, Node)))


def relabel(root: Any, label: Callable[[Any], Hashable]) -> Any:
    """The diagram with other leaves, reduced again."""
    nodes = Nodes()
    done: dict[Any, Any] = {None: None}

    def visit(node: Any) -> Any:
        if node not in done:
            if isinstance(node, Node):
                done[node] = nodes.make(node.name, [(test, visit(child)) for test, child in node.branches])
            else:
                done[node] = label(node)
        return done[node]

    return visit(root)


def prune(root: Any, names: Collection[str], possible: Callable[[Box], bool]) -> Any:
    """The diagram without the paths whose tests on `names` cannot hold together."""
    nodes = Nodes()
    done: dict[Hashable, Any] = {}

    def visit(node: Any, tests: tuple[tuple[str, Test], ...]) -> Any:
        if (node, tests) not in done:
            if isinstance(node, Node):
                branches = [
                    (test, visit(child, (*tests, (node.name, test)) if node.name in names else tests))
                    for test, child in node.branches
                ]
                done[node, tests] = nodes.make(node.name, branches)
            else:
                done[node, tests] = node if len(tests) < 2 or possible(dict(tests)) else None
        return done[node, tests]

    return visit(root, ())

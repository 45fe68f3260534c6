"""Rearranging a formula, and bounding its value when its facts are only known to lie in spans."""

from collections.abc import Mapping
from typing import Any

from kbtool.model.formula import Arithmetic, Tree, names_in

# The least and the greatest value, as numbers or as arrays.
Span = tuple[Any, Any]

_HUGE = 1e100


def solve(result: Tree, tree: Tree, name: str) -> Tree | None:
    """`result = tree`, rearranged for `name`. None if it is used twice, or under a power, min, max or abs."""
    if tree == name:
        return result
    if not isinstance(tree, tuple) or names_in(tree).count(name) != 1 or tree[0] not in ("+", "-", "*", "/"):
        return None
    sign, left, right = tree
    undo = {"+": "-", "-": "+", "*": "/", "/": "*"}[sign]
    if name in names_in(left):
        return solve((undo, result, right), left, name)
    return solve((undo, result, left) if sign in "+*" else (sign, left, result), right, name)


def divisors(tree: Tree) -> list[Tree]:
    """Everything that a tree divides by."""
    if not isinstance(tree, tuple):
        return []
    return [each for part in tree[1:] for each in divisors(part)] + ([tree[2]] if tree[0] == "/" else [])


def bound(tree: Tree, spans: Mapping[str, Span], arithmetic: Arithmetic) -> Span:
    """A span that holds every value the tree can take. It may be wider than need be, never narrower."""
    if isinstance(tree, str):
        return spans[tree]
    if not isinstance(tree, tuple):
        return tree, tree
    operations, least, most, where = arithmetic
    sign = tree[0]
    a, b = bound(tree[1], spans, arithmetic)
    if sign == "abs":
        return most(most(a, -b), 0.0), most(-a, b)
    c, d = bound(tree[2], spans, arithmetic)
    apply = operations[sign]
    if sign in ("+", "min", "max"):
        return apply(a, c), apply(b, d)
    if sign == "-":
        return a - d, b - c
    corners = apply(a, c), apply(a, d), apply(b, c), apply(b, d)
    low = least(least(corners[0], corners[1]), least(corners[2], corners[3]))
    high = most(most(corners[0], corners[1]), most(corners[2], corners[3]))
    if sign == "*":
        return low, high
    monotonic = (c > 0) | (d < 0) if sign == "/" else (a > 0) | ((a >= 0) & (c > 0))
    return where(monotonic, least(low, _HUGE), -_HUGE), where(monotonic, least(high, _HUGE), _HUGE)

"""A small arithmetic language for numbers and arrays alike. It is parsed to a tree and never reaches eval."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache, reduce
from typing import Any, NamedTuple

from kbtool.errors import KbError, quoted

MAX_LENGTH = 300
MAX_DEPTH = 30

# A number, a fact's name, or an operation followed by its operands.
Tree = float | str | tuple[Any, ...]

_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_LANGUAGE = "use numbers, facts, + - * / **, sqrt, min, max and abs"


class Arithmetic(NamedTuple):
    """The operations in which numbers and arrays differ. An undefined result is NaN in both."""

    operations: dict[str, Callable[..., Any]]
    least: Callable[[Any, Any], Any]
    most: Callable[[Any, Any], Any]
    where: Callable[[Any, Any, Any], Any]


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.nan


_COMMON: dict[str, Callable[..., Any]] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "abs": abs}
NUMBERS = Arithmetic(
    _COMMON
    | {
        "/": lambda a, b: a / b if b else math.nan,
        "**": _power,
        "min": lambda a, b: a if a <= b or a != a else b,
        "max": lambda a, b: a if a >= b or a != a else b,
    },
    min,
    max,
    lambda test, a, b: a if test else b,
)


@cache
def arrays() -> Arithmetic:
    """The arithmetic of numpy arrays. Use it under `numpy.errstate(all="ignore")`."""
    import numpy as np

    def divide(a: Any, b: Any) -> Any:
        return np.divide(a, np.where(b == 0, np.nan, b))

    own: dict[str, Callable[..., Any]] = {"/": divide, "**": np.power, "min": np.minimum, "max": np.maximum}
    return Arithmetic(_COMMON | own, np.fmin, np.fmax, np.where)


def evaluate(tree: Tree, values: Mapping[str, Any], arithmetic: Arithmetic) -> Any:
    """The value of a tree."""
    if isinstance(tree, str):
        return values[tree]
    if isinstance(tree, tuple):
        return arithmetic.operations[tree[0]](*[evaluate(part, values, arithmetic) for part in tree[1:]])
    return tree


def names_in(tree: Tree) -> list[str]:
    """The facts of a tree, once for each use."""
    if isinstance(tree, tuple):
        return [name for part in tree[1:] for name in names_in(part)]
    return [tree] if isinstance(tree, str) else []


class Formula:
    """Arithmetic over named numbers, such as `(25 / thickness) ** 0.2`."""

    __slots__ = ("names", "text", "tree")

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > MAX_LENGTH:
            raise KbError(f"The formula {quoted(text)} is longer than the limit of {MAX_LENGTH} characters.")
        try:
            self.tree = self._tree(ast.parse(self.text, mode="eval").body, 0)
        except KbError:
            raise
        except (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError):
            raise KbError(f"The formula {quoted(text)} cannot be read; {_LANGUAGE}.") from None
        self.names = tuple(dict.fromkeys(names_in(self.tree)))

    def _tree(self, node: ast.expr, depth: int) -> Tree:
        if depth > MAX_DEPTH:
            raise KbError(f"The formula {quoted(self.text)} nests deeper than the limit of {MAX_DEPTH}.")
        tree: Tree
        match node:
            case ast.Name(name):
                return name
            case ast.Constant(int() | float() as number) if not isinstance(number, bool):
                tree = float(number)
            case ast.UnaryOp(ast.USub(), operand):
                tree = ("-", 0.0, self._tree(operand, depth + 1))
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                tree = (_SIGNS[type(sign)], self._tree(left, depth + 1), self._tree(right, depth + 1))
            case ast.Call(ast.Name("sqrt"), [operand], []):
                tree = ("**", self._tree(operand, depth + 1), 0.5)
            case ast.Call(ast.Name("abs"), [operand], []):
                tree = ("abs", self._tree(operand, depth + 1))
            case ast.Call(ast.Name("min" | "max" as name), [_, _, *_] as operands, []):
                tree = reduce(lambda a, b: (name, a, b), [self._tree(each, depth + 1) for each in operands])
            case _:
                raise SyntaxError
        if names_in(tree):
            return tree
        constant = float(evaluate(tree, {}, NUMBERS))
        if not math.isfinite(constant):
            raise KbError(f"The formula {quoted(self.text)} holds a constant that is not a finite number.")
        return constant

    def evaluate(self, values: Mapping[str, Any]) -> Any:
        """The value for numbers or arrays; NaN where it is undefined."""
        if all(isinstance(values[name], int | float) for name in self.names):
            return evaluate(self.tree, values, NUMBERS)
        import numpy as np

        with np.errstate(all="ignore"):
            return evaluate(self.tree, values, arrays())

    def filled(self, values: Mapping[str, float]) -> str:
        """The text with the numbers put in."""

        def fill(match: re.Match[str]) -> str:
            if match[0] not in self.names or match[0] not in values:
                return match[0]
            return f"({values[match[0]]:.6g})" if values[match[0]] < 0 else f"{values[match[0]]:.6g}"

        return re.sub(r"\b[^\W\d]\w*", fill, self.text)

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return Formula, (self.text,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formula) and self.tree == other.tree

    def __hash__(self) -> int:
        return hash(self.tree)

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

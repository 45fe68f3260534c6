"""Finding the functions that draw, in the modules beside the kit."""

import importlib
import pkgutil
from collections.abc import Callable, Sequence
from pathlib import Path

from .canvas import Sketch

Drawer = Callable[[Sketch], None]
_DRAWERS: dict[str, tuple[str, Drawer]] = {}


def sketch(name: str, title: str) -> Callable[[Drawer], Drawer]:
    """Register the function that draws catalogue/sketches/<name>.svg. Screen readers speak the title."""

    def register(drawer: Drawer) -> Drawer:
        if name in _DRAWERS:
            raise ValueError(f"The sketch {name} is already drawn in {_DRAWERS[name][1].__module__}.")
        _DRAWERS[name] = title, drawer
        return drawer

    return register


def draw(chosen: Sequence[str] = ()) -> dict[str, str]:
    """The SVG text of the chosen modules' sketches and the chosen sketches, by name; by default of all."""
    package = __name__.rsplit(".", 2)[0]
    for module in pkgutil.iter_modules([str(Path(__file__).parents[1])]):
        if not module.name.startswith("_"):
            importlib.import_module(f"{package}.{module.name}")
    drawn, unknown = {}, set(chosen)
    for name, (title, drawer) in _DRAWERS.items():
        names = {name, drawer.__module__.rpartition(".")[2]}
        if not chosen or names & set(chosen):
            unknown -= names
            canvas = Sketch(title)
            drawer(canvas)
            drawn[name] = canvas.svg()
    if unknown:
        raise LookupError(f"No module or sketch in docs/drawing/ is called {', '.join(sorted(unknown))}.")
    return drawn

"""Shapes that the load-carrying joints share."""

from .kit import Point, Sketch, rect


def pull(s: Sketch, left: Point, right: Point, length: float = 40) -> None:
    """Arrows that pull the two ends of a level member apart."""
    s.stress((left[0] - 6, left[1]), (left[0] - 6 - length, left[1]))
    s.stress((right[0] + 6, right[1]), (right[0] + 6 + length, right[1]))


def across(s: Sketch, x: float, ys: Point, text: str, label_y: float) -> None:
    """A vertical distance that is measured on the part itself, with its line run out to the label."""
    nearest = min(ys, key=lambda y: abs(y - label_y))
    s.thin((x, nearest), (x, label_y + (9 if label_y < nearest else -9)))
    s.vdim((x, ys[0]), (x, ys[1]), x, text, at=(x, label_y))


def tee(
    s: Sketch,
    root: Point,
    way: int,
    penetration: str,
    *,
    half: float = 13,
    leg: float = 18,
    reach: float = 66,
) -> None:
    """A plate in section that runs down (`way` 1) or up (-1) from a face, with its welds and their crack."""

    def at(*points: Point) -> list[Point]:
        return [(root[0] + x, root[1] + way * y) for x, y in points]

    s.section(at(*rect(-half, 0, half, reach)), -1)
    if penetration == "full":
        s.weld(at((-half - 10, 0), (half + 10, 0), (half, leg), (0, 3), (-half, leg)))
        s.crack(*at((half, leg), (half - 16, leg + 2)))
        return
    unfused = half if penetration == "fillet" else half * 0.45
    for side in (-1, 1):
        s.weld(at((side * unfused, 0), (side * (half + leg), 0), (side * half, leg)))
    s.line(*at((-unfused, 0), (unfused, 0)), width=2.6)
    s.crack(*at((unfused, 0), (half + leg / 2, leg / 2)))


def no_second_plate(s: Sketch, at: Point) -> None:
    """What stands in for the misalignment of a T joint, which has no second centreline to measure to."""
    s.label(at, "misalignment", "end")
    s.note((at[0] + 4, at[1]), "is 0 if no second plate is in line", "start")

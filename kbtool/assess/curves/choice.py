"""Which of an edition's curves a category takes."""

from dataclasses import dataclass
from typing import NamedTuple

from kbtool.assess.curves.shape import constant
from kbtool.errors import KbError, quoted, unknown
from kbtool.model.units import parse_number
from kbtool.schema.curves import Categories, CurvesFile, NamedClass, Series, Shape

_PRIMES = str.maketrans({"′": "'", "’": "'", "´": "'", "″": "''", '"': "''"})
# Wide enough for any metal and any stress basis; outside it, the unit is wrong.
_STRENGTHS = (1, 10_000)


class Category(NamedTuple):
    """A category as printed, and its tabulated strength."""

    text: str
    strength: float
    named: NamedClass | None = None

    @property
    def starred(self) -> bool:
        """Whether it is printed with a star."""
        return self.named is None and self.text.endswith("*")


@dataclass(frozen=True)
class Curves:
    """One edition's curves.yaml."""

    edition: str
    file: CurvesFile

    def category(self, given: object) -> Category:
        """Read a category that a user gives outright."""
        classes = self.file.classes
        text = str(given).strip().translate(_PRIMES)
        name = text if text in classes else next((n for n in classes if n.lower() == text.lower()), None)
        if name:
            return Category(name, constant(classes[name].strength), classes[name])
        try:
            strength = parse_number("category", text.removesuffix("*"), "MPa")
        except KbError:
            if text[:1].isdigit():
                raise
            raise KbError(f"{self.edition} has no category {quoted(given)}; {self.advice()}.") from None
        if not _STRENGTHS[0] <= strength <= _STRENGTHS[1]:
            raise KbError(
                f"The category {quoted(given)} is no fatigue strength; give the stress range in MPa "
                f"at 2e6 cycles, between {_STRENGTHS[0]} and {_STRENGTHS[1]:,}."
            )
        if not text.endswith("*"):
            return Category(f"{strength:g}", strength)
        starred = sorted(value for series in self.file.series.values() for value in series.starred)
        if strength not in starred:
            choice = "use one of " + ", ".join(f"{value:g}*" for value in starred) if starred else ""
            raise KbError(f"{self.edition} has no category {strength:g}*; {choice or 'leave out the star'}.")
        return Category(f"{strength:g}*", strength)

    def advice(self) -> str:
        """What to give as a category."""
        if self.file.classes:
            return f"use one of {', '.join(self.file.classes)}"
        return "give the strength in MPa at 2e6 cycles, such as 80"

    def series(self, stress: str) -> Series:
        """The steps in which the categories rise."""
        for key, series in self.file.series.items():
            if key == stress:
                return series
        raise KbError(f"{self.edition} has no series of categories for {stress} stress; use another edition.")

    def choose(self, category: Category, name: str | None, stress: str | None) -> tuple[str, Shape]:
        """The curve of this name, or the ordinary one. `stress` is None where the caller leaves it open."""
        if category.named:
            self._agree(f"Category {category.text}", category.named.stress, stress)
            stress, own = category.named.stress, category.named.curve
            if own and name and name != own:
                raise KbError(f"Category {category.text} has the curve '{own}' alone; name no other curve.")
            name = name or own
        if name is None:
            name = self._ordinary(category, stress or "normal")
        elif name not in self.file.curves:
            if name in self.file.classes:
                raise KbError(f"In {self.edition}, {quoted(name)} names a category; give it as the category.")
            raise unknown(f"{self.edition} curve", name, self.file.curves)
        shape = self.file.curves[name]
        self._agree(f"The curve '{name}'", shape.stress, stress)
        if not _admits(shape.categories, category.strength):
            raise KbError(
                f"The curve '{name}' of {self.edition} is for categories {_in_words(shape.categories)}, "
                f"not for {category.text}; name another curve, or none."
            )
        printed = [key for key, named in self.file.classes.items() if name in named.lines]
        if printed and category.text not in printed:
            raise KbError(
                f"The curve '{name}' of {self.edition} has no category {category.text}; "
                f"use one of {', '.join(printed)}."
            )
        if shape.fatigue_limit == "threshold" and not category.named:
            raise KbError(f"{self.edition} has no category {category.text}; {self.advice()}.")
        return name, shape

    def raised(self, category: Category, name: str) -> Category:
        """The category that a starred one becomes on its alternative curve."""
        shape = self.file.curves[name]
        if not category.starred:
            raise KbError(
                f"The curve '{name}' is only for a category that is printed with a star, "
                f"and {category.text} has none; use the ordinary curve."
            )
        above = [value for value in self.series(shape.stress).categories if value > category.strength]
        if len(above) < (step := shape.starred_step or 1):
            raise KbError(f"{self.edition} has no category above {category.text}; use the ordinary curve.")
        return Category(f"{above[step - 1]:g}", above[step - 1])

    def _ordinary(self, category: Category, stress: str) -> str:
        names = [
            name
            for name, shape in self.file.curves.items()
            if shape.stress == stress
            and _admits(shape.categories, category.strength)
            and _admits(shape.ordinary, category.strength)
        ]
        if len(names) == 1:
            return names[0]
        raise KbError(
            f"{self.edition} has {'more than one' if names else 'no'} ordinary curve for {stress} stress and "
            f"category {category.text}; name one of {', '.join(names or self.file.curves)}."
        )

    def _agree(self, subject: str, own: str, wanted: str | None) -> None:
        if wanted and own != wanted:
            raise KbError(f"{subject} of {self.edition} is for {own} stress, not for {wanted} stress.")


def _admits(limits: Categories | bool, strength: float) -> bool:
    if isinstance(limits, bool):
        return limits
    return (
        (limits.at_least is None or strength >= limits.at_least)
        and (limits.above is None or strength > limits.above)
        and (limits.below is None or strength < limits.below)
        and (limits.at_most is None or strength <= limits.at_most)
    )


def _in_words(limits: Categories) -> str:
    words = {"at_least": "from", "above": "above", "below": "below", "at_most": "up to"}
    return " and ".join(f"{words[key]} {value:g}" for key, value in limits if value is not None)

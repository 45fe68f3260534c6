"""From a loading's own numbers to the effective stress ranges at the detail."""

import math
from collections.abc import Iterator

import numpy as np

from kbtool.assess.calculation import Detail, Step, num
from kbtool.assess.ec3.draft import Draft, rule, typeset
from kbtool.assess.ec3.loading import Loading
from kbtool.assess.tally import Floats
from kbtool.errors import KbError
from kbtool.model.formula import Formula

# Far above any metal's strength: a larger number is in another unit, or is a number of cycles.
_MAX_RANGE = 20_000
_MAX_CYCLES = 1e30


class Ranges:
    """Applies the stress factors and the rule for compression, and notes the largest cycle on the way."""

    def __init__(self, draft: Draft, detail: Detail, loading: Loading, factors: dict[str, float]) -> None:
        self._draft, self._loading, self._factors = draft, loading, factors
        self._share = _compression_share(draft, detail)
        self._example = (0.0, 0.0)  # the tensile and the compressive part of the largest effective range
        self.largest = 0.0
        """At the detail, before compression is reduced."""

    def __iter__(self) -> Iterator[tuple[Floats, Floats]]:
        """Effective ranges in MPa, and their counts."""
        factor = math.prod(self._factors.values())
        for piece in self._loading.pieces:
            occurs = piece.counts > 0
            if not occurs.any():
                continue
            with np.errstate(over="ignore", invalid="ignore"):
                ranges, counts = (
                    piece.ranges[occurs] * abs(factor),
                    piece.counts[occurs] * self._loading.repeats,
                )
                means = None if piece.means is None else piece.means[occurs] * factor
            if not (top := float(ranges.max())) <= _MAX_RANGE:
                raise self._error(self._too_large(top))
            if not (most := float(counts.max())) <= _MAX_CYCLES:
                raise self._error(f"{num(most)} cycles are beyond any life; check the counts.")
            if means is not None and self._share and not (far := float(abs(means).max())) <= _MAX_RANGE:
                raise self._error(f"A mean of {num(far)} MPa is beyond any metal; give it in MPa.")
            self.largest = max(self.largest, top)
            yield (ranges if self._share is None else self._reduced(ranges, means, self._share)), counts

    def _error(self, message: str) -> KbError:
        kind = self._loading.kind
        return self._draft.error(kind if kind in ("spectrum", "history") else None, message)

    def _too_large(self, size: float) -> str:
        advice = "give stresses in MPa, and each row of a spectrum as [range, count]"
        if "σhs" in self._factors:
            advice = "with `hot_spot`, give the loading in multiples of the reference load"
        return f"A range of {num(size)} MPa is beyond any metal; {advice}."

    def _reduced(self, ranges: Floats, means: Floats | None, share: float) -> Floats:
        if means is None:
            raise self._draft.error(
                "reduce_compression",
                "A range alone does not say how much of it is compression; give `max` and `min`, a history, "
                "or a spectrum with means.",
            )
        compressive = np.clip(ranges / 2 - means, 0, ranges)
        effective: Floats = ranges - compressive + share * compressive
        top = int(effective.argmax())
        if effective[top] > self._example[0] + share * self._example[1]:
            self._example = float(ranges[top] - compressive[top]), float(compressive[top])
        return effective

    def write(self) -> None:
        """The steps for the largest cycle, once all have been read."""
        draft, delta = self._draft, self._draft.delta
        several = self._loading.kind in ("spectrum", "history")
        symbol = f"{delta}max" if several else delta
        formula = numbers = ""
        if self._factors:
            sizes = [abs(value) for value in self._factors.values()]
            formula = "·".join(f"|{name}|" if value < 0 else name for name, value in self._factors.items())
            formula += "·(range of the loading)"
            numbers = "·".join(map(num, (*sizes, self.largest / math.prod(sizes) if self.largest else 0)))
        draft.parts.append(
            Step("Largest range" if several else "Range", symbol, self.largest, "MPa", formula, numbers)
        )
        if self._share is not None:
            tensile, compressive = self._example
            draft.parts.append(
                Step(
                    "Largest effective range" if several else "Effective range",
                    f"{delta}eff",
                    tensile + self._share * compressive,
                    "MPa",
                    formula=f"tensile part + {num(self._share)}·compressive part",
                    numbers=f"{num(tensile)} + {num(self._share)}·{num(compressive)}",
                    clause=rule(draft.case, draft.case.proof.compression, "compression").citation,
                    note=f"Below, {delta} is the effective range of each cycle.",
                )
            )

    def check_against_yield(self) -> None:
        """The limit on the range under frequent loads. It takes the whole range, and no partial factor."""
        draft, fy, frequent = self._draft, self._draft.given.fy, self._draft.block.frequent_range
        limits = rule(draft.case, draft.case.proof.range_limits, "range_limits")
        formula = Formula(getattr(limits, draft.stress))
        what = f"{draft.delta} ≤ {typeset(formula.text)}"
        if fy is None:
            if frequent is not None:
                raise draft.error("frequent_range", f"`frequent_range` is checked by {what}; add `fy`.")
            draft.left_out.append(f"The limit {what} is not checked: give `fy`.")
            return
        limit, clause = float(formula.evaluate({"fy": fy})), limits.citation
        if frequent is None and self._loading.kind == "equivalent" and self.largest <= limit:
            draft.left_out.append(f"The limit {what} is not checked: give `frequent_range`.")
            return
        numbers = typeset(formula.filled({"fy": fy}))
        note = "" if frequent is not None else "The largest range stands for the one under frequent loads."
        size = self.largest if frequent is None else frequent
        draft.parts += [
            Step(
                "Limit from yielding",
                f"{draft.delta}lim",
                limit,
                "MPa",
                typeset(formula.text),
                numbers,
                clause,
            ),
            Step(
                "Range under frequent loads", draft.delta, size, "MPa", clause=clause, limit=limit, note=note
            ),
        ]


def _compression_share(draft: Draft, detail: Detail) -> float | None:
    if (ground := draft.block.reduce_compression) is None:
        return None
    of_welds = [f"`{key}` is for" for key in ("hot_spot", "cab", "k1") if getattr(draft.block, key)]
    if ground == "unwelded" and (detail.welded or of_welds):
        subject = f"{detail.record} is" if detail.welded else of_welds[0]
        raise draft.error(
            "reduce_compression",
            f"{subject} a welded detail, and as welded it bears its whole range; "
            "give 'stress-relieved' if it is, or leave out `reduce_compression`.",
        )
    draft.assumptions.append(f"The detail is {ground}, and the mean stresses include the permanent loads.")
    return rule(draft.case, draft.case.proof.compression, "compression").value

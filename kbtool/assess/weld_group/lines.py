"""Welds as lines in the y-z plane: their section values, and the elastic force per unit length."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from kbtool.schema.weld_group import Segment

Array = NDArray[np.float64]
# Ends this close, in mm, are the same point.
TOUCHING = 0.01
# A group whose lesser principal inertia is below this share of the greater lies on one line.
_FLAT = 1e-9


@dataclass(frozen=True, eq=False)
class Lines:
    """A group of straight welds, per unit of throat. Lengths are in mm."""

    ends: Array
    """[segment, start or end, y or z], from the centroid."""
    centroid: Array
    length: float
    i_y: float
    """∫z² ds."""
    i_z: float
    """∫y² ds."""
    i_yz: float

    @classmethod
    def of(cls, segments: Sequence[Segment]) -> "Lines":
        """The section values of `segments`, none of which has zero length."""
        ends = np.array([(segment.start, segment.end) for segment in segments], dtype=np.float64)
        spans = ends[:, 1] - ends[:, 0]
        lengths = np.hypot(*spans.T)
        centroid = lengths @ ends.mean(axis=1) / lengths.sum()
        middles = ends.mean(axis=1) - centroid
        second = (middles.T * lengths) @ middles + (spans.T * lengths) @ spans / 12
        i_y, i_z, i_yz = (float(second[at]) for at in ((1, 1), (0, 0), (0, 1)))
        return cls(ends - centroid, centroid, float(lengths.sum()), i_y, i_z, i_yz)

    @property
    def i_p(self) -> float:
        """The polar inertia."""
        return self.i_y + self.i_z

    @property
    def extent(self) -> float:
        """The greatest distance between two points of the group."""
        points = self.ends.reshape(-1, 2)
        return float(np.linalg.norm(points[:, None] - points, axis=2).max())

    @property
    def straight(self) -> bool:
        """Whether all the welds lie on one line."""
        lesser, greater = np.linalg.eigvalsh(self._inertia)
        return bool(lesser <= _FLAT * greater)

    @property
    def _inertia(self) -> Array:
        return np.array([[self.i_z, self.i_yz], [self.i_yz, self.i_y]])

    def bending(self, moment: Array) -> Array:
        """How Fx grows along y and along z, in N/mm², under [Mx, My, Mz] in Nmm."""
        return np.asarray(np.linalg.pinv(self._inertia, _FLAT) @ (-moment[2], moment[1]), dtype=np.float64)

    def unresisted(self, moment: Array) -> float:
        """The moment about the line of a straight group, in Nmm, which lines cannot carry."""
        if not self.straight:
            return 0.0
        return float(np.linalg.norm(self._inertia @ self.bending(moment) - (-moment[2], moment[1])))

    def forces(self, force: Array, moment: Array) -> Array:
        """[segment, end, x y or z] in N/mm, under a force in N and a moment in Nmm at the centroid."""
        y, z = self.ends[..., 0], self.ends[..., 1]
        twist = moment[0] / self.i_p
        parts = np.stack([self.ends @ self.bending(moment), -twist * z, twist * y], axis=-1)
        return force / self.length + parts


def overlap(first: Segment, second: Segment) -> float:
    """The length over which two segments lie on each other."""
    length = math.dist(first.start, first.end)
    (start, start_off), (end, end_off) = _beside(first, second.start), _beside(first, second.end)
    if max(start_off, end_off) > TOUCHING:
        return 0.0
    shared = min(length, max(start, end)) - max(0, min(start, end))
    return shared if shared > TOUCHING else 0.0


def face_each_other(first: Segment, second: Segment) -> bool:
    """Whether two segments on one line are stated to be the fillets on its two sides."""
    if first.side is None or second.side is None:
        return False
    same_way = _beside(first, second.end)[0] > _beside(first, second.start)[0]
    return (first.side != second.side) == same_way


def shortest_run(segments: Sequence[Segment]) -> float:
    """The length of the shortest weld, where segments that meet at their ends form one weld."""
    run_of = list(range(len(segments)))
    lengths = [math.dist(segment.start, segment.end) for segment in segments]
    for (i, first), (j, second) in combinations(enumerate(segments), 2):
        gaps = (math.dist(a, b) for a in (first.start, first.end) for b in (second.start, second.end))
        if min(gaps) <= TOUCHING and not overlap(first, second):
            run_of = [run_of[i] if run == run_of[j] else run for run in run_of]
    totals = dict.fromkeys(run_of, 0.0)
    for run, length in zip(run_of, lengths, strict=True):
        totals[run] += length
    for (i, first), (j, second) in combinations(enumerate(segments), 2):
        if run_of[i] == run_of[j]:
            totals[run_of[i]] -= overlap(first, second)
    return min(totals.values())


def _beside(segment: Segment, point: tuple[float, float]) -> tuple[float, float]:
    """How far `point` lies along the segment's line from its start, and how far off that line."""
    length = math.dist(segment.start, segment.end)
    along_y, along_z = ((end - start) / length for start, end in zip(segment.start, segment.end, strict=True))
    y, z = point[0] - segment.start[0], point[1] - segment.start[1]
    return y * along_y + z * along_z, abs(z * along_y - y * along_z)

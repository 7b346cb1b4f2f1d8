"""What the checks find, before it is put into words."""

from __future__ import annotations

from dataclasses import dataclass

from areamethod.checking.judging.phrases import PHRASES


@dataclass(frozen=True)
class Difference:
    """`case` is a key of the catalogue of phrases. Places are shares of the beam's length.

    `sense` is the sign, in the data, of what belongs there: a value, a jump, a rise or a bulge. `drawn_at` is where
    the student put a zero or a peak that belongs at `due_at`; on a printed scale, the two are values. A `borderline`
    difference is more likely a mistake than not, but a hand's wobble could have made it.
    """

    case: str
    start: float
    end: float
    sense: int = 0
    drawn_at: float | None = None
    due_at: float | None = None
    borderline: bool = False

    @property
    def kind(self) -> str:
        return PHRASES[self.case].kind

    @property
    def width(self) -> float:
        return self.end - self.start

    def meets(self, other: Difference, margin: float = 0.0) -> bool:
        """Whether the two share more than an end, or one is a point on the other."""
        shared = min(self.end, other.end) - max(self.start, other.start) + margin
        return shared > 1e-6 or (shared > -1e-6 and not (self.width and other.width))


def sign(value: float) -> int:
    return 1 if value > 0 else -1 if value < 0 else 0

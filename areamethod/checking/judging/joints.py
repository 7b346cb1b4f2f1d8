"""At each key point: the jump and its direction, the corner, and zero at hinges and ends."""

from __future__ import annotations

from collections.abc import Iterator
from math import atan, degrees
from typing import NamedTuple

from areamethod.checking.judging.comparison import NICK, Comparison, Line
from areamethod.checking.judging.curve import between
from areamethod.checking.judging.differences import Difference, sign
from areamethod.checking.judging.target import NOTHING, Joint, Stretch

_AXIS = Line(0.0, 0.0)
_HINGE_REACH = 0.03


class Meeting(NamedTuple):
    """A joint with the stretches either side (None beyond an end) and the lines drawn for them."""

    joint: Joint
    before: Stretch | None
    after: Stretch | None
    left: Line
    right: Line

    def difference(self, case: str, sense: float = 0.0) -> Difference:
        return Difference(case, self.joint.start, self.joint.end, sign(sense))


def joint_differences(comparison: Comparison) -> Iterator[Difference]:
    stretches = [None, *comparison.target.stretches, None]
    for joint, before, after in zip(comparison.target.joints, stretches, stretches[1:], strict=False):
        left = comparison.arm(before, at_end=True) if before else _AXIS
        right = comparison.arm(after, at_end=False) if after else _AXIS
        if left and right and (before or after):
            meeting = Meeting(joint, before, after, left, right)
            found = _inner(comparison, meeting) if before and after else _end(comparison, meeting)
            yield from filter(None, found)
    if abs(comparison.curve.loose_end) > 0.2 * comparison.height + comparison.slack:
        yield Difference("does-not-close", 1.0, 1.0)


def _inner(comparison: Comparison, meeting: Meeting) -> list[Difference | None]:
    jump = _jump(comparison, meeting)
    if jump or meeting.joint.crowded or abs(meeting.joint.jump) > NOTHING:
        return [jump]
    return [_hinge(comparison, meeting), _corner(comparison, meeting)]


def _end(comparison: Comparison, meeting: Meeting) -> list[Difference | None]:
    joint = meeting.joint
    due, line = (joint.left, meeting.left) if meeting.before else (joint.right, meeting.right)
    if joint.crowded:
        return []
    if abs(due) > NOTHING:
        size = abs(due) * comparison.scale
        missing = size > 1.7 * comparison.slack and abs(line.height) < min(0.2 * size, comparison.slack)
        return [meeting.difference("starts-from-zero", joint.jump) if missing else None]
    # A line that stops short of the end may still be heading for zero there.
    short = 0.004 if comparison.risers_at(joint) else abs(comparison.drawn(joint.x) - joint.x) + NICK
    off = abs(line.height) - abs(line.slope) * short
    return [meeting.difference("end-not-zero") if off > 1.4 * comparison.slack else None]


def _jump(comparison: Comparison, meeting: Meeting) -> Difference | None:
    joint, slack = meeting.joint, comparison.slack
    due, step = abs(joint.jump) * comparison.scale, meeting.right.height - meeting.left.height
    leap = sum(riser.rise for riser in comparison.risers_at(joint))
    if joint.crowded:
        backwards = due > 3 * slack and step * sign(joint.jump) < -2 * slack
        return meeting.difference("jumps-backwards", joint.jump) if backwards else None
    if abs(joint.jump) <= NOTHING:
        extra = abs(leap) > 1.6 * slack and step / leap > 0.6
        return meeting.difference("extra-jump") if extra else None
    leap, step = leap * sign(joint.jump), step * sign(joint.jump)
    if max(leap, step) < -slack and due - max(leap, step) > 2 * slack:
        return meeting.difference("jumps-backwards", joint.jump)
    if due > 1.3 * slack and leap < min(0.25 * due, slack) and step < 0.35 * due:
        return meeting.difference("no-jump", joint.jump)
    return None


def _hinge(comparison: Comparison, meeting: Meeting) -> Difference | None:
    if not meeting.joint.hinge:
        return None
    x, here = meeting.joint.x, comparison.drawn(meeting.joint.x)
    near = comparison.curve.y[between(min(here, x - _HINGE_REACH), max(here, x + _HINGE_REACH))]
    off = max(near.min(), -near.max())
    return meeting.difference("hinge-not-zero") if off > comparison.slack else None


def _turn(first: float, second: float) -> float:
    return degrees(atan(second) - atan(first))


def _corner(comparison: Comparison, meeting: Meeting) -> Difference | None:
    joint, before, after = meeting[:3]
    if not before or not after or before not in comparison.strokes or after not in comparison.strokes:
        return None
    slopes = before.slope(joint.x) * comparison.scale, after.slope(joint.x) * comparison.scale
    spacing = comparison.curve.spacing
    skip = max(NICK, spacing) if spacing < 0.05 else NICK
    left, right = comparison.arm(before, True, skip), comparison.arm(after, False, skip)
    if left is None or right is None or min(before.width, after.width) < 0.06:
        return None
    due, drawn = _turn(*slopes), _turn(left.slope, right.slope)
    if abs(slopes[1] - slopes[0]) <= NOTHING:
        # Heights out of scale bend a smooth join by themselves, but never turn the line back.
        turns_back = left.slope * right.slope < 0 and min(abs(left.slope), abs(right.slope)) > 0.15
        sharp = spacing < 0.05 and abs(drawn) > (40 if turns_back else 55) + 2000 * comparison.wobble
        return meeting.difference("extra-corner") if sharp else None
    if comparison.target.name != "M" or abs(due) < 20 + 2000 * comparison.wobble or drawn / due > 0.45:
        return None
    if slopes[0] * slopes[1] < 0:
        return _rounded(comparison, meeting, before, after, (right.slope - left.slope) / (slopes[1] - slopes[0]))
    return _run_through(comparison, meeting, before, after, drawn / due)


def _rounded(
    comparison: Comparison, meeting: Meeting, before: Stretch, after: Stretch, share: float
) -> Difference | None:
    """A peak under a force, drawn as a hump. `share` is how much of the due change of slope was drawn at the point."""
    first, second = comparison.strokes[before], comparison.strokes[after]
    chords = second.rise / second.width - first.rise / first.width
    sense = sign(after.slope(meeting.joint.x))
    sharpness = (meeting.right.slope - meeting.left.slope) / chords if chords * sense > 0 else 1.0
    peaked = min(-first.rise * sense, second.rise * sense) > 2 * comparison.slack
    return meeting.difference("rounded") if peaked and share < 0.45 and -0.2 < sharpness < 0.4 else None


def _run_through(
    comparison: Comparison, meeting: Meeting, before: Stretch, after: Stretch, share: float
) -> Difference | None:
    """No corner, or a backward one, under a force. Heights out of scale can hide a slight one."""
    x = meeting.joint.x
    first, second = comparison.strokes[before], comparison.strokes[after]
    change = after.slope(x) - before.slope(x)
    standing_out = abs(change) * before.width * after.width / (before.width + after.width)
    chords = (second.rise / second.width - first.rise / first.width) / comparison.scale
    due_chords = sum(k * (s.value(s.end) - s.value(s.start)) / s.width for k, s in ((-1, before), (1, after)))
    lost = (due_chords - chords) / change
    if share < 0.2 and lost > 0.7 and standing_out > 0.15 + 1.5 * comparison.out_of_scale:
        return meeting.difference("no-corner", change)
    return None

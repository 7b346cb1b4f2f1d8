"""Labels stood on end in a row above or below a busy panel, as a draughtsman does when there is no other room.

A rail keeps its labels in the order of their anchors, so that no two leaders cross.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from areamethod.drawing.labels import Box, Content, Label, Spot, beside, in_a_row
from areamethod.drawing.primitives import Group, Point

_PITCH = 1.6
_ELBOW = 3.0


def railed(labels: Sequence[Label], bounds: Box) -> list[tuple[Label, Spot, list[Point]]]:
    """Each label's spot and leader. `bounds` holds all that is drawn. Areas that find no room are left out."""
    rails: dict[int, list[Label]] = {1: [], -1: []}
    room = dict.fromkeys(rails, bounds.right - bounds.left)
    if sum(label.content.height + _PITCH for label in labels) > sum(room.values()) - 12:
        labels = _piece_by_piece(labels)
    for label in sorted(labels, key=lambda label: label.rank):
        side = next((side for side in (label.rail, -label.rail) if room[side] >= label.content.height + _PITCH), 0)
        if side:
            rails[side].append(label)
            room[side] -= label.content.height + _PITCH
    return [placed for side, row in rails.items() for placed in _rail(row, side, bounds)]


def _piece_by_piece(labels: Sequence[Label]) -> list[Label]:
    joined: list[Label] = []
    for label in labels:
        if joined and label.piece is not None and joined[-1].piece == label.piece:
            first = joined[-1]
            joined[-1] = replace(first, content=beside(first.content, label.content), tags=first.tags + label.tags)
        else:
            joined.append(label)
    return joined


def _rail(labels: list[Label], side: int, bounds: Box) -> list[tuple[Label, Spot, list[Point]]]:
    row = sorted(
        (replace(label, anchor=label.foot or label.anchor) for label in labels), key=lambda label: label.anchor[0]
    )
    widths = [label.content.height for label in row]
    edges = in_a_row([label.anchor[0] for label in row], widths, bounds.left, bounds.right, _PITCH)
    shifts = [abs(edge + width / 2 - label.anchor[0]) for label, edge, width in zip(row, edges, widths, strict=True)]
    elbow = (bounds.top if side > 0 else bounds.bottom) + side * _ELBOW
    base = elbow + side * min(24.0, 3.0 + 0.45 * max(shifts, default=0.0))
    placed = []
    for label, edge in zip(row, edges, strict=True):
        items, length, width = label.content
        upright = Content([Group(items, width, 0.0, turned=True)], width, length)
        spot = Spot(edge, base + 1.5 if side > 0 else base - 1.5 - length, upright)
        placed.append((label, spot, [label.anchor, (label.anchor[0], elbow), (edge + width / 2, base)]))
    return placed

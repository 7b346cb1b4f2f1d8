"""Tell ink from paper, shadow and ruling in the strip round one diagram.

A strip is the picture turned and scaled so that the beam is `LENGTH` pixels long and starts at column `MARGIN`.
Every distance in the tracer is in these pixels: on a worksheet one is about a quarter of a millimetre.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from areamethod.checking.picture.arrays import Array, Image, sample, square

LENGTH = 600
MARGIN = 27
WIDTH = LENGTH + 2 * MARGIN + 1
BEAM = slice(MARGIN, MARGIN + LENGTH + 1)

_BROADEST_PEN = 17
_FAINTEST = 0.05
_DARKEST_RULING = 0.5


@dataclass(frozen=True)
class Ink:
    """`darkness` runs from 0 for paper to 1 for black, and `mask` is 1 on strokes. The axis is level, on row `axis`.

    `usable` is 1 where the picture reaches. A `printed` strip is a worksheet's, which holds one diagram and no more.
    """

    darkness: Array
    mask: Array
    axis: int
    threshold: float
    usable: Array
    printed: bool

    @cached_property
    def on_axis(self) -> Array:
        """The columns in which the axis is drawn over. A printed axis shows its own weight where it passes the beam."""
        mass = cv2.blur(self.darkness[self.axis - 4 : self.axis + 5].sum(axis=0)[None], (3, 1))
        mass = cv2.blur(cv2.morphologyEx(mass, cv2.MORPH_OPEN, np.ones((1, 13), np.uint8)), (7, 1))[0]
        if self.printed:
            return np.asarray(mass > 1.4 * np.percentile(mass[MARGIN - 13 : MARGIN + LENGTH + 14], 2) + 0.05)
        return np.asarray(mass > 1.6 * np.percentile(mass[BEAM], 20) + 0.05)


def find_ink(strip: Image, usable: Array, axis: int, *, printed: bool) -> Ink:
    """The ink of a strip, levelled on the line that lies on or near row `axis`."""
    coloured, grey = _darkness(strip)
    darkness = _without_ruling(coloured * usable)
    if not printed:
        # Ruling is mostly coloured, so a pencil line no darker than it still stands out in grey.
        darkness = np.maximum(darkness, _without_ruling(grey * usable))
    threshold = _threshold(darkness[usable > 0])
    drift = _axis_drift(darkness, axis, 4 if printed else 12, threshold)
    columns, rows = np.meshgrid(np.arange(WIDTH, dtype=np.float32), np.arange(len(darkness), dtype=np.float32))
    darkness = cv2.remap(darkness, columns, rows + drift.astype(np.float32), cv2.INTER_LINEAR)
    return Ink(darkness, _strokes(darkness, threshold), axis, threshold, usable, printed)


def _darkness(strip: Image) -> Array:
    """How much darker than the paper round it each pixel is: in the colour where that shows most, and least."""
    smooth = cv2.GaussianBlur(strip, (0, 0), 0.7)
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, square(_BROADEST_PEN))
    red, green, blue = cv2.split((paper - smooth) / (paper + np.float32(4)))
    both = np.stack((np.maximum(np.maximum(red, green), blue), np.minimum(np.minimum(red, green), blue)))
    return np.asarray(np.maximum(both - np.median(both[:, ::5, ::5], axis=(1, 2), keepdims=True), 0))


def _without_ruling(darkness: Array) -> Array:
    level = _level_ruling(darkness)
    upright = _level_ruling(np.ascontiguousarray(darkness.T)).T
    return np.asarray(np.maximum(darkness - np.maximum(level, upright) - 0.5 * np.minimum(level, upright), 0))


def _level_ruling(darkness: Array) -> Array:
    """The darkness owed to level printed lines: those no darker than the many that cross the whole strip."""
    dotted = cv2.morphologyEx(darkness, cv2.MORPH_CLOSE, np.ones((1, 5), np.uint8))
    lines = cv2.morphologyEx(cv2.blur(dotted, (7, 1)), cv2.MORPH_OPEN, np.ones((1, 19), np.uint8))
    some = lines[:, ::8]
    peaks = np.where((some[1:-1] > some[:-2]) & (some[1:-1] >= some[2:]), some[1:-1], 0)
    many = max(4, len(darkness) // 75)
    if len(peaks) <= many:
        return np.zeros_like(darkness)
    printed = min(float(np.percentile(np.sort(peaks, axis=0)[-many], 30)) * 1.3, _DARKEST_RULING)
    darkest_near = cv2.dilate(lines, np.ones((3, 1), np.uint8))
    share = np.clip((1.5 * printed - darkest_near) / (0.5 * printed + 1e-6), 0, 1)
    return np.asarray(1.3 * lines * share, np.float32)


def _threshold(darkness: Array) -> float:
    """The least darkness that stands clear of the paper's grain."""
    return max(_FAINTEST, 3.2 * float(np.percentile(darkness[::5], 75))) if darkness.size else 1.0


def _strokes(darkness: Array, threshold: float) -> Array:
    """Each stroke out to about half its own darkness, so that a blurred pen is no wider than a sharp one."""
    found = ((darkness > threshold) & (darkness > 0.45 * cv2.dilate(darkness, square(5)))).astype(np.uint8)
    count, labels, stats, _ = cv2.connectedComponentsWithStats(found)
    sure = np.bincount(labels[darkness > 1.7 * threshold], minlength=count) >= 3
    keep = sure & (np.maximum(stats[:, cv2.CC_STAT_WIDTH], stats[:, cv2.CC_STAT_HEIGHT]) >= 7)
    keep[0] = False
    mask = keep[labels].astype(np.uint8)
    _, holes, stats, _ = cv2.connectedComponentsWithStats(1 - mask, connectivity=4)
    mask[(stats[:, cv2.CC_STAT_AREA] <= 6)[holes]] = 1
    return mask


def _axis_drift(darkness: Array, axis: int, reach: int, threshold: float) -> Array:
    """Follow the axis: the best inked straight line near the given one, then its gentle bends."""
    columns = np.arange(WIDTH)
    along = (columns - MARGIN) / LENGTH
    ends = np.arange(-reach, reach + 1.0)
    lines = np.array([(left, right) for left in ends for right in ends])
    rows = axis + lines[:, :1] + (lines[:, 1:] - lines[:, :1]) * along[BEAM][::6]
    under = sample(darkness, np.stack(np.broadcast_arrays(columns[BEAM][::6], rows), axis=-1))
    # Capped, so that a heavy stroke along part of the beam counts for less than a light line along all of it.
    inked = np.minimum(under / (3 * threshold), 1).mean(axis=1) + 0.1 * np.median(under, axis=1)
    best = int(np.argmax(inked - 0.004 * np.abs(lines).sum(axis=1)))
    if inked[best] < 0.45:
        return np.zeros(WIDTH)
    drift = lines[best, 0] + (lines[best, 1] - lines[best, 0]) * along
    across = np.arange(-4.0, 5.0)[:, None]
    for _ in range(3):
        profile = sample(darkness, np.stack(np.broadcast_arrays(columns, axis + drift + across), axis=-1)) ** 2
        mass = profile.sum(axis=0) + 1e-9
        typical = np.percentile(mass[BEAM], 35)
        alone = (mass > 0.3 * typical) & (mass < 2 * typical)
        if alone.sum() < LENGTH / 5:
            break
        offset = (profile * across).sum(axis=0) / mass
        weight = alone / (1 + offset**2)
        drift = drift + _spread(offset * weight) / (_spread(weight) + 0.05)
    return np.asarray(drift)


def _spread(values: Array) -> Array:
    return cv2.GaussianBlur(values[None, :], (0, 0), 25).ravel()

"""The figure's geometry, held to the statics of beams worked by hand."""

from itertools import pairwise

import pytest
import shapely

from areamethod import Style, load_style, solve
from areamethod.drawing.figure import Figure, diagram_figure
from areamethod.drawing.primitives import Circle, Group, Path, Text
from areamethod.working.markup import plain
from areamethod.working.voice import Voice
from tests.validation.beams import random_problem
from tests.validation.known import CASES

OVERHANG = solve(CASES["overhang"].problem)


def whole_figure(solution):
    return Figure(Voice(solution, Style()), 510).fitted(None)


def flattened(items, dx=0.0, dy=0.0):
    for item in items:
        if not isinstance(item, Group):
            yield item, dx, dy
        elif not item.turned:
            yield from flattened(item.items, dx + item.dx, dy + item.dy)


def axis_and_curve(drawing):
    paths = [
        (i, [(x + dx, y + dy) for x, y in i.points]) for i, dx, dy in flattened(drawing.items) if isinstance(i, Path)
    ]
    curve = next(points for path, points in paths if path.width == 1.35)
    return curve[0][1], curve


def test_every_key_value_is_written():
    words = [plain(i.text) for i, *_ in flattened(whole_figure(OVERHANG).items) if isinstance(i, Text)]
    for wanted in ("−2", "+6.5", "−5.5", "max +5.042", "2.167 m", "contraflexure, x = 1.333 m", "R_B = 8.5"):
        assert wanted in words
    assert {"I", "II", "III", "IV", "−12", "+7.042", "−5.042", "0°", "1°", "2°", "1 m", "4 m", *"ABCDE"} <= set(words)


def test_jumps_are_truly_vertical_and_to_scale():
    axis, curve = axis_and_curve(diagram_figure(OVERHANG, Style(), "V", 600, 100, 500, 120))
    jumps = [(x0, round(y1 - y0, 6)) for (x0, y0), (x1, y1) in pairwise(curve) if x0 == x1 and abs(y1 - y0) > 1e-9]
    assert jumps == [(100, -20), (180, 85), (500, 55)]  # 12 kN of range on 120 points
    assert curve[-1][1] == axis


@pytest.mark.parametrize(("style", "side"), [(Style(), 1), (load_style("continental"), -1)])
def test_the_style_decides_the_side_of_sagging(style, side):
    axis, curve = axis_and_curve(diagram_figure(OVERHANG, style, "M", 600, 100, 500, 120))
    assert (max(curve, key=lambda point: abs(point[1] - axis))[1] - axis) * side > 0


@pytest.mark.parametrize("seed", range(25))
def test_a_circled_sign_stands_in_a_region_of_that_sign(seed):
    solution = solve(CASES["hinged"].problem if seed == 0 else random_problem(seed))
    drawing = diagram_figure(solution, load_style("continental"), "M", 600, 100, 500, 120)
    items = list(flattened(drawing.items))
    axis, curve = axis_and_curve(drawing)
    rings = [index for index, (item, *_) in enumerate(items) if isinstance(item, Circle) and item.radius == 5]
    assert rings or seed
    for index in rings:
        ring, dx, dy = items[index]
        strokes = [item for item, x, y in items[index + 1 : index + 3] if isinstance(item, Path) and (x, y) == (dx, dy)]
        assert (len(strokes) == 2) == (ring.y + dy < axis)  # plus is drawn below, on the tension side
        assert shapely.make_valid(shapely.Polygon(curve)).contains(shapely.Point(ring.x + dx, ring.y + dy))


def test_a_parabolic_shape_has_its_flat_end_marked():
    drawing = whole_figure(solve(CASES["triangular-header"].problem))
    assert [item.text for item, *_ in flattened(drawing.items) if isinstance(item, Text)].count("flat") == 2

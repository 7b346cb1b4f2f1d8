from fractions import Fraction as F

import pytest

from areamethod.model.beam import Beam, Stiffness, Support
from areamethod.model.errors import Fault, InputError
from areamethod.model.loads import Couple, DistributedLoad, Force
from areamethod.model.polynomial import Polynomial
from areamethod.model.problem import Origin, Problem

PIN, WALL = Support("pin", F(0)), Support("fixed", F(2))


@pytest.mark.parametrize(
    ("direction", "angle", "fx", "fy"),
    [
        ("down", None, 0, -10),
        ("up", None, 0, 10),
        ("left", None, -10, 0),
        ("right", None, 10, 0),
        ("down-left", F(30), -(75**0.5), -5),
        ("down-right", F(60), 5, -(75**0.5)),
        ("up-left", F(90), 0, 10),
        ("up-right", F(30), 75**0.5, 5),
    ],
)
def test_a_force_is_resolved_from_the_beams_axis(direction, angle, fx, fy):
    force = Force(F(0), F(10), direction, angle)
    assert (float(force.fx), float(force.fy)) == pytest.approx((fx, fy))


def test_a_push_to_the_right_above_the_axis_turns_clockwise():
    assert Force(F(0), F(5), "right", arm=F(2)).moment == -10


@pytest.mark.parametrize(("direction", "angle"), [("aside", None), ("up-left", None), ("up", F(5)), ("up-left", F(91))])
def test_direction_and_angle_must_fit(direction, angle):
    with pytest.raises(InputError):
        Force(F(0), F(1), direction, angle)


def test_stations_are_the_problems_own_points():
    loads = (Force(F(5), F(1)), DistributedLoad(F(1), F(5), Polynomial([1])))
    stiffness = (Stiffness(F(4), F(6), F(1)), Stiffness(F(0), F(4), F(2)))
    assert Beam(F(6), (WALL,), loads, (F(3),), stiffness).stations == (0, 1, 2, 3, 4, 5, 6)


@pytest.mark.parametrize(
    ("parts", "field"),
    [
        ({"length": F(0)}, ("length",)),
        ({"supports": (PIN, Support("roller", F(7)))}, ("supports", 1)),
        ({"supports": (PIN, PIN)}, ("supports", 1)),
        ({"supports": (WALL,), "hinges": (F(2),)}, ("supports", 0)),
        ({"hinges": (F(6),)}, ("hinges", 0)),
        ({"hinges": (F(3), F(3))}, ("hinges", 1)),
        ({"loads": (Force(F(-1), F(1)),)}, ("loads", 0, "at")),
        ({"loads": (DistributedLoad(F(1), F(7), Polynomial([1])),)}, ("loads", 0, "to")),
        ({"hinges": (F(3),), "loads": (Couple(F(3), F(1)),)}, ("loads", 0, "at")),
        ({"hinges": (F(3),), "loads": (Force(F(3), F(1), "left", arm=F(1)),)}, ("loads", 0, "at")),
        ({"stiffness": (Stiffness(F(0), F(4), F(1)),)}, ("EI",)),
        ({"stiffness": (Stiffness(F(0), F(4), F(1)), Stiffness(F(3), F(6), F(1)))}, ("EI", 1)),
        ({"stiffness": (Stiffness(F(0), F(6), F(-1)),)}, ("EI", 0)),
    ],
)
def test_a_beam_is_valid_once_built(parts, field):
    with pytest.raises(InputError) as refusal:
        Beam(**{"length": F(6), "supports": (PIN,), **parts})
    assert [fault.field for fault in refusal.value.faults] == [field]


def test_names_must_be_on_the_beam_and_apart():
    with pytest.raises(InputError) as refusal:
        Problem(Beam(F(6), (WALL,)), names=(("A", F(0)), ("B", F(0)), ("C", F(7))))
    assert [fault.field for fault in refusal.value.faults] == [("names", "B"), ("names", "C")]


def test_a_fault_takes_the_line_of_the_nearest_field_that_holds_it():
    origin = Origin("beam.yaml", {("loads",): 4, ("loads", 1): 6})
    places = [str(origin.locate(Fault("bad", field))) for field in [("loads", 1, "at"), ("loads", 0), ("EI",)]]
    assert places == ["beam.yaml, line 6: bad", "beam.yaml, line 4: bad", "beam.yaml: bad"]

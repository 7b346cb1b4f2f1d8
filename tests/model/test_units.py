import pytest

from areamethod.model.errors import InputError
from areamethod.model.units import INTENSITY, MOMENT, STRESS, Units


@pytest.mark.parametrize(
    ("units", "dimension", "in_si"),
    [
        (Units("lb", "ft"), MOMENT, 1.355818),
        (Units("lb", "in"), STRESS, 6894.757),
        (Units("kip", "ft"), INTENSITY, 14593.90),
    ],
)
def test_the_usual_conversion_factors(units, dimension, in_si):
    assert float(units.size(dimension)) == pytest.approx(in_si, rel=1e-6)


@pytest.mark.parametrize(
    ("units", "name", "pascals"),
    [(Units("kgf", "cm"), "MPa", 1e6), (Units("kip", "ft"), "ksi", 6894757), (Units("lb", "ft"), "psi", 6894.757)],
)
def test_sections_are_worked_in_the_unit_of_stress(units, name, pascals):
    assert units.stress_unit == name
    assert float(units.for_sections.size(STRESS)) == pytest.approx(pascals, rel=1e-6)


def test_an_unknown_unit_is_refused():
    with pytest.raises(InputError, match="kg"):
        Units("kg", "m")

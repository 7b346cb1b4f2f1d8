import pytest

from areamethod.model.style import Style


@pytest.mark.parametrize(
    ("style", "signs", "ups"),
    [
        (Style(), [1, 1, 1], [1, 1, 1]),
        (Style(shear_sign=-1), [-1, 1, 1], [-1, 1, 1]),
        (Style(moment_on_tension_side=True), [1, 1, 1], [1, -1, 1]),
    ],
)
def test_the_tension_side_turns_the_drawing_and_the_shear_sign_turns_the_numbers_too(style, signs, ups):
    assert [style.sign(diagram) for diagram in "VMN"] == signs
    assert [style.up(diagram) for diagram in "VMN"] == ups

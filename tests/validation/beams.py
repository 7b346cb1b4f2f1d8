"""Seeded random beams. Everything stands on a coarse grid, so loads often meet supports, hinges and each other."""

import random
from fractions import Fraction

from areamethod.files.numerals import exact_text
from areamethod.files.problems import parse_problem
from areamethod.files.writing import dump_document
from tests.validation.stiffness import Unstable, analyse

KINDS = ("determinate", "indeterminate", "any")
LOAD_KINDS = ("point", "inclined", "bracket", "couple", "uniform", "linear", "parabolic", "polynomial")
UNITS = ("kN, m", "kN, m", "N, m", "kip, ft", "lb, in")


def random_problem(seed, kind="determinate", **options):
    return parse_problem(random_problem_text(seed, kind, **options), f"{kind}-{seed}.yaml")


def random_problem_text(seed, kind="determinate", *, stiffness=False, most_loads=5, load_kinds=LOAD_KINDS):
    """A problem file. A beam of the kind "any" is often a mechanism; the other two are always stable."""
    chance = random.Random(f"{kind} {seed}")
    while True:
        step = chance.choice([Fraction(1), Fraction(1), Fraction(1, 2), Fraction(3, 4), Fraction(6, 5)])
        grid = [exact_text(step * n) for n in range(chance.randint(4, 12) + 1)]
        hinges = _some(chance, grid[1:-1], chance.choice([0, 0, 0, 1, 1, 2, 3]))
        extra = {"determinate": 0, "indeterminate": chance.randint(1, 3), "any": chance.randint(-1, 1)}[kind]
        supports = _supports(chance, grid, hinges, 2 + len(hinges) + extra)
        if supports is None:
            continue
        loads = [_load(chance, chance.choice(load_kinds), grid, hinges) for _ in range(chance.randint(1, most_loads))]
        data = {"title": f"Random beam {seed}", "units": chance.choice(UNITS), "length": grid[-1]}
        data |= {"supports": supports, "hinges": hinges, "loads": loads}
        text = dump_document(data | ({"EI": _stiffness(chance, grid)} if stiffness else {}))
        if kind == "any" or _is_sound(parse_problem(text).beam, kind):
            return text


def _is_sound(beam, kind):
    try:
        analyse(beam)
    except Unstable:
        return False
    holding = sum(support.kind != "roller" for support in beam.supports)
    return kind == "indeterminate" or holding < 2 or not any(force.fx for force in beam.forces)


def _some(chance, places, count):
    return sorted(chance.sample(places, min(count, len(places))), key=Fraction)


def _supports(chance, grid, hinges, restraints):
    """Supports that give just this many restraints across the beam, or None if the grid has no room for them."""
    supports = {}
    while restraints:
        free = [x for x in grid + [grid[0], grid[-1]] * 3 if x not in supports]
        if not free:
            return None
        at = chance.choice(free)
        fixed = restraints > 1 and at not in hinges and chance.random() < (0.35 if at in (grid[0], grid[-1]) else 0.1)
        supports[at] = "fixed" if fixed else "pin" if chance.random() < (0.15 if supports else 0.9) else "roller"
        restraints -= 1 + fixed
    return [{kind: at} for at, kind in supports.items()]


def _load(chance, kind, grid, hinges):
    def size(zeros=0):
        return chance.choice(["0"] * zeros + ["1", "2", "3", "4", "6", "10", "12", "25", "2.5", "-2", "-6"])

    off_hinges = chance.choice([x for x in grid if x not in hinges])
    if kind == "point":
        return {"point": size(), "at": chance.choice(grid)}
    if kind == "inclined":
        direction = chance.choice(["down-left", "down-right", "up-left", "up-right"])
        angle = chance.choice(["20", "30", "45", "60"])
        return {"point": size(), "at": chance.choice(grid), "direction": direction, "angle": angle}
    if kind == "bracket":
        direction, arm = chance.choice(["left", "right"]), chance.choice(["0", "0.5", "-0.25"])
        return {"point": size(), "at": off_hinges, "direction": direction, "arm": arm}
    if kind == "couple":
        return {"couple": size(), "at": off_hinges, "direction": chance.choice(["cw", "ccw"])}
    start, end = _some(chance, grid, 2) if chance.random() < 0.75 else (grid[0], grid[-1])
    count = {"uniform": 1, "linear": 2, "parabolic": 3, "polynomial": chance.randint(2, 5)}[kind]
    values = [size(zeros=7) for _ in range(count - 1)]
    values.insert(chance.randrange(count), size())
    if kind == "polynomial":  # scaled so that no power swamps the other loads
        span = exact_text(Fraction(end) - Fraction(start))
        values = [f"{c}/{span}^{power}" if power and c != "0" else c for power, c in enumerate(values)]
    return {kind: values[0] if kind == "uniform" else values, "from": start, "to": end}


def _stiffness(chance, grid):
    steps = [grid[0], *_some(chance, grid[1:-1], chance.choice([0, 0, 1, 2])), grid[-1]]
    values = chance.sample(["5000", "10000", "20000", "32000"], len(steps) - 1)
    stretches = [{"value": value, "from": steps[n], "to": steps[n + 1]} for n, value in enumerate(values)]
    return stretches if len(values) > 1 else values[0]

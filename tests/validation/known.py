"""Problems with known answers and their sources, from cases/*.yaml.

An entry of `expect` is a reading of the solve JSON, its value, and its tolerance where that is not 1e-6:

    fy 4 = 260                       a reaction (fx, fy or moment) at x = 4
    M 12 left = 280 ± 0.05           N, V, M, slope or deflection, just left or right of x = 12
    area III = -0.5625               the area with that label
    areas = 7                        how many areas there are
    zero_shear = 2.67                one of the zero_shear or contraflexure points
    extremes.M.max.value = 312       any other path into the JSON
"""

from dataclasses import dataclass
from pathlib import Path

from ruamel.yaml import YAML

from areamethod.files.problems import parse_problem


@dataclass(frozen=True)
class Case:
    group: str
    name: str
    source: str
    text: str
    expect: tuple[str, ...]

    @property
    def problem(self):
        return parse_problem(self.text, f"{self.name}.yaml")


CASES = {
    name: Case(path.stem, name, case["source"], case["problem"], tuple(case["expect"]))
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for name, case in YAML(typ="safe").load(path.read_text(encoding="utf-8")).items()
}

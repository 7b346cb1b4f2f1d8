"""The beam of inclined-load.yaml in PyCBA and in symbeam. Neither has inclined forces, so each gets the vertical part.

As a script, it is PyCBA's cold start: python peers.py OUTPUT.pdf
"""

import sys
from typing import Any

DOWNWARD = 30 * 0.5**0.5


def pycba_solved() -> Any:
    import pycba

    beam = pycba.BeamAnalysis([12.0], 1.0, [-1, 0, -1, 0], [])
    beam.add_ml(1, 25.0, 2.5)
    beam.add_pudl(1, 15.0, 4.5, 3.5)
    beam.add_pl(1, DOWNWARD, 10.0)
    beam.analyze()
    return beam


def pycba_pdf(path: str) -> None:
    import matplotlib

    matplotlib.use("pdf")
    from matplotlib import pyplot

    pycba_solved().plot_results(show=False)
    pyplot.savefig(path)
    pyplot.close("all")


def symbeam_solved() -> Any:
    import symbeam
    from sympy import Rational, sqrt

    beam = symbeam.beam(12)
    beam.add_support(0, "pin")
    beam.add_support(12, "roller")
    beam.add_point_moment(Rational(5, 2), 25)
    beam.add_distributed_load(Rational(9, 2), 8, -15)
    beam.add_point_load(10, -15 * sqrt(2))
    beam.solve(output=False)
    return beam


if __name__ == "__main__":
    pycba_pdf(sys.argv[1])

# Deflections and indeterminate beams with published answers. The notation of `expect` is described in ../known.py.

strength-11-2:
  source: EngineeringMechanicsOER/StrengthBook:Chapter 11.qmd (11.2)
  problem: |
    title: Beam
    units: kip, ft
    EI: 75520.83333333333
    length: 8
    supports:
      - fixed: 8
    loads:
      - {linear: [0, 30], from: 0, to: 8}
  expect: [deflection 0 right = -0.05425 ± 4.16667e-05]

strength-11-5:
  source: EngineeringMechanicsOER/StrengthBook:Chapter 11.qmd (11.5)
  problem: |
    title: Beam
    units: kN, m
    EI: 57750
    length: 8
    supports:
      - pin: 0
      - roller: 8
    loads:
      - {uniform: 20, from: 0, to: 8}
      - {point: 50, at: 6}
  expect: [deflection 4 left = -0.0248 ± 5e-05]

mathalino-826:
  source: https://www.mathalino.com/reviewer/strength-materials/problem-826-continuous-beam-three-moment-equation
  problem: |
    title: Beam
    units: kN, m
    length: 11
    supports:
      - pin: 0
      - roller: 4
      - roller: 8
      - roller: 11
    loads:
      - {couple: 8, at: 2, direction: cw}
      - {uniform: 2, from: 4, to: 8}
      - {point: 6, at: 9}
  expect: [M 4 left = -1.6923 ± 5e-05, M 8 left = -3.2307 ± 0.0001]

symbeam-4:
  source: amcc1996/symbeam:examples/README.md (example 4)
  problem: |
    title: Beam
    units: kN, m
    EI: 1
    length: 6
    supports:
      - fixed: 0
      - roller: 4
    hinges: [2]
    loads:
      - {linear: [0, 5], from: 0, to: 4}
      - {uniform: 5, from: 4, to: 6}
      - {couple: 20, at: 4, direction: ccw}
  expect: [fy 0 = 10.833333333333334, moment 0 = 20, fy 4 = 9.166666666666666, M 4 left = 10.0, M 4 right = -10.0,
    deflection 2 left = -25.88888888888889]

symbeam-10:
  source: amcc1996/symbeam:examples/README.md (example 10)
  problem: |
    title: Beam
    units: N, m
    EI: 4307100
    length: 4
    supports:
      - roller: 2
      - pin: 4
    loads:
      - {linear: [0, 10], from: 0, to: 2}
      - {parabolic: [10, 6, 10], from: 2, to: 4}
  expect: [fy 2 = 20.666666666666668, fy 4 = 4, deflection 0 right = -2.24951565760928e-06 ± 1e-09,
    slope 0 right = 1.27954101625482e-06 ± 1e-09, M 3 left = 0.0]

symbeam-17:
  source: amcc1996/symbeam:examples/README.md (example 17)
  problem: |
    title: Beam
    units: kN, m
    EI: 1
    length: 3
    supports:
      - roller: 1
      - fixed: 3
    hinges: [2]
    loads:
      - {linear: [0, 1], from: 0, to: 1}
      - {parabolic: [-1, -0.25, 0], from: 2, to: 3}
  expect: [fy 1 = 0.6666666666666666, fy 3 = -0.5, moment 3 = 0.4166666666666667, V 1 right = 0.16666666666666666,
    deflection 0 right = -0.21666666666666667, slope 0 right = 0.225]

sympy-two-hinges:
  source: sympy/sympy:sympy/physics/continuum_mechanics/tests/test_beam.py (1.14, test_apply_rotation_hinge)
  problem: |
    title: Beam
    units: kN, m
    EI: 400
    length: 15
    supports:
      - fixed: 0
      - pin: 10
      - pin: 15
    hinges: [7, 12]
    loads:
      - {point: 10, at: 7}
      - {uniform: 2, from: 10, to: 15}
  expect: [fy 0 = 6.666666666666667, moment 0 = 46.666666666666664, fy 10 = 10.333333333333334, fy 15 = 3,
    deflection 7 left = -1.9055555555555557]

sympy-hinge-indeterminate:
  source: sympy/sympy:sympy/physics/continuum_mechanics/tests/test_beam.py (1.14, test_composite_beam)
  problem: |
    title: Beam
    units: kN, m
    EI: 1
    length: 4
    supports:
      - fixed: 0
      - roller: 1
      - roller: 4
    hinges: [2]
    loads:
      - {point: 1, at: 3, direction: up}
  expect: [fy 0 = 0.75, moment 0 = 0.25, fy 1 = -1.25, fy 4 = -0.5, slope 3 left = -0.14583333333333334,
    deflection 2 left = 0.2916666666666667, deflection 3 left = 0.3125]

indeterminatebeam-readme:
  source: JesseBonanno/IndeterminateBeam:docs/examples.rst (2, and its test)
  problem: |
    title: Beam
    units: N, m
    EI: 1810000
    length: 7
    supports:
      - roller: 0
      - pin: 5
      - fixed: 7
    loads:
      - {point: 1000, at: 2, direction: up}
      - {uniform: -2000, from: 1, to: 4}
      - {couple: 2000, at: 3.5, direction: ccw}
  expect: [fy 0 = -2381.538 ± 0.0005, fy 5 = -7687.692 ± 0.0005, fy 7 = 3069.231 ± 0.0005, V 1 left = -2381.5 ± 0.05,
    V 5 left = 4618.5 ± 0.05, V 5 right = -3069.2 ± 0.05, extremes.M.max.value = 4092.3 ± 0.05,
    deflection 3 left = 0.0036 ± 5e-05]

indeterminatebeam-6:
  source: JesseBonanno/IndeterminateBeam:docs/examples.rst (6, after Hibbeler 12.21)
  problem: |
    title: Beam
    units: N, m
    length: 3
    supports:
      - fixed: 0
      - roller: 3
    loads:
      - {point: 8000, at: 1.5}
      - {uniform: 6000, from: 0, to: 3}
  expect: [fy 0 = 16750, moment 0 = 11250, fy 3 = 9250, V 0 right = 16750, extremes.M.min.value = -11250]

pycba-two-span-mixed:
  source: ccaprani/pycba:tests/test_basic.py (test_2span_load_wrappers)
  problem: |
    title: Beam
    units: kN, m
    EI: 180000
    length: 14.5
    supports:
      - pin: 0
      - roller: 7.5
      - roller: 14.5
    loads:
      - {point: 40, at: 3.5}
      - {uniform: 10, from: 0, to: 7.5}
      - {uniform: 20, from: 9.5, to: 12.5}
      - {couple: 50, at: 10.5, direction: ccw}
  expect: [fy 0 = 45.41648878 ± 5e-09, fy 7.5 = 121.10155896 ± 5e-09, fy 14.5 = 8.48195226 ± 5e-09]

pycba-four-span-up-down:
  source: ccaprani/pycba:tests/test_basic.py (test_4span_posttensioned)
  problem: |
    title: Beam
    units: kN, m
    EI: 300000
    length: 28
    supports:
      - pin: 0
      - roller: 6
      - roller: 14
      - roller: 20
      - roller: 28
    loads:
      - {uniform: 20, from: 0, to: 1}
      - {uniform: -10, from: 1, to: 5}
      - {uniform: 20, from: 5, to: 6}
      - {couple: 50, at: 0, direction: ccw}
      - {uniform: 20, from: 6, to: 7.5}
      - {uniform: -10, from: 7.5, to: 12.5}
      - {uniform: 20, from: 12.5, to: 14}
      - {uniform: 20, from: 14, to: 15}
      - {uniform: -10, from: 15, to: 19}
      - {uniform: 20, from: 19, to: 20}
      - {uniform: 20, from: 20, to: 21.5}
      - {uniform: -10, from: 21.5, to: 26.5}
      - {uniform: 20, from: 26.5, to: 28}
      - {couple: 75, at: 28, direction: cw}
  expect: [fy 0 = 14.87359893 ± 5e-09, fy 6 = -13.64621406 ± 5e-09, fy 14 = 15.69634808 ± 5e-09,
    fy 20 = -17.62411672 ± 5e-09, fy 28 = 20.70038377 ± 5e-09]

pycba-fixed-trapezoid:
  source: ccaprani/pycba:tests/test_basic.py (test_trapezoidal_fixed_fixed)
  problem: |
    title: Beam
    units: kN, m
    EI: 180000
    length: 10
    supports:
      - fixed: 0
      - fixed: 10
    loads:
      - {linear: [2, 8], from: 0, to: 10}
  expect: [M 0 right = -36.66666666666667, M 10 left = -46.66666666666667]

anastruct-cantilever-right:
  source: ritchie46/anaStruct:tests/test_analytical.py (cantilever, uniform load)
  problem: |
    title: Beam
    units: kN, m
    EI: 10000
    length: 3
    supports:
      - fixed: 3
    loads:
      - {uniform: 10, from: 0, to: 3}
  expect: [fy 3 = 30, V 3 left = -30, extremes.M.min.value = -45, deflection 0 right = -0.010125 ± 1e-09]

table-triangle-to-end:
  source: https://piping-designer.com/disciplines/civil/structural/2352-simple-beam-load-increasing-uniformly-to-one-end
  problem: |
    title: Beam
    units: kN, m
    EI: 1
    length: 1
    supports:
      - pin: 0
      - roller: 1
    loads:
      - {linear: [0, 2], from: 0, to: 1}
  expect: [fy 0 = 0.3333333333333333, fy 1 = 0.6666666666666666, extremes.M.max.value = 0.12830005981991685,
    deflection 0.5193296223592282 left = -0.01304 ± 5e-06]

table-three-span:
  source: https://piping-designer.com/disciplines/civil/structural/2403-three-span-continuous-beam-equal-spans-uniformly-distributed-load
  problem: |
    title: Beam
    units: kN, m
    EI: 1
    length: 3
    supports:
      - pin: 0
      - roller: 1
      - roller: 2
      - roller: 3
    loads:
      - {uniform: 1, from: 0, to: 3}
  expect: [fy 0 = 0.4 ± 0.0005, fy 1 = 1.1 ± 0.0005, V 1 left = -0.6 ± 0.0005, V 1 right = 0.5 ± 0.0005,
    M 0.4 left = 0.08 ± 0.0005, M 1 left = -0.1 ± 0.0005, M 1.5 left = 0.025 ± 0.0005,
    deflection 0.446 left = -0.0069 ± 5e-05]

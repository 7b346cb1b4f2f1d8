# Determinate beams from a statics course. The notation of `expect` is described in ../known.py.

inclined-load:
  source: university course notes
  note: The notes carry rounded reactions forward.
  problem: |
    title: Couple, partial uniform load and inclined force
    units: kN, m
    length: 12
    supports:
      - pin: 0
      - roller: 12
    loads:
      - {couple: 25, at: 2.5, direction: ccw}
      - {uniform: 15, from: 4.5, to: 8}
      - {point: 30, at: 10, direction: down-left, angle: 45}
  expect: [fy 0 = 30.78 ± 0.01, fy 12 = 42.94 ± 0.01, fx 0 = 21.21 ± 0.01, M 2.5 left = 76.95 ± 0.02,
    M 2.5 right = 51.95 ± 0.02, M 4.5 left = 113.5 ± 0.05, M 8 left = 129.4 ± 0.1, M 10 left = 85.88 ± 0.02,
    V 8 left = -21.72 ± 0.01, N 10 left = -21.21 ± 0.01, N 10 right = 0, extremes.M.max.value = 145.1 ± 0.05,
    extremes.M.max.x = 6.552 ± 0.001]

uniform-load:
  source: university course notes
  problem: |
    title: Uniform load over the whole span
    units: kN, m
    given: {a: 2 m, q: 5 kN/m}
    length: 2*a
    supports:
      - pin: 0
      - roller: 2*a
    loads:
      - {uniform: q}
  expect: [fy 0 = 10, fy 4 = 10, V 0 right = 10, V 4 left = -10, extremes.M.max.value = 10, extremes.M.max.x = 2,
    zero_shear = 2]

two-point-loads:
  source: university course notes
  problem: |
    title: Two point loads
    units: kN, m
    length: 4.5
    supports:
      - pin: 0
      - roller: 4.5
    loads:
      - {point: 8, at: 1}
      - {point: 4, at: 3}
  expect: [fy 0 = 7.56 ± 0.005, fy 4.5 = 4.44 ± 0.005]

points-and-uniform:
  source: university course notes
  note: The notes give 10 kN centred on the span; it is spread over the whole span here.
  problem: |
    title: Point loads with a uniform load
    units: kN, m
    length: 5
    supports:
      - pin: 0
      - roller: 5
    loads:
      - {point: 5, at: 2}
      - {uniform: 2}
      - {point: 7, at: 4}
  expect: [fy 0 = 9.4, fy 5 = 12.6]

cantilever-points:
  source: university course notes
  problem: |
    title: Cantilever with two point loads
    units: kN, m
    length: 3
    supports:
      - fixed: 3
    loads:
      - {point: 5, at: 0}
      - {point: 3, at: 2}
  expect: [V 0 right = -5, V 2 right = -8, M 2 left = -10, extremes.M.min.value = -18, extremes.M.min.x = 3]

contraflexure:
  source: university course notes
  problem: |
    title: Overhang with a point of contraflexure
    units: kN, m
    length: 3
    supports:
      - pin: 1
      - roller: 3
    loads:
      - {point: 6, at: 0}
      - {point: 10, at: 2}
  expect: [fy 1 = 14, fy 3 = 2, V 1 right = 8, V 2 right = -2, M 2 left = 2, extremes.M.min.value = -6,
    extremes.M.min.x = 1, contraflexure = 1.75]

cantilever-mixed:
  source: university course notes
  note: The notes print -9 at the wall, from a lever arm of 1 m for 2 m; -11 is right.
  problem: |
    title: Cantilever with point and uniform loads
    units: kN, m
    length: 2
    supports:
      - fixed: 2
    loads:
      - {point: 2, at: 0}
      - {point: 1, at: 1}
      - {uniform: 3}
  expect: [V 1 left = -5, V 1 right = -6, V 2 left = -9, M 1 left = -3.5, M 2 left = -11]

peak-under-load:
  source: university course notes
  problem: |
    title: Peak moment under a point load
    units: kN, m
    length: 3
    supports:
      - pin: 0
      - roller: 3
    loads:
      - {point: 6, at: 2}
      - {uniform: 2}
  expect: [fy 0 = 5, fy 3 = 7, V 2 left = 1, V 2 right = -5, extremes.M.max.value = 6, extremes.M.max.x = 2,
    zero_shear = 2]

cantilever-areas:
  source: university course notes
  problem: |
    title: Cantilever by labelled areas
    units: kN, m
    length: 3
    supports:
      - fixed: 3
    loads:
      - {uniform: 2}
      - {point: 10, at: 0.75}
  expect: [fy 3 = 16, moment 3 = -31.5, area I = -1.5, area II = -4.5, area III = -0.5625, area IV = -25.875,
    area V = -5.0625, areas = 5, V 0.75 left = -1.5, V 0.75 right = -11.5, M 0.75 left = -0.5625, M 3 left = -31.5,
    M 3 right = 0, V 3 right = 0]

triangular-header:
  source: university course notes
  problem: |
    title: Header beam under a triangular load
    units: N, m
    length: 6
    supports:
      - pin: 0
      - roller: 6
    loads:
      - {linear: [0, 300], from: 0, to: 3}
      - {linear: [300, 0], from: 3, to: 6}
  expect: [fy 0 = 450, fy 6 = 450, area I = -450, area II = -450, area III = 900, area IV = -900, areas = 4,
    extremes.M.max.value = 900, extremes.M.max.x = 3]

overhang-couple:
  source: university course notes
  problem: |
    title: Overhang with a couple
    units: kN, m
    length: 6
    supports:
      - pin: 0
      - roller: 4
    loads:
      - {couple: 64, at: 2, direction: cw}
      - {uniform: 24, from: 4, to: 6}
  expect: [fy 0 = -28, fy 4 = 76, M 2 left = -56, M 2 right = 8, V 4 right = 48, M 4 left = -48]

overhang:
  source: university course notes
  note: The notes print 0.34 m from the pin for the contraflexure; it is 1/3 m.
  problem: |
    title: Overhanging beam
    units: kN, m
    length: 5
    supports:
      - pin: 1
      - roller: 5
    loads:
      - {point: 2, at: 0}
      - {uniform: 3, from: 1, to: 5}
  expect: [fy 1 = 8.5, fy 5 = 5.5, V 1 right = 6.5, M 1 left = -2, area I = -12, area III = 7.04 ± 0.005,
    extremes.M.max.value = 5.04 ± 0.005, contraflexure = 1.3333333333333333]

hinged:
  source: university course notes
  problem: |
    title: Compound beam with a hinge
    units: kN, m
    length: 6
    supports:
      - pin: 0
      - roller: 3
      - roller: 6
    hinges: [2.4]
    loads:
      - {uniform: 80, from: 0, to: 3}
      - {point: 160, at: 4.5}
  expect: [fy 0 = 96, fy 3 = 248, fy 6 = 56, V 3 right = 104, V 4.5 right = -56, M 2.4 left = 0, M 3 left = -72,
    M 4.5 left = 84]

mixed-loads:
  source: university course notes
  problem: |
    title: Force, partial uniform load and couple
    units: kN, m
    length: 3.6
    supports:
      - pin: 0
      - roller: 3.6
    loads:
      - {point: 1.2, at: 0.6}
      - {uniform: 1.5, from: 0.6, to: 1.8}
      - {couple: 1.44, at: 2.6, direction: ccw}
  expect: [fy 0 = 2.6, V 1.8 left = -0.4, M 1.8 left = 2.16]

trapezoid:
  source: university course notes
  problem: |
    title: Trapezoidal load and couple
    units: kN, m
    length: 6
    supports:
      - pin: 0
      - roller: 6
    loads:
      - {couple: 1.5, at: 3, direction: cw}
      - {linear: [3, 6], from: 3, to: 6}
  expect: [fy 0 = 2.75, M 3 left = 8.25, M 3 right = 9.75, V 5 left = -5.25]

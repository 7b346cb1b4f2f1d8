# Determinate beams with published answers. The notation of `expect` is described in ../known.py.

statics-section-cut:
  source: dantheboatman/EngineeringStatics:source/ptx/Chapter_08.ptx (section cut example)
  problem: |
    title: Beam
    units: N, m
    length: 12
    supports:
      - pin: 0
      - roller: 12
    loads:
      - {uniform: 15, from: 0, to: 4}
      - {point: 10, at: 4}
      - {point: 10, at: 8}
  expect: [fy 0 = 60, fy 12 = 20, V 4 right = -10, V 8 right = -20, M 4 left = 120, M 8 left = 80]

statics-graphical-couple:
  source: dantheboatman/EngineeringStatics:source/ptx/Chapter_08.ptx (graphical, concentrated moments)
  problem: |
    title: Beam
    units: N, m
    length: 15
    supports:
      - pin: 4
      - roller: 15
    loads:
      - {uniform: 25, from: 0, to: 12}
      - {couple: 160, at: 12, direction: ccw}
  expect: [fy 4 = 260, V 4 left = -100, V 4 right = 160, V 12 left = -40, M 4 left = -200,
    extremes.M.max.value = 312, M 12 left = 280, M 12 right = 120]

statics-cantilever-partial:
  source: dantheboatman/EngineeringStatics:source/ptx/Chapter_07.ptx (cantilever beam)
  problem: |
    title: Beam
    units: N, m
    length: 6
    supports:
      - fixed: 0
    loads:
      - {uniform: 4, from: 2, to: 6}
  expect: [fx 0 = 0, fy 0 = 16, moment 0 = 64]

statics-simple-axial:
  source: dantheboatman/EngineeringStatics:source/ptx/Chapter_08.ptx (internal forces, simple beam)
  problem: |
    title: Beam
    units: kN, m
    length: 1
    supports:
      - pin: 0
      - roller: 1
    loads:
      - {uniform: 1, from: 0, to: 1}
      - {point: 1, at: 1, direction: right}
  expect: [fx 0 = -1, fy 0 = 0.5, fy 1 = 0.5, N 0.5 left = 1, V 0.5 left = 0, M 0.5 left = 0.125]

strength-7-1:
  source: EngineeringMechanicsOER/StrengthBook:Chapter 7.qmd (7.1)
  problem: |
    title: Beam
    units: kip, ft
    length: 20
    supports:
      - pin: 0
      - roller: 20
    loads:
      - {point: 40, at: 4}
      - {point: 10, at: 18}
  expect: [fy 0 = 33, fy 20 = 17, V 2 left = 33, M 2 left = 66, V 10 left = -7, M 10 left = 90, V 19 left = -17,
    M 19 left = 17]

strength-7-3:
  source: EngineeringMechanicsOER/StrengthBook:Chapter 7.qmd (7.3)
  problem: |
    title: Beam
    units: kN, m
    length: 10
    supports:
      - fixed: 10
    loads:
      - {linear: [0, 4], from: 0, to: 10}
  expect: [fy 10 = 20, moment 10 = -66.7 ± 0.05, V 10 left = -20]

strength-7-5:
  source: EngineeringMechanicsOER/StrengthBook:Chapter 7.qmd (7.5)
  problem: |
    title: Beam
    units: kip, ft
    length: 6
    supports:
      - fixed: 0
    loads:
      - {point: 2, at: 3}
      - {couple: 2, at: 3, direction: ccw}
      - {point: 5, at: 6}
  expect: [fy 0 = 7, moment 0 = 34, V 3 left = 7, V 3 right = 5, M 0 right = -34, M 3 left = -13, M 3 right = -15]

mathalino-404:
  source: https://www.mathalino.com/reviewer/mechanics-and-strength-of-materials/solution-to-problem-404-shear-and-moment-diagrams
  problem: |
    title: Beam
    units: lb, ft
    length: 12
    supports:
      - pin: 0
      - roller: 12
    loads:
      - {point: 2000, at: 3}
      - {couple: 4800, at: 9, direction: ccw}
  expect: [V 3 left = 1900, V 3 right = -100, M 3 left = 5700, M 9 left = 5100, M 9 right = 300]

mathalino-406:
  source: https://www.mathalino.com/reviewer/mechanics-and-strength-of-materials/solution-to-problem-406-shear-and-moment-diagrams
  problem: |
    title: Beam
    units: lb, ft
    length: 18
    supports:
      - pin: 0
      - roller: 12
    loads:
      - {point: 900, at: 4}
      - {point: 400, at: 18}
      - {uniform: 60, from: 0, to: 18}
  expect: [V 0 right = 670, V 4 left = 430, V 4 right = -470, V 12 left = -950, V 12 right = 760, V 18 left = 400,
    M 4 left = 2200, M 12 left = -3480, contraflexure = 7.772 ± 0.0005]

mathalino-420:
  source: https://www.mathalino.com/reviewer/mechanics-and-strength-of-materials/solution-to-problem-420-shear-and-moment-diagrams
  problem: |
    title: Beam
    units: lb, ft
    length: 20
    supports:
      - pin: 0
      - roller: 20
    loads:
      - {uniform: -1500, from: 0, to: 20}
      - {uniform: 2500, from: 4, to: 16}
  expect: [V 0 right = 0, V 4 left = 6000, V 10 left = 0, M 4 left = 12000, M 10 left = 30000]

cantilever-two-couples:
  source: http://www.expertsmind.com/questions/cantilever-beam-shear-force-diagrams-30129284.aspx
  problem: |
    title: Beam
    units: kN, m
    length: 10
    supports:
      - fixed: 0
    loads:
      - {uniform: 2, from: 0, to: 2}
      - {couple: 4, at: 4, direction: ccw}
      - {point: 3, at: 6}
      - {couple: 1, at: 8, direction: cw}
      - {point: 4, at: 10}
  expect: [fy 0 = 11, V 2 left = 7, V 6 right = 4, M 0 right = -59, M 2 left = -41, M 4 left = -27, M 4 right = -31,
    M 6 left = -17, M 8 left = -9, M 8 right = -8]

hibbeler-7-26:
  source: https://www.sweetstudy.com/files/homework14-1-docx-5851769 (Hibbeler Statics 7-26)
  problem: |
    title: Beam
    units: kN, m
    length: 6.3
    supports:
      - fixed: 0
    loads:
      - {uniform: 8, from: 0, to: 3}
      - {linear: [8, 0], from: 3, to: 6}
      - {point: 34.64101615137754, at: 6.3}
      - {point: 20, at: 6.3, direction: left}
  expect: [N 0 right = -20 ± 0.05, V 0 right = 70.6 ± 0.05, M 0 right = -302 ± 0.5]

spandrel-overhang:
  source: https://www.scribd.com/document/405151822 (scanned textbook, ch. 7)
  problem: |
    title: Beam
    units: kip, ft
    length: 13
    supports:
      - pin: 0
      - roller: 9
    loads:
      - {linear: [0, 6], from: 0, to: 9}
      - {uniform: 6, from: 9, to: 13}
  expect: [V 0 right = 3.67 ± 0.005, V 9 right = 24, extremes.M.max.value = 8.12 ± 0.015, M 9 left = -48]

sfbm-2:
  source: talk2laton/Shear-Force-Bending-Moment:Example2.png
  problem: |
    title: Beam
    units: kN, m
    length: 20
    supports:
      - fixed: 0
    loads:
      - {point: 5, at: 6}
      - {point: 10, at: 13}
      - {uniform: -5, from: 1, to: 3}
      - {uniform: 4, from: 14, to: 17}
  expect: [fy 0 = 17, moment 0 = 326, V 3 right = 27, V 6 right = 22, V 13 right = 12, V 17 right = 0,
    M 3 left = -265, M 6 left = -184, M 17 right = 0]

sfbm-4-parabolic:
  source: talk2laton/Shear-Force-Bending-Moment:Example4.png
  problem: |
    title: Beam
    units: kN, m
    length: 20
    supports:
      - pin: 6
      - roller: 20
    loads:
      - {point: 2, at: 0}
      - {couple: 10, at: 8, direction: ccw}
      - {couple: 15, at: 12, direction: cw}
      - {parabolic: [-5, -2, -5], from: 1, to: 5}
      - {parabolic: [4, 2, 4], from: 14, to: 18}
  expect: [fy 6 = -9.02 ± 0.005, fy 20 = 9.69 ± 0.005, V 6 left = 10 ± 0.0005, V 6 right = 0.976 ± 0.0005,
    V 18 right = -9.69 ± 0.005, M 6 left = 24 ± 0.005]

beambending-parabolic-inclined:
  source: alfredocarella/simplebendingpractice:examples/example_1.png
  problem: |
    title: Beam
    units: kN, m
    length: 9
    supports:
      - pin: 2
      - roller: 7
    loads:
      - {point: 20, at: 3}
      - {point: 10, at: 3, direction: right}
      - {uniform: 10, from: 3, to: 9}
      - {parabolic: [20, 19, 16], from: 0, to: 2}
  expect: [N 2 right = 10, N 3 right = 0, V 2 left = -37.3 ± 0.05, V 2 right = 35.7 ± 0.05,
    extremes.M.min.value = -38.7 ± 0.05, extremes.M.max.value = 9.4 ± 0.05]

symbeam-3:
  source: amcc1996/symbeam:examples/README.md (example 3)
  problem: |
    title: Beam
    units: kN, m
    length: 1
    supports:
      - fixed: 0
      - roller: 1
    hinges: [0.5]
    loads:
      - {uniform: 1, from: 0.5, to: 1}
      - {point: 1, at: 0.25}
  expect: [fy 0 = 1.25, moment 0 = 0.375, fy 1 = 0.25, V 0.25 right = 0.25]

sympy-two-hinges-fixed-right:
  source: sympy/sympy:sympy/physics/continuum_mechanics/beam.py (1.14, apply_rotation_hinge)
  problem: |
    title: Beam
    units: kN, m
    length: 15
    supports:
      - pin: 0
      - pin: 10
      - fixed: 15
    hinges: [5, 12]
    loads:
      - {point: 10, at: 5}
      - {uniform: 5, from: 10, to: 15}
  expect: [fy 0 = 0, fy 10 = 40, fy 15 = -5, moment 15 = 37.5]

# Beams that are easy to get wrong, some from the fault reports of other programs. The notation of `expect` is described in ../known.py.

upturned-end:
  source: values by statics
  problem: |
    title: Cantilever with an upturned end
    units: kN, m
    length: 4
    supports:
      - fixed: 0
    loads:
      - {point: 5, at: 4, direction: right, arm: 0.6}
      - {point: 2, at: 2}
  expect: [fx 0 = -5, moment 0 = 7, M 4 left = -3, N 4 left = 5]

load-changes-sign:
  source: values by statics
  problem: |
    title: One load that crosses zero
    units: kN, m
    length: 6
    supports:
      - pin: 0
      - roller: 6
    loads:
      - {linear: [6, -6]}
  expect: [fy 0 = 6, fy 6 = -6, V 3 left = -3, contraflexure = 3, zero_shear = 1.2679491924311228,
    zero_shear = 4.732050807568877]

parabolic-load:
  source: values by statics
  problem: |
    title: Parabolic load
    units: kN, m
    length: 6
    supports:
      - pin: 0
      - roller: 6
    loads:
      - {parabolic: [0, 9, 0]}
  expect: [fy 0 = 18, extremes.M.max.value = 33.75, extremes.M.max.x = 3]

crowded:
  source: values by statics
  problem: |
    title: Loads a few centimetres apart
    units: kN, m
    length: 10
    supports:
      - pin: 0.05
      - roller: 9.9
    loads:
      - {point: 500, at: 5}
      - {point: 0.2, at: 5.02}
      - {couple: 3, at: 5.05, direction: cw}
      - {uniform: 0.5, from: 5.05, to: 5.1}
      - {point: 1, at: 10}
  expect: [V 10 left = 1, M 9.9 left = -0.1]

overhang-peak:
  source: github.com/sympy/sympy/issues/24221
  problem: |
    title: Uniform load past the support
    units: kN, m
    length: 7.5
    supports:
      - pin: 0
      - roller: 6.2
    loads:
      - {uniform: 10}
  expect: [fy 0 = 29.637096774193548, extremes.M.max.value = 43.9179 ± 0.0001, extremes.M.max.x = 2.96371 ± 0.0001,
    contraflexure = 5.92742 ± 0.0001]

end-couples:
  source: github.com/JesseBonanno/IndeterminateBeam/issues/21
  problem: |
    title: Couples on both supports
    units: kN, m
    length: 12
    supports:
      - pin: 0
      - roller: 12
    loads:
      - {uniform: 5}
      - {couple: 20, at: 0, direction: ccw}
      - {couple: 20, at: 12, direction: cw}
  expect: [M 0 right = -20, extremes.M.max.value = 70, extremes.M.max.x = 6, contraflexure = 0.708497 ± 1e-05]

idle-span:
  source: github.com/sympy/sympy/issues/28211
  problem: |
    title: A span with no shear and no moment
    units: kN, m
    length: 15
    supports:
      - pin: 0
      - roller: 10
      - fixed: 15
    hinges: [5, 12]
    loads:
      - {point: 10, at: 5}
      - {uniform: 5, from: 10, to: 15}
  expect: [fy 0 = 0, fy 10 = 40, fy 15 = -5, M 10 left = -50, M 15 left = 37.5, contraflexure = 12]

load-on-support:
  source: github.com/JWock82/xlFrame/issues/3
  problem: |
    title: Load straight over a support
    units: kN, m
    length: 5
    supports:
      - pin: 0
      - roller: 5
    loads:
      - {point: 10, at: 0}
  expect: [fy 0 = 10, fy 5 = 0, V 0 right = 0, extremes.M.max.value = 0, areas = 0]

lone-couple:
  source: github.com/JWock82/Pynite/issues/75
  problem: |
    title: A couple alone
    units: kN, m
    length: 5
    supports:
      - pin: 0
      - roller: 5
    loads:
      - {couple: 10, at: 2.5, direction: ccw}
  expect: [fy 0 = 2, fy 5 = -2, M 2.5 left = 5, M 2.5 right = -5, V 2.5 right = 2, contraflexure = 2.5]

# Bending stress, and problems in symbols. The notation of `expect` is described in ../known.py.

stress-rolled-section:
  source: university course notes
  problem: |
    title: Overhang with a couple
    units: kN, m
    section: {I: 61.2e6 mm^4, c: 127 mm}
    length: 6
    supports:
      - pin: 0
      - roller: 4
    loads:
      - {couple: 64, at: 2, direction: cw}
      - {uniform: 24, from: 4, to: 6}
  expect: [stress.tension = 116.2 ± 0.05, stress.compression = -116.2 ± 0.05]

stress-tube:
  source: university course notes
  problem: |
    title: Overhanging beam
    units: kN, m
    section: {tube: [160 mm, 140 mm]}
    length: 5
    supports:
      - pin: 1
      - roller: 5
    loads:
      - {point: 2, at: 0}
      - {uniform: 3, from: 1, to: 5}
  expect: [stress.tension = 30.28 ± 0.03]

symbolic-triangle:
  source: university course notes
  problem: |
    title: Triangular load, in symbols
    symbols: {length: L, intensity: w0}
    length: L
    supports:
      - pin: 0
      - roller: L
    loads:
      - {linear: [0, w0]}
  expect: [fy 0 = 0.16666666666666666, fy 1 = 0.3333333333333333, extremes.M.max.value = 0.06415002990995843,
    extremes.M.max.x = 0.5773502691896257]

symbolic-rising:
  source: university course notes
  note: Values from the notes' bracket expressions; the length 2a is chosen here.
  problem: |
    title: Cantilever with a rising load, in symbols
    symbols: {length: a, intensity: w0}
    length: 2*a
    supports:
      - fixed: 2*a
    loads:
      - {linear: [0, w0], from: 0, to: a}
  expect: [V 1 left = -0.5, M 1 left = -0.16666666666666666, M 2 left = -0.6666666666666666]

symbolic-falling:
  source: university course notes
  note: Values from the notes' bracket expressions; the length 2a is chosen here.
  problem: |
    title: Cantilever with a falling load, in symbols
    symbols: {length: a, intensity: w0}
    length: 2*a
    supports:
      - fixed: 2*a
    loads:
      - {linear: [w0, 0], from: 0, to: a}
  expect: [V 1 left = -0.5, M 1 left = -0.3333333333333333, M 2 left = -0.8333333333333334]

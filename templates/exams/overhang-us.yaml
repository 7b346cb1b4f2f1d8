title: Beam with two overhangs
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams. Mark the peaks and any point of contraflexure.
units: kip, ft
given:
  P1: {from: 3, to: 16, step: 1, unit: kip}
  P2: {from: 3, to: 16, step: 1, unit: kip}
  w: {from: 1, to: 4, step: 0.5, unit: kip/ft}
  a: {from: 3, to: 8, step: 1, unit: ft}
  b: {from: 12, to: 24, step: 2, unit: ft}
  c: {from: 3, to: 8, step: 1, unit: ft}
require:
  - P1*a != P2*c                # never symmetrical
  - contraflexures == 2
length: a + b + c
supports:
  - pin: a
  - roller: a + b
loads:
  - {point: P1, at: 0}
  - {uniform: w, from: a, to: a + b}
  - {point: P2, at: a + b + c}

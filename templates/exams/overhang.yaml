title: Overhanging beam
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams. Mark the peaks and any point of contraflexure.
units: kN, m
given:
  P: {from: 4, to: 40, step: 1, unit: kN}
  w: {from: 4, to: 24, step: 1, unit: kN/m}
  a: {from: 1, to: 2.5, step: 0.25, unit: m}
  b: {from: 4, to: 9, step: 0.5, unit: m}
require:
  - contraflexures == 1
length: a + b
supports:
  - pin: a
  - roller: a + b
loads:
  - {point: P, at: 0}
  - {uniform: w, from: a, to: a + b}

title: Propped cantilever with an overhang
level: hard
prompt: EI is uniform. Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  w: {from: 6, to: 36, step: 1, unit: kN/m}
  P: {from: 8, to: 48, step: 1, unit: kN}
  a: {from: 4, to: 9, step: 0.5, unit: m}
  b: {from: 1, to: 2.5, step: 0.25, unit: m}
require:
  - contraflexures == 2
length: a + b
supports:
  - fixed: 0
  - roller: a
loads:
  - {uniform: w, from: 0, to: a}
  - {point: P, at: a + b}

title: Simple beam with a couple
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  M0: {from: 10, to: 90, step: 2, unit: kN*m}
  w: {from: 4, to: 24, step: 1, unit: kN/m}
  a: {from: 1, to: 3, step: 0.5, unit: m}
  b: {from: 1, to: 3, step: 0.5, unit: m}
  c: {from: 3, to: 6, step: 0.5, unit: m}
require:
  - w*c^2 > 3*M0                # the left reaction is upward
length: a + b + c
supports:
  - pin: 0
  - roller: a + b + c
loads:
  - {couple: M0, at: a, direction: cw}
  - {uniform: w, from: a + b, to: a + b + c}

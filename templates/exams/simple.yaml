title: Simple beam with a point load and a uniform load
level: easy
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  P: {from: 5, to: 60, step: 1, unit: kN}
  w: {from: 2, to: 20, step: 1, unit: kN/m}
  a: {from: 1, to: 3, step: 0.5, unit: m}
  b: {from: 3, to: 8, step: 0.5, unit: m}
require:
  - b >= 2*a
  - w*(b^2 - a^2) > 2*P*a       # the shear crosses zero beyond the point load
length: a + b
supports:
  - pin: 0
  - roller: a + b
loads:
  - {point: P, at: a}
  - {uniform: w}

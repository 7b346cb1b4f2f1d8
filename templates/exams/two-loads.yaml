title: Simple beam with two point loads
level: easy
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  P1: {from: 20, to: 90, step: 2, unit: kN}
  P2: {from: 6, to: 40, step: 2, unit: kN}
  a: {from: 1.5, to: 4, step: 0.5, unit: m}
  b: {from: 1.5, to: 4, step: 0.5, unit: m}
  c: {from: 1, to: 3, step: 0.5, unit: m}
require:
  - P1*a > P2*c                 # the peak moment is under the first load
length: a + b + c
supports:
  - pin: 0
  - roller: a + b + c
loads:
  - {point: P1, at: a}
  - {point: P2, at: a + b}

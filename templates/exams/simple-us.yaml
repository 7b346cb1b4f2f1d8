title: Simple beam with a partial uniform load
level: easy
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kip, ft
given:
  P: {from: 2, to: 20, step: 0.5, unit: kip}
  w: {from: 1, to: 5, step: 0.25, unit: kip/ft}
  a: {from: 8, to: 16, step: 1, unit: ft}
  b: {from: 3, to: 8, step: 1, unit: ft}
  c: {from: 3, to: 8, step: 1, unit: ft}
require:
  - w*a^2 > 2*P*c               # the shear crosses zero under the uniform load
length: a + b + c
supports:
  - pin: 0
  - roller: a + b + c
loads:
  - {uniform: w, from: 0, to: a}
  - {point: P, at: a + b}

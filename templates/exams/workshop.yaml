title: Simple beam with an inclined force
level: medium
prompt: Find the reactions, and draw the shear, moment and axial force diagrams with their key values.
units: kN, m
given:
  P: {from: 10, to: 150, step: 5, unit: kN}
  alpha: {from: 15, to: 75, step: 5, unit: deg}
  q: {from: 10, to: 80, step: 5, unit: kN/m}
  a: {from: 1, to: 3.5, step: 0.5, unit: m}
  b: {from: 1, to: 3.5, step: 0.5, unit: m}
  c: {from: 1, to: 3.5, step: 0.5, unit: m}
length: a + b + c
supports:
  - pin: 0
  - roller: a + b + c
loads:
  - {point: P, at: a, direction: down-left, angle: alpha}
  - {uniform: q, from: a + b, to: a + b + c}

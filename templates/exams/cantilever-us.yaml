title: Cantilever fixed at its right end
level: easy
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: lb, ft
given:
  P: {from: 100, to: 900, step: 25, unit: lb}
  w: {from: 40, to: 250, step: 10, unit: lb/ft}
  a: {from: 2, to: 6, step: 0.5, unit: ft}
  b: {from: 3, to: 8, step: 0.5, unit: ft}
length: a + b
supports:
  - fixed: a + b
loads:
  - {point: P, at: 0}
  - {uniform: w, from: a, to: a + b}

title: Cantilever with a uniform load and a tip load
level: easy
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  P: {from: 4, to: 40, step: 1, unit: kN}
  w: {from: 3, to: 24, step: 1, unit: kN/m}
  a: {from: 1.5, to: 4, step: 0.5, unit: m}
  b: {from: 0.5, to: 2, step: 0.25, unit: m}
length: a + b
supports:
  - fixed: 0
loads:
  - {uniform: w, from: 0, to: a}
  - {point: P, at: a + b}

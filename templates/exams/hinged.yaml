title: Compound beam with a hinge
level: hard
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kN, m
given:
  P: {from: 6, to: 50, step: 1, unit: kN}
  w: {from: 3, to: 20, step: 1, unit: kN/m}
  a: {from: 1, to: 2.5, step: 0.5, unit: m}
  b: {from: 1, to: 2, step: 0.5, unit: m}
  c: {from: 3, to: 7, step: 0.5, unit: m}
length: a + b + c
supports:
  - fixed: 0
  - roller: a + b + c
hinges: [a + b]
loads:
  - {point: P, at: a}
  - {uniform: w, from: a + b, to: a + b + c}

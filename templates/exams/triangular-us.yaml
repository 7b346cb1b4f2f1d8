title: Cantilever with a triangular load
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams with their key values.
units: kip, ft
given:
  w: {from: 0.6, to: 6, step: 0.2, unit: kip/ft}
  P: {from: 1, to: 10, step: 0.25, unit: kip}
  a: {from: 6, to: 15, step: 1.5, unit: ft}
  b: {from: 2, to: 6, step: 0.5, unit: ft}
length: a + b
supports:
  - fixed: 0
loads:
  - {linear: [w, 0], from: 0, to: a}
  - {point: P, at: a + b}

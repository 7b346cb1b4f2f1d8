title: Two spans with a hinge
level: hard
prompt: Find the reactions, and draw the shear and moment diagrams. Mark the peaks and any point of contraflexure.
units: kip, ft
given:
  P: {from: 8, to: 40, step: 1, unit: kip}
  w: {from: 1, to: 4, step: 0.25, unit: kip/ft}
  a: {from: 14, to: 24, step: 2, unit: ft}
  b: {from: 3, to: 6, step: 1, unit: ft}
  c: {from: 4, to: 8, step: 1, unit: ft}
  d: {from: 4, to: 8, step: 1, unit: ft}
require:
  - contraflexures == 2
length: a + b + c + d
supports:
  - pin: 0
  - roller: a
  - roller: a + b + c + d
hinges: [a + b]
loads:
  - {uniform: w, from: 0, to: a}
  - {point: P, at: a + b + c}

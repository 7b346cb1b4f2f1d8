title: Overhanging beam in symbols
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams. Give each value as a multiple of F or Fa.
symbols: {length: a, force: F}
given:
  n1: {from: 3, to: 12, step: 1}
  n2: {from: 1, to: 5, step: 1}
  x1: {from: 1, to: 4, step: 1, unit: a}
  x2: {from: 1, to: 4, step: 1, unit: a}
  x3: {from: 1, to: 2, step: 1, unit: a}
require:
  - contraflexures == 1
length: x1 + x2 + x3
supports:
  - pin: 0
  - roller: x1 + x2
loads:
  - {point: n1*F, at: x1}
  - {point: n2*F, at: x1 + x2 + x3}

title: Timber beam in bending
level: hard
prompt: Draw the shear and moment diagrams, and find the largest bending stress.
units: kN, m
given:
  P: {from: 2, to: 16, step: 0.5, unit: kN}
  w: {from: 2, to: 10, step: 0.5, unit: kN/m}
  a: {from: 3, to: 6, step: 0.5, unit: m}
  b: {from: 1, to: 2, step: 0.25, unit: m}
  width: {choose: [100, 125, 150, 200], unit: mm}
  depth: {choose: [200, 250, 300], unit: mm}
require:
  - 5 MPa < stress_max < 24 MPa
  - contraflexures == 1
length: a + b
supports:
  - pin: 0
  - roller: a
section: {rectangle: [width, depth]}
loads:
  - {uniform: w, from: 0, to: a}
  - {point: P, at: a + b}

title: Simple beam with a triangular load
level: medium
prompt: Find the reactions, and draw the shear and moment diagrams. Mark the peak moment and where it is.
units: kN, m
given:
  w: {from: 4, to: 40, step: 1, unit: kN/m}
  P: {from: 4, to: 60, step: 1, unit: kN}
  a: {choose: [3, 4.5, 6], unit: m}
  b: {from: 1, to: 3, step: 0.5, unit: m}
  c: {from: 1, to: 2.5, step: 0.5, unit: m}
length: a + b + c
supports:
  - pin: 0
  - roller: a + b + c
loads:
  - {linear: [0, w], from: 0, to: a}
  - {point: P, at: a + b}

title: Cantilever with a parabolic load
level: hard
prompt: The load is a parabola with its vertex at B. Find the reactions, and draw the shear and moment diagrams.
units: kN, m
given:
  w: {from: 6, to: 60, step: 2, unit: kN/m}
  P: {from: 2, to: 30, step: 1, unit: kN}
  a: {from: 0.5, to: 2, step: 0.25, unit: m}
  b: {from: 2, to: 6, step: 0.5, unit: m}
length: a + b
supports:
  - fixed: a + b
loads:
  - {point: P, at: 0}
  - {parabolic: [0, w/4, w], from: a, to: a + b}

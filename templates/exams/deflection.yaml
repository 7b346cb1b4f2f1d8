title: Deflection of a cantilever
level: hard
prompt: Draw the shear and moment diagrams, and find the largest deflection by the moment-area theorems.
units: kN, m
given:
  P1: {from: 6, to: 40, step: 1, unit: kN}
  P2: {from: 4, to: 24, step: 1, unit: kN}
  a: {from: 1, to: 3, step: 0.5, unit: m}
  b: {from: 1, to: 2.5, step: 0.5, unit: m}
  stiffness: {choose: [10000, 20000, 25000, 40000, 50000], unit: kN*m^2}
require:
  - 4 mm < deflection_max < (a + b)/120
length: a + b
supports:
  - fixed: 0
EI: stiffness
loads:
  - {point: P1, at: a}
  - {point: P2, at: a + b}

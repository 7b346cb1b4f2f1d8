title: Stepped cantilever
units: kN, m
length: 4
supports:
  - fixed: 0
loads:
  - {point: 10, at: 4}
EI:                                     # the stretches cover the beam once
  - {value: 30000, from: 0, to: 2}
  - {value: 15000, from: 2, to: 4}

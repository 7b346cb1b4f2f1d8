title: Continuous beam over three spans
units: kN, m
length: 14
supports:                               # worked by the three-moment equation
  - pin: 0
  - roller: 4
  - roller: 10
  - roller: 14
loads:
  - {point: 24, at: 2}
  - {uniform: 8, from: 4, to: 10}

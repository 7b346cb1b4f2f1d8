title: Compound beam with a hinge
units: kN, m
length: 9
supports:
  - fixed: 0
  - roller: 9
hinges: [3]                             # any number; the moment is zero at each
loads:
  - {point: 10, at: 2}
  - {uniform: 4, from: 3, to: 9}

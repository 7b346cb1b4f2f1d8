title: Simple beam with point and uniform loads
units: kN, m
given: {a: 2 m, P: 12 kN, q: 4 kN/m}   # named values: change one, and all that uses it follows
length: 3*a
supports:
  - pin: 0
  - roller: 3*a
loads:
  - {point: P, at: a}
  - {uniform: q}                       # over the whole beam unless it has `from` and `to`

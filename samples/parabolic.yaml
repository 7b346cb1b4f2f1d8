title: Parabolic and polynomial loads
units: kN, m
length: 9
supports:
  - pin: 0
  - roller: 6
loads:
  - {parabolic: [0, 9, 0], from: 0, to: 6}       # the intensity at `from`, midway and at `to`
  - {polynomial: [0, 0, 1/3], from: 6, to: 9}    # rising powers of (x - from)

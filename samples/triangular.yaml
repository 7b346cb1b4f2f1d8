title: Triangular load and an overhang
units: kN, m
length: 8
names: {A: 0, B: 6, C: 8}               # your own letters for points
supports:
  - pin: 0
  - roller: 6
loads:
  - {linear: [0, 12], from: 0, to: 6}   # the intensity at `from` and at `to`
  - {point: 6, at: 8}

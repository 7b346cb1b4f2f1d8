title: Bending stress in a tee
units: kN, m
length: 6
supports:
  - pin: 0
  - roller: 4.5
loads:
  - {uniform: 10}
# Width, height, flange and web. Also: rectangle, circle, tube, i, polygon, {I:, c:} and {S:}.
section: {tee: [150 mm, 200 mm, 20 mm, 12 mm]}

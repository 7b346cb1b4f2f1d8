title: Inclined force and a bracket
units: kN, m
length: 8
supports:
  - pin: 0                                                # the pin holds the beam lengthwise
  - roller: 8
loads:
  - {point: 20, at: 2, direction: down-right, angle: 60}  # degrees from the beam's axis
  - {point: 8, at: 5, direction: left, arm: 500 mm}       # on a bracket this far above the axis

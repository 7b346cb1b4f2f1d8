title: Cantilever with a couple, in US units
units: kip, ft
length: 10
supports:
  - fixed: 0                             # or at the right end, 10
loads:
  - {uniform: 800 lb/ft, from: 0, to: 6} # a value may carry its own unit
  - {couple: 6, at: 6, direction: ccw}   # cw or ccw
  - {point: 2, at: 10}

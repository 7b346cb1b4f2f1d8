title: Propped cantilever
units: kN, m
length: 8
supports:                               # one reaction more than statics can find
  - fixed: 0
  - roller: 8
loads:
  - {uniform: 6}                        # no EI is needed while it is uniform

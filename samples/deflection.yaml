title: Deflection by moment areas
units: kN, m
length: 6
supports:
  - pin: 0
  - roller: 6
loads:
  - {point: 30, at: 4}
E: 200 GPa                              # with a section; or give EI, such as `EI: 12000`
section: {rectangle: [100 mm, 200 mm]}

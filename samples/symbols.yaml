title: Triangular load, in symbols
symbols: {length: L, intensity: w0}     # in place of units; or {length: a, force: P}
length: L
supports:
  - pin: 0
  - roller: L
loads:
  - {linear: [0, w0]}

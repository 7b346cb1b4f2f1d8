# A problem file. Print it with: areamethod sheet THIS-FILE.yaml
title: Overhanging beam
prompt: Draw the shear and moment diagrams. Give the peak values and any point of contraflexure.
units: kN, m          # of bare numbers and of the results; or kip, ft / lb, in / N, mm
length: 5
supports:             # pin, roller or fixed, at a distance from the left end
  - pin: 1
  - roller: 5
loads:                # they act downward unless `direction` says otherwise
  - {point: 2, at: 0}
  - {uniform: 3, from: 1, to: 5}

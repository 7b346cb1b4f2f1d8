# Print it with: areamethod sheet THIS-FILE.yaml --method area,sections,singularity
title: One beam by three methods
units: kN, m
length: 8
supports:
  - pin: 0
  - roller: 8
loads:
  - {uniform: 6, from: 0, to: 4}        # it stops short, so its bracket is cancelled
  - {couple: 16, at: 6, direction: cw}

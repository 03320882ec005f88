format: 1
model: hierarchical
title: Everyone shares one environment
scheme: cohort
constants:
  a1: 0.15982479847472125
  a2: 0.22103505273946808
definitions:
  q: exp(-0.225*t^2)
  level: a1 + a2*q
time:
  end: 1
  step: 0.015625
  save: 0.25
domain:
  x:
    - 0
    - 1
grid:
  x: 24
  spacing: linear
growth: 0.225*t*(1 - x^2) * E/(1 + E^2) * (1 + level^2)/level
mortality: 1.35*t*E/level
fertility: 0.225*t*x^2*(1 - x)^2 * E/(1 + E)^2 * (1 + level)^2/level * (1 + q)/(61 - 88*log(2) + (38*log(2) - 79/3)*q)
inflow: 0
weight: "x <= 1/3 ? 1 : x <= 2/3 ? (2 - 3*x)^3*(54*x^2 - 27*x + 4) : 0"
initial: (1 - x)^2/(1 + x)^4 + (1 - x)/(1 + x)^3
nodes: all
nodeGap: 0.125

format: 1
model: adaptive-dynamics
title: "Exact solution: every birth mutates and each generation stays Gaussian"
scheme: fitted
constants:
  beta: 2
  mu: 1
  c: 0.5
  best: 0
  start: 0.8
  width: 0.5
  sigma: 0.5
time:
  end: 0.5
  step: 0.05
  save: 0.25
epsilon: 0.05
domain:
  a:
    - 0
    - 10
  x:
    - -1
    - 1.6
grid:
  age: 20
  trait: 26
birth: beta * exp(-c*(x - best)^2/2)
death: mu
mutation:
  share: 1
  kernel: exp(-(z^2) / (2*sigma^2))
  range: 4
initial:
  density: exp(-a)
  exponent: -((x - start)^2) / (2*width)

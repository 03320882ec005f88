format: 1
model: hierarchical
title: A planted stand thins itself under shade (diameter in cm, years, stems and basal area per hectare; illustrative values)
scheme: cohort
time:
  end: 200
  step: 0.5
domain:
  x:
    - 2
    - 100
grid:
  x: 392
  spacing: linear
growth: 0.06*x*log(100/x)*exp(-B/20)
mortality: 0.012+0.004*B/sqrt(x)
fertility: 0.0001*x^2
inflow: 5
weight: pi*x^2/40000
initial: "x < 10 ? 500*sin(pi*(x-2)/8)^2 : 0"
nodes: all
nodeGap: 0.125

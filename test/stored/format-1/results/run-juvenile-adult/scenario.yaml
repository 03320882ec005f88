format: 1
model: juvenile-adult
title: Water fleas grazing algae
scheme: characteristics
constants:
  capacity: 0.6
time:
  end: 10
  save: 5
maturationAge: 8
birthRate: 1.2
juvenileMortality: 0.03 + 0.6*exp(-a/6)/(1 + r/0.15)
adultMortality: 0.06 + 0.3/(1 + r/0.05)
resourceGrowth: 0.8*(1 - r/capacity)
consumption:
  juvenile: 0.004*(1 + a/2)/(1 + r/0.5)
  adult: 0.03/(1 + r/0.5)
initial:
  juveniles: 0
  adults: 0.5
  resource: 0.5
grid:
  age: 40

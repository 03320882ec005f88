format: 1
model: mosquito-control
title: Anopheles gambiae, with emergence steered down to a fifth and held there through the seasons
scheme: cohort
constants:
  G: 0.1
time:
  end: 365
form: full
maxAge: 40
grid:
  age: 400
sexRatio: 0.5
competition: 0.000001
aquatic:
  mortality: 0.034 + G + 0.5*(1 + tanh(a - 10))
  emergence: 0.86*0.5*(1 + tanh(a - 10))
  growth: G
  capacity: 0.03*(1 + 0.8*sin(2*pi*t/365))
  initial: steady
females:
  mortality: 0.132
  fecundity: 21.2
  initial: steady
males:
  mortality: 0.2
  weight: 1
  initial: steady
control:
  law: linearize
  effort: 0
  target: steadyEmergence*(0.2 + 0.8*exp(-t/20))
  gain: 0.2
  min: 0
  max: 0.5
nominal:
  capacity: 0.03
  effort: 0

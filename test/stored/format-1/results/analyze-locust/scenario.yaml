format: 1
model: locust
title: A swarm breeds along a 600 km transect as the season cools
scheme: muscl
constants:
  base: 15
  eggsPerFemale: 175
time:
  end: 120
domain:
  x:
    - 0
    - 600
grid:
  age: 48
  x: 6
temperature:
  file: tables/breeding-season.csv
sexRatio: 0.5
ageDiffusion: 0.05
stages:
  eggs:
    maxAge: 24
    diffusion: 0
    growth: max(0, T - base)/(30 - base)
    mortality: 0.03 + 0.15*(1 - exp(-((x - 380)/90)^2))
    initial: 0
    source: 0
    inflow: 0
    transition: max(0, T - base)/(30 - base)*0.4*(1 + tanh((a - 12.7)/1.5))
  larvae:
    maxAge: 48
    diffusion: 0.25
    growth: max(0, T - base)/(30 - base)
    mortality: 0.03 + 0.1*exp(-a/6) + 0.04*(1 - exp(-((x - 380)/90)^2))
    initial: 0
    source: 0
    inflow: 0
    transition: max(0, T - base)/(30 - base)*0.25*(1 + tanh((a - 31)/3))
  females:
    maxAge: 72
    diffusion: 400
    growth: max(0, T - base)/(30 - base)
    mortality: 0.015 + 0.04*(a/60)^2
    initial: 1000*exp(-0.5*((a - 18)/4)^2 - 0.5*((x - 200)/40)^2)
    source: 0
    inflow: 0
    laying: max(0, T - base)/(30 - base)*eggsPerFemale*exp(-0.5*((a - 33)/6)^2)/(6*sqrt(2*pi))
  males:
    maxAge: 72
    diffusion: 400
    growth: max(0, T - base)/(30 - base)
    mortality: 0.015 + 0.04*(a/60)^2
    initial: 1000*exp(-0.5*((a - 18)/4)^2 - 0.5*((x - 200)/40)^2)
    source: 0
    inflow: 0

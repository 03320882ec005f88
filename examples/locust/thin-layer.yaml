# yaml-language-server: $schema=../../scenario.schema.json
# Constant rates, all chosen here. The initial densities are eigenmodes (see docs/locust.md), so they hold only for these rates.
model: locust
title: An exact eigenmode with a thin boundary layer at the maximum age
domain: {x: [0, 4]}
grid: {age: 80, x: 2}
time: {end: 2}
sexRatio: 0.6
ageDiffusion: 0.001
stages:
  eggs:
    maxAge: 1
    growth: 1
    diffusion: 0.01
    mortality: 0.1
    transition: 1.5
    initial: "0.99784875472*exp(-2.1558831115*a)*(1 - exp(1004.3117662*(a - 1)))"
  larvae:
    maxAge: 2
    growth: 1.2
    diffusion: 0.05
    mortality: 0.2
    transition: 0.8
    initial: "0.51086640208*exp(-1.299036207*a)*(1 - exp(1202.5980724*(a - 2)))"
  females:
    maxAge: 3
    growth: 1.5
    diffusion: 0.4
    mortality: 0.3
    laying: 6
    initial: "0.11642539585*exp(-0.57346805193*a)*(1 - exp(1501.1469361*(a - 3)))"
  males:
    maxAge: 2.5
    growth: 1.5
    diffusion: 0.3
    mortality: 0.4
    initial: "0.077613485185*exp(-0.64008082669*a)*(1 - exp(1501.2801617*(a - 2.5)))"

# yaml-language-server: $schema=../../scenario.schema.json
# Constant rates, all chosen here. The initial densities are eigenmodes (see docs/locust.md), so they hold only for these rates.
model: locust
title: Two exact eigenmodes, one flat and one cosine
constants: {ripple: 0.5}
domain: {x: [0, 4]}
grid: {age: 80, x: 32}
time: {end: 2}
sexRatio: 0.6
ageDiffusion: 0.1
stages:
  eggs:
    maxAge: 1
    growth: 1
    diffusion: 0.01
    mortality: 0.1
    transition: 1.5
    initial: "0.85018220934*exp(-1.7621821365*a)*(1 - exp(13.524364273*(a - 1))) + ripple*cos(pi*x/4)*0.85670586712*exp(-1.6726149435*a)*(1 - exp(13.345229887*(a - 1)))"
  larvae:
    maxAge: 2
    growth: 1.2
    diffusion: 0.05
    mortality: 0.2
    transition: 0.8
    initial: "0.44263712751*exp(-1.1222964869*a)*(1 - exp(14.244592974*(a - 2))) + ripple*cos(pi*x/4)*0.46218309874*exp(-1.0548231937*a)*(1 - exp(14.109646387*(a - 2)))"
  females:
    maxAge: 3
    growth: 1.5
    diffusion: 0.4
    mortality: 0.3
    laying: 6
    initial: "0.10809771224*exp(-0.49856907499*a)*(1 - exp(15.99713815*(a - 3))) + ripple*cos(pi*x/4)*0.11734709131*exp(-0.57338257836*a)*(1 - exp(16.146765157*(a - 3)))"
  males:
    maxAge: 2.5
    growth: 1.5
    diffusion: 0.3
    mortality: 0.4
    initial: "0.071776763074*exp(-0.56083787502*a)*(1 - exp(16.12167575*(a - 2.5))) + ripple*cos(pi*x/4)*0.078112548363*exp(-0.59707700232*a)*(1 - exp(16.194154005*(a - 2.5)))"

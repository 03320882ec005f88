"""examples/locust/breeding-season.yaml by the method of lines. Input: ages nx rtol."""

from pathlib import Path

import numpy as np

from locust_rates import (AGE_DIFFUSION, ARID_MORTALITY, DIFFUSION, LEAVES, MAX_AGE, STAGES, age_profiles,
                          births_from, growth_at, outflow_speed)
from method_of_lines import centres, face_values, integrate
from serve import serve

LENGTH, END = 600, 120
TEMPERATURES = Path(__file__).parents[2] / "examples/locust/breeding-season.csv"


def solve(ages, nx, rtol):
    days, temperatures = np.loadtxt(TEMPERATURES, delimiter=",", skiprows=1, unpack=True)
    h, dx, x = (MAX_AGE / ages)[:, None, None], LENGTH / nx, centres(LENGTH, nx)[:, None]
    mortality, transition, swarm = (profile[:, None, :] for profile in age_profiles(ages))
    mortality = mortality + ARID_MORTALITY[:, None, None] * (1 - np.exp(-((x - 380) / 90) ** 2))
    leaving, moving = LEAVES[:, None, None] * transition, (h * transition)[:3].transpose(0, 2, 1)
    hops, mixing = DIFFUSION[1:, None, None] / dx**2, AGE_DIFFUSION / h

    def rate(t, state):
        u = state.reshape(4, nx, ages)
        v = growth_at(np.interp(t, days, temperatures))
        births = births_from(*(v * u[:3] @ moving)[..., 0])
        flux = face_values(u, (births + 2 * mixing[..., 0] * u[..., 0]) / (v + 2 * mixing[..., 0]))
        flux *= v
        flux[..., 1:-1] -= mixing * np.diff(u)
        flux[..., 0], flux[..., -1] = births, outflow_speed(v, h[..., 0]) * u[..., -1]
        change = (flux[..., :-1] - flux[..., 1:]) / h - (mortality + v * leaving) * u
        drift = hops * np.diff(u[1:], axis=1)
        change[1:, :-1] += drift
        change[1:, 1:] -= drift
        return change.ravel()

    start = 1000 * swarm * np.exp(-0.5 * ((x - 200) / 40) ** 2)
    u = integrate(rate, END, start.ravel(), rtol, rtol).reshape(4, nx, ages)
    return dict(zip(STAGES, (u * h).sum(axis=(1, 2)) * dx))


serve(solve)

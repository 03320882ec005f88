"""The full form of examples/mosquito-control/fig1-periodic-static.yaml, by the method of lines. Input: cells rtol."""

import numpy as np
from math import cos, pi, sin
from scipy.optimize import fsolve

from method_of_lines import centres, face_values, integrate
from serve import serve

MAX_AGE, END = 4, 20
GROWTH, CAPACITY, COMPETITION, EFFORT = 8, 6, 0.1, 5.7


def solve(cells, rtol):
    h, age = MAX_AGE / cells, centres(MAX_AGE, cells)
    mortality = 0.36 * np.exp(0.5 * age)
    emerging = h * age * (4 - age) / 16
    laying = h * 3.68 * np.exp(-0.5 * age)
    survival = np.exp(0.72 * (1 - np.exp(0.5 * age)))

    def profiles(emergence, aquatic_exponent, adult_exponent):
        adults = emergence / 2 * survival * np.exp(-adult_exponent * age)
        return (laying @ adults) * survival * np.exp(-aquatic_exponent * age), adults

    def unsteadiness(unknowns):
        emergence, aquatic_exponent, adult_exponent = unknowns
        aquatic, adults = profiles(*unknowns)
        crowding = GROWTH * COMPETITION / CAPACITY * h * aquatic.sum()
        return [emerging @ aquatic / emergence - 1,
                aquatic_exponent + GROWTH - crowding - EFFORT,
                adult_exponent - COMPETITION * h * adults.sum()]

    def rate(t, state):
        u = state.reshape(3, cells)
        aquatic, females, males = h * u.sum(axis=1)
        growth = GROWTH * (1 + 0.3 * sin(4 * pi * t / END))
        capacity = CAPACITY * (1 + 0.2 * sin(3 * pi * t / END))
        competition = COMPETITION * (1 + 0.2 * cos(3 * pi * t / END))
        emergence = emerging @ u[0]
        faces = face_values(u, np.array([laying @ u[1], emergence / 2, emergence / 2]))
        gain = np.array([[growth * (1 - competition * aquatic / capacity) - EFFORT],
                         [-competition * females], [-competition * males]])
        return ((faces[:, :-1] - faces[:, 1:]) / h + (gain - mortality) * u).ravel()

    aquatic, adults = profiles(*fsolve(unsteadiness, [2, -0.5, 0.1]))
    start = np.exp(0.3) * np.concatenate([aquatic, adults, adults])
    u = integrate(rate, END, start, rtol, rtol / 100).reshape(3, cells)
    return {**dict(zip(["aquatic", "females", "males"], h * u.sum(axis=1))),
            "emergence": emerging @ u[0], "eggs": laying @ u[1]}


serve(solve)

"""examples/juvenile-adult/example-2.yaml up to t = 6, by the method of lines. Input: cells rtol."""

import numpy as np

from method_of_lines import face_values, integrate
from serve import serve

MATURATION_AGE, BIRTH_RATE, END = 2, 10, 6


def solve(cells, rtol):
    h = MATURATION_AGE / cells

    def rate(_, state):
        juveniles, adults, resource = state[:-2], state[-2], state[-1]
        faces = face_values(juveniles, BIRTH_RATE * adults)
        change = np.empty_like(state)
        change[:-2] = (faces[:-1] - faces[1:]) / h - (0.2 + 9.8 / (1 + 10 * resource)) * juveniles
        change[-2] = faces[-1] - (2.15 + 0.05 / (1 + resource)) * adults
        change[-1] = resource * (5 * (1 - resource / 10) - h * juveniles.sum() - adults)
        return change

    means = -np.diff(BIRTH_RATE * np.exp(-h * np.arange(cells + 1))) / h
    state = integrate(rate, END, np.append(means, [1, 1]), rtol, rtol / 100)
    return {"juveniles": h * state[:-2].sum(), "adults": state[-2], "resource": state[-1],
            "consumers": h * state[:-2].sum() + state[-2]}


serve(solve)

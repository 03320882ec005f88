"""The muscl scheme on examples/locust/breeding-map.yaml, in whole-array operations. Input: ages nx ny end steps.

The state is u[stage, age, place], so that every slice in age is contiguous. Diffusion is a matrix product.
"""

import numpy as np

from locust_rates import (AGE_DIFFUSION, ARID_MORTALITY, DIFFUSION, LEAVES, MAX_AGE, STAGES, age_profiles,
                          births_from, growth_at, outflow_speed)
from serve import serve

WIDTH, HEIGHT = 600, 400
# Places are stepped in blocks whose temporaries stay in the cache.
BLOCK = 256


def heat_matrix(spread, length, cells):
    """exp(spread L) for the second difference L between walls."""
    modes = np.arange(cells)
    cosines = np.cos(np.pi * np.outer(modes + 0.5, modes) / cells)
    cosines /= np.linalg.norm(cosines, axis=0)
    decay = np.exp(-spread * (2 * np.sin(np.pi * modes / (2 * cells)) * cells / length) ** 2)
    matrix = np.maximum(0, (cosines * decay) @ cosines.T)
    return matrix / matrix.sum(axis=0)


def solve(ages, nx, ny, end, steps):
    h, dt = MAX_AGE / ages, end / steps
    x, y = np.meshgrid((np.arange(nx) + 0.5) * WIDTH / nx, (np.arange(ny) + 0.5) * HEIGHT / ny)
    aridity = 1 - np.exp(-((x - 380) / 90) ** 2 - ((y - 230) / 70) ** 2).ravel()
    mortality, transition, swarm = age_profiles(ages)
    u = 10 * swarm[:, :, None] * np.exp(-0.5 * ((x - 200) / 40) ** 2 - 0.5 * ((y - 160) / 40) ** 2).ravel()

    def diffuser(duration):
        matrices = [(stage, heat_matrix(duration * mu, WIDTH, nx).T, heat_matrix(duration * mu, HEIGHT, ny))
                    for stage, mu in enumerate(DIFFUSION) if mu > 0]

        def diffuse():
            for stage, along_x, along_y in matrices:
                rows = (u[stage].reshape(-1, nx) @ along_x).reshape(ages, ny, nx)
                np.matmul(along_y, rows, out=u[stage].reshape(ages, ny, nx))

        return diffuse

    def euler(state, arid, t):
        v = growth_at(27 + 5 * np.cos(2 * np.pi * t / 365))
        births = births_from(*(v * h[stage] * (transition[stage] @ state[stage]) for stage in range(3)))
        after = np.empty(state.shape)
        slopes, flux = np.empty(state.shape[1:]), np.empty((ages + 1, len(arid)))
        for stage, w in enumerate(state):
            mixing = AGE_DIFFUSION / h[stage]
            slopes[0] = w[0] - np.maximum(0, 2 * (births[stage] + 2 * mixing * w[0]) / (v + 2 * mixing) - w[0])
            np.subtract(w[1:], w[:-1], out=slopes[1:])
            left, right = slopes[:-1], slopes[1:]
            # Half of Koren's limited slope.
            face = np.minimum((left + 2 * right) * (1 / 6), np.maximum(np.minimum(left, right), 0))
            np.maximum(face, np.minimum(np.maximum(left, right), 0), out=face)
            face += w[:-1]
            face *= v
            np.subtract(face, mixing * right, out=flux[1:-1])
            flux[0], flux[-1] = births[stage], outflow_speed(v, h[stage]) * w[-1]
            kept = 1 - dt * (mortality[stage] + LEAVES[stage] * v * transition[stage])[:, None]
            if ARID_MORTALITY[stage]:
                kept = kept - dt * ARID_MORTALITY[stage] * arid
            np.add(kept * w, dt / h[stage] * (flux[:-1] - flux[1:]), out=after[stage])
        return after

    half, whole = diffuser(dt / 2), diffuser(dt)
    for step in range(steps):
        (whole if step else half)()
        for first in range(0, nx * ny, BLOCK):
            block, arid = u[:, :, first:first + BLOCK], aridity[first:first + BLOCK]
            before = np.ascontiguousarray(block)
            before += euler(euler(before, arid, step * dt), arid, (step + 1) * dt)
            np.multiply(before, 0.5, out=block)
    half()
    return dict(zip(STAGES, u.sum(axis=(1, 2)) * h * WIDTH / nx * HEIGHT / ny))


serve(solve)

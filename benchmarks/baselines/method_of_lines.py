"""What the SciPy baselines share: upwind-biased finite volumes in age, and solve_ivp in time."""

import numpy as np
from scipy.integrate import solve_ivp


def centres(length, cells):
    return (np.arange(cells) + 0.5) * length / cells


def face_values(u, first):
    """The density on the faces along the last axis, from the cell means and its value on the first face."""
    faces = np.empty((*u.shape[:-1], u.shape[-1] + 1))
    faces[..., 0] = first
    faces[..., 1] = (5 * u[..., 0] + u[..., 1]) / 4 - first / 2
    faces[..., 2:-1] = (5 * u[..., 1:-1] + 2 * u[..., 2:] - u[..., :-2]) / 6
    faces[..., -1] = (11 * u[..., -1] - 7 * u[..., -2] + 2 * u[..., -3]) / 6
    return faces


def integrate(rate, end, start, rtol, atol):
    """The state at the end. Stability sets the step, and RK23 then needs the fewest evaluations."""
    solution = solve_ivp(rate, (0, end), start, method="RK23", t_eval=[end], rtol=rtol, atol=atol)
    if not solution.success:
        raise RuntimeError(solution.message)
    return solution.y[:, -1]

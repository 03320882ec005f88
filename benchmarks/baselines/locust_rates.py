"""The parts that examples/locust/breeding-season.yaml and breeding-map.yaml have in common."""

import numpy as np

STAGES = ["eggs", "larvae", "females", "males"]
MAX_AGE = np.array([24.0, 48, 72, 72])
DIFFUSION = np.array([0, 0.25, 400, 400])
# Mortality is a profile in age, plus this times the aridity of the place.
ARID_MORTALITY = np.array([0.15, 0.04, 0, 0])
# Laying costs a female nothing.
LEAVES = np.array([1, 1, 0, 0])
AGE_DIFFUSION = 0.05


def growth_at(temperature):
    return max(0, temperature - 15) / 15


def age_profiles(ages):
    """By stage and age: the mortality, the transition per unit of growth, and the founding swarm."""
    egg, larva, adult, _ = np.outer(MAX_AGE, np.arange(ages) + 0.5) / ages
    none = np.zeros(ages)
    senescence = 0.015 + 0.04 * (adult / 60) ** 2
    laying = 175 * np.exp(-0.5 * ((adult - 33) / 6) ** 2) / (6 * np.sqrt(2 * np.pi))
    swarm = np.exp(-0.5 * ((adult - 18) / 4) ** 2)
    return (np.array([none + 0.03, 0.03 + 0.1 * np.exp(-larva / 6), senescence, senescence]),
            np.array([0.4 * (1 + np.tanh((egg - 12.7) / 1.5)), 0.25 * (1 + np.tanh((larva - 31) / 3)), laying, none]),
            np.array([none, none, swarm, swarm]))


def births_from(hatching, fledging, laying):
    return np.array([laying, hatching, fledging / 2, fledging / 2])


def outflow_speed(growth, h):
    """The flux past the maximum age over the last cell's mean, across the thin layer in which u falls to 0."""
    peclet = growth * h / AGE_DIFFUSION
    return growth / (1 + np.expm1(-peclet) / peclet)

"""Prints "link current" for the driven 32-state landscape at a finite period: FOLDER BETA PERIOD STEPS.

It holds the rates at the middle of each step, takes SciPy's matrix exponential, and adds up the Kirchhoff flows of the
changes in the periodic population. That is of second order, and in doubles it is good only while the rates span few
decades. Links are numbered from 1, as the lines of ts.data are.
"""

import sys

import numpy as np
import numpy.typing as npt
from scipy.linalg import expm

Vector = npt.NDArray[np.float64]

# The phase, in periods, at which each driven minimum and transition state is lowest.
WELLS = {1: 0 / 4, 9: 1 / 4, 25: 2 / 4, 17: 3 / 4}
GATES = {57: 1 / 8, 58: 1 / 8, 61: 3 / 8, 62: 3 / 8, 63: 5 / 8, 64: 5 / 8, 59: 7 / 8, 60: 7 / 8}
WELL_AMPLITUDE = 3
GATE_AMPLITUDE = 2


def driven(resting: Vector, phases: dict[int, float], amplitude: float, time: float) -> Vector:
    values = resting.copy()
    for number, phase in phases.items():
        values[number - 1] -= amplitude * np.cos(2 * np.pi * (time - phase))
    return values


def main(folder: str, beta: float, period: float, steps: int) -> None:
    energies = np.loadtxt(f"{folder}/min.data", usecols=0)
    barriers, tails, heads = np.loadtxt(f"{folder}/ts.data", usecols=(0, 3, 4), unpack=True)
    identity = np.eye(len(energies))
    incidence = identity[:, heads.astype(int) - 1] - identity[:, tails.astype(int) - 1]

    held = []
    whole_period = identity
    for time in (np.arange(steps) + 0.5) / steps:
        conductances = np.exp(-beta * driven(barriers, GATES, GATE_AMPLITUDE, time))
        laplacian = (incidence * conductances) @ incidence.T
        rates = -laplacian * np.exp(beta * driven(energies, WELLS, WELL_AMPLITUDE, time))
        transition = expm(rates * period / steps)
        whole_period = transition @ whole_period
        held.append((conductances, laplacian, transition))

    balance = whole_period - identity
    balance[0] = 1
    population = np.linalg.solve(balance, identity[0])
    current = np.zeros(len(barriers))
    for conductances, laplacian, transition in held:
        gains = transition @ population - population
        current += conductances * (incidence[1:].T @ np.linalg.solve(laplacian[1:, 1:], gains[1:]))
        population += gains
    for link, value in enumerate(current, start=1):
        print(link, f"{value:.10f}")


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]))

"""What an author would do without Termwise: solve each model with SciPy and save charts with Matplotlib.

Usage: baseline.py MODELS.json CHARTS FOLDER. It solves every set and sweep value once, and derives and checks nothing.
"""

import json
import re
import sys
from itertools import cycle, islice
from math import gamma
from pathlib import Path

import matplotlib
import numpy as np
from scipy.integrate import solve_ivp

matplotlib.use("svg")
import matplotlib.pyplot as plt

POINTS = 201
STEPS_BETWEEN_POINTS = 5


def python(expression) -> str:
    """Names get a prefix, since `lambda` is a common one."""
    return re.sub(r"\b([A-Za-z]\w*)", r"_\1", str(expression)).replace("^", "**")


def right_hand_side(model: dict, constants: dict):
    """Compiles the function that the author would have typed."""
    lines = ["def rates(_t, y):", ", ".join(map(python, model["equations"])) + ", = y"]
    lines += [f"{python(name)} = {python(formula)}" for name, formula in model.get("derived", {}).items()]
    lines += ["return [" + ", ".join(map(python, model["equations"].values())) + "]"]
    exec("\n    ".join(lines), constants)
    return constants["rates"]


def predictor_corrector(rates, initial, order: float, end: float):
    """SciPy has no Caputo solver. This is the fractional Adams-Bashforth-Moulton method, which papers use."""
    steps = (POINTS - 1) * STEPS_BETWEEN_POINTS
    h = end / steps
    k = np.arange(steps + 2.0)
    levels = np.diff(k**order) * h**order / gamma(order + 1)
    lines = np.diff(k ** (order + 1), 2)
    y = np.tile(initial, (steps + 1, 1))
    f = np.empty_like(y)
    for n in range(steps):
        f[n] = rates(n * h, y[n])
        predicted = y[0] + levels[n::-1] @ f[: n + 1]
        past = (n ** (order + 1) - (n - order) * (n + 1) ** order) * f[0] + lines[:n][::-1] @ f[1 : n + 1]
        y[n + 1] = y[0] + h**order / gamma(order + 2) * (past + rates((n + 1) * h, predicted))
    return y[::STEPS_BETWEEN_POINTS].T


def solve(study: dict, changes: dict):
    constants = {python(name): eval(python(value)) for name, value in (study["parameters"] | changes).items()}
    model, end = study["model"], study["time"]["end"]
    rates = right_hand_side(model, constants)
    initial = np.array([float(study["initial"][state]) for state in model["equations"]])
    order = eval(python(model.get("caputo", 1)), constants)
    times = np.linspace(0, end, POINTS)
    if order == 1:
        values = solve_ivp(rates, (0, end), initial, "DOP853", times, rtol=1e-12, atol=1e-12).y
    else:
        values = predictor_corrector(rates, initial, order, end)
    return times, dict(zip(model["equations"], values))


def variants(study: dict) -> list[dict]:
    swept = [{sweep["vary"]: value} for sweep in study.get("sweeps", {}).values() for value in sweep["values"]]
    return [{}, *study.get("sets", {}).values(), *swept]


def save_chart(times, curves: dict, file: Path) -> None:
    figure, axes = plt.subplots()
    for state, values in islice(curves.items(), 3):
        axes.plot(times, values, label=state)
    axes.set(xlabel="t", ylabel="Population")
    axes.legend(loc="upper right")
    figure.savefig(file)
    plt.close(figure)


def main(models: str, charts: str, folder: str) -> None:
    solutions = [solve(study, changes) for study in json.loads(Path(models).read_text()) for changes in variants(study)]
    for number, (times, curves) in enumerate(islice(cycle(solutions), int(charts))):
        save_chart(times, curves, Path(folder, f"{number}.svg"))


if __name__ == "__main__":
    main(*sys.argv[1:])

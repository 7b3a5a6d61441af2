"""How one study's build grows with ten times its states, table rows or sweep values."""

from pathlib import Path

import yaml
from harness import Harness, Row


def study(harness: Harness, states: int = 10, rows: int = 10, sweep: int = 10) -> Path:
    """An epidemic in a ring of towns, each of which also catches it from the one before."""
    towns = states // 2
    equations, initial = {}, {}
    for town in range(towns):
        infections = f"beta*S_{town}*(I_{town} + kappa*I_{(town - 1) % towns})"
        equations[f"S_{town}"] = f"mu - mu*S_{town} - {infections}"
        equations[f"I_{town}"] = f"{infections} - (gamma + mu)*I_{town}"
        infected = (1 + town % 5) / 100
        initial |= {f"S_{town}": 1 - infected, f"I_{town}": infected}
    contents = {
        "title": "A ring of towns",
        "model": {"equations": equations, "infected": [f"I_{town}" for town in range(towns)]},
        "parameters": {"beta": 0.5, "kappa": 0.1, "gamma": 0.2, "mu": 0.01},
        "initial": initial,
        "time": {"end": 10, "step": 10 / rows},
        "solvers": {"LADM": {"method": "ladm", "order": 4}, "RK4": {"method": "rk4", "step": 0.1}},
        "sweeps": {"Contact rate": {"vary": "beta", "values": {"from": 0.1, "to": 1, "count": sweep}, "show": "I_0"}},
    }
    file = harness.folder() / "ring.yaml"
    file.write_text(yaml.safe_dump(contents, sort_keys=False))
    return file


def tenfold(harness: Harness, size: str, noun: str, count: int) -> list[Row]:
    studies = study(harness, **{size: 10 * count}), study(harness, **{size: count})
    large, small = harness.side_by_side(lambda: harness.build(studies[0]), lambda: harness.build(studies[1]))
    work = f"{10 * count} {noun}, against {count}"
    return [
        Row(f"{work}: time", f"{large.seconds:.2f} s, {small.seconds:.2f} s", large.seconds / small.seconds, 10),
        Row(f"{work}: memory", f"{large.megabytes:.0f} MB, {small.megabytes:.0f} MB", large.megabytes / small.megabytes, 10),
    ]


def states(harness: Harness) -> list[Row]:
    return tenfold(harness, "states", "states", 10)


def rows(harness: Harness) -> list[Row]:
    return tenfold(harness, "rows", "table rows", 500)


def sweep(harness: Harness) -> list[Row]:
    return tenfold(harness, "sweep", "sweep values", 100)

"""judge.py RUBATO VARIANT FOLDER: solves its cases, and holds the answers against check.py and the known optima."""

import json
import math
import statistics
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from check import KINDS, Fault, check, require
from instance import Instance, load
from power import Power

ROUNDING_ERROR = 1e-9
INFEASIBLE, UNSOLVED = 3, 5
BASELINES = ("greedy", "race", "eas", "avr", "oa", "bkp")


def powers(instance: Instance) -> list[Power]:
    return [option.power for task in instance.tasks for option in task.options.values()]


def is_plain(instance: Instance) -> bool:
    return all(power.is_plain for power in powers(instance))


def shares_clocks(instance: Instance) -> bool:
    return len(instance.clocks) < len(instance.processors)


def runs(instance: Instance, variant: str, known: bool) -> Iterator[tuple[str, float]]:
    """The methods to try, each with its epsilon."""
    yield "greedy", 0.01
    if variant == "partitioned":
        yield from ((method, 1e-3) for method in ("race", "eas", "best", "exact"))
        return
    yield "rounding", 1e-6 if variant == "migratory" else 1e-4 if variant == "non-migratory" else 0.01
    yield "best", 1e-4 if known else 0.01
    if known:
        yield "exact", 1e-4
    if len({task.job for task in instance.tasks}) <= 7 and len(instance.demands) <= 30 and is_plain(instance):
        yield "paper", 0.01
    if instance.tasks and all(power.top < math.inf for power in powers(instance)):
        yield "race", 0.01
    if len(instance.processors) == 1 and variant in ("migratory", "non-migratory") and not is_plain(instance):
        yield from ((method, 1e-4) for method in ("yds", "avr", "oa", "bkp"))


def hold_against_optimum(solution: dict, can_prove: bool, low: float, high: float) -> None:
    variant, epsilon, energy = (solution[key] for key in ("variant", "epsilon", "energy"))
    method = solution.get("instead_of", solution["method"])
    bound = max(solution["lower_bound"], solution.get("search_bound", 0))
    require(bound <= high * (1 + ROUNDING_ERROR), "a bound is above the optimum")
    require(energy >= low * (1 - ROUNDING_ERROR), "the energy is below the optimum")
    if method == "best":
        require(energy <= high * (1.01 if variant == "job-shop" else 1.001), f"{energy} is far above {high}")
    if (method in ("exact", "yds") and can_prove) or (variant == "migratory" and method not in BASELINES):
        require(energy <= min(high, bound) * (1 + epsilon), "the gap is above epsilon")


def hold_rounding(solution: dict, proven: float, expected: dict, plain: bool) -> None:
    value, draws = solution.get("relaxation"), solution["rounding"]["energies"]
    # Stretches and grids can leave no fractional schedule under the top speeds, though a real one exists.
    is_restricted = not plain and solution["variant"] in ("non-preemptive", "job-shop")
    require(value is not None or is_restricted, "the value of the relaxation is missing")
    require(solution["energy"] <= min(draws, default=math.inf) * (1 + ROUNDING_ERROR),
            "a draw is cheaper than the answer")
    require(len(draws) + solution["rounding"].get("overloaded", 0) > 0, "nothing was drawn")
    require(("guarantee" in solution["rounding"]) == plain, "the guarantee is for the plain law, and only for it")
    if not plain:
        require("overloaded" in solution["rounding"], "the overloaded draws are not counted")
    elif solution["variant"] != "non-preemptive" or len({piece["processor"] for piece in solution["pieces"]}) == 1:
        require(statistics.fmean(draws) <= solution["rounding"]["guarantee"] * value, "the mean draw is too dear")
    if solution["variant"] == "non-migratory" and solution["method"] != "paper":
        low, high = expected["non-migratory relaxation"]
        require(low * (1 - ROUNDING_ERROR) <= value <= high * (1 + solution["epsilon"]), "the relaxation is off")
        require(proven * (1 + solution["epsilon"]) >= low, "the relaxation's bound is weak")


def judge(program: str, case: Path, expected: dict, variant: str, method: str, epsilon: float) -> None:
    command = [program, "solve", str(case), "--json", f"--variant={variant}", f"--method={method}",
               f"--epsilon={epsilon}", "--time-limit=600"] + ["--slots=12"] * (method == "paper")
    answer = subprocess.run(command, capture_output=True, text=True, check=False)
    instance = load(case)
    if variant in expected and expected[variant] is None:
        # Only a method that searches has to tell that there is no schedule.
        codes = (INFEASIBLE,) if method in ("best", "exact") else (INFEASIBLE, UNSOLVED)
        require(answer.returncode in codes, f"exit code {answer.returncode} without a schedule: {answer.stderr}")
        return
    if answer.returncode == UNSOLVED and method in BASELINES and any(p.top < math.inf for p in powers(instance)):
        return
    require(answer.returncode == 0, answer.stderr)
    solution = json.loads(answer.stdout)
    _, proven = check(instance, solution)
    if variant in expected:
        # The search for a timetable without migration proves only what holds without clocks.
        hold_against_optimum(solution, variant == "partitioned" or not shares_clocks(instance), *expected[variant])
    require(solution.get("instead_of", solution["method"]) == method, "the answer is for another method")
    has_no_choice = len(instance.processors) == 1 and variant == "non-migratory" and method != "paper"
    if has_no_choice:
        require("rounding" not in solution, "one processor has nothing to draw")
    elif variant != "migratory" and not shares_clocks(instance) and method not in (*BASELINES, "yds"):
        hold_rounding(solution, proven, expected, is_plain(instance))


def main(program: str, variant: str, folder: str) -> int:
    expected = json.loads(Path(folder, "expected.json").read_text(encoding="utf-8"))
    passed = failed = 0
    for case in sorted(Path(folder).glob("*.rubato")):
        instance = load(case)
        if instance.kind != KINDS[variant] or bool(instance.periodic) != (variant == "partitioned"):
            continue
        for method, epsilon in runs(instance, variant, variant in expected[case.stem]):
            try:
                judge(program, case, expected[case.stem], variant, method, epsilon)
                passed += 1
            except (Fault, KeyError, ValueError) as fault:
                print(f"{case.stem}, {method}: {fault!r}")
                failed += 1
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

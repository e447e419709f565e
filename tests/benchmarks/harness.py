"""Runs the built program on generated instances, and checks every answer."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from check import check
from generate import generate
from instance import load

ROOT = Path(__file__).resolve().parents[2]
# The independent checker is slow, so it sees only the first seed of the larger instances, and none of the largest.
MOST_ALWAYS_CHECKED, MOST_CHECKED = 300, 1000
TURNS_BESIDE = 3  # Two builds take turns, and the best time of each counts, since noise only adds.


@dataclass
class Answer:
    solution: dict[str, Any]
    seconds: float  # Of the whole process.
    megabytes: float

    @property
    def energy(self) -> float:
        return float(self.solution["energy"])

    @property
    def bound(self) -> float:
        return float(self.solution.get("search_bound", self.solution["lower_bound"]))

    @property
    def gap(self) -> float:
        return self.energy / self.bound - 1


class Harness:
    def __init__(self, build: Path, seeds: list[int], data: Path, beside: Path | None) -> None:
        self.build, self.seeds, self.data, self.beside = build, seeds, data, beside
        self.pairs: list[tuple[float, float]] = []  # For the next row: our time, and that of the other build.
        self.missed = 0
        self._scratch = tempfile.TemporaryDirectory()
        self.folder = Path(self._scratch.name)

    def generated(self, family: str, size: int, width: int) -> list[Path]:
        """One instance for each seed."""
        paths = [self.folder / f"{family}-{size}x{width}-{seed}.rubato" for seed in self.seeds]
        for seed, path in zip(self.seeds, paths):
            if not path.exists():
                path.write_text(json.dumps(generate(family, size, width, seed)), encoding="utf-8")
        return paths

    def converted(self, source: Path, options: str) -> Path:
        path = self.folder / f"{source.name}.rubato"
        output_of(self.build / "rubato", "convert", source, "--output", path, *options.split())
        return path

    def solve(self, instance: Path, options: str) -> Answer:
        answer, memory = self.folder / "answer.json", self.folder / "memory"

        def timed(build: Path) -> float:
            began = time.perf_counter()
            output_of("/usr/bin/time", "--format=%M", f"--output={memory}",
                      build / "rubato", "solve", instance, "--output", answer, *options.split())
            return time.perf_counter() - began

        if self.beside:
            turns = [(timed(self.beside), timed(self.build)) for _ in range(TURNS_BESIDE)]
            theirs, seconds = min(turn[0] for turn in turns), min(turn[1] for turn in turns)
            self.pairs.append((seconds, theirs))
        else:
            seconds = timed(self.build)
        output_of(self.build / "rubato", "check", instance, answer)
        solution = json.loads(answer.read_text(encoding="utf-8"))
        size = len(solution.get("routes") or solution.get("placements") or {piece["job"] for piece in solution["pieces"]})
        is_first = instance.stem.endswith(f"-{self.seeds[0]}")
        if size <= (MOST_CHECKED if is_first else MOST_ALWAYS_CHECKED) and solution["variant"] != "job-shop":
            check(load(instance), solution)
        return Answer(solution, seconds, int(memory.read_text()) / 1024)

    def peer(self, model: str, instance: Path, seconds: float = 120) -> dict[str, Any]:
        return dict(json.loads(output_of(os.environ.get("RUBATO_PEER_PYTHON", sys.executable), "-B", ROOT / "tests/tools/peer.py", model, instance, seconds)))

    def report(self, what: str, measured: str, target: str, is_met: bool) -> None:
        self.missed += not is_met
        cells = [what, measured if is_met else f"{measured} **(missed: {target})**"]
        if self.pairs:
            ours, theirs = map(sum, zip(*self.pairs))
            cells.append(f"{ours / theirs:.2f}")
            self.pairs.clear()
        print(f"| {' | '.join(cells)} |", flush=True)


def output_of(*command: object) -> str:
    result = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if result.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))}\n{result.stdout}{result.stderr}")
    return result.stdout


def span(values: list[float], digits: int = 2) -> str:
    low, high = (f"{round(value, digits) + 0.0:.{digits}f}" for value in (min(values), max(values)))
    return low if low == high else f"{low} to {high}"


def percent(shares: list[float], digits: int = 2) -> str:
    return span([100 * share for share in shares], digits) + " %"

"""Reads instance files of versions 1 and 2 (docs/formats.md) into plain records."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from power import Formula, Power, power_of


@dataclass(frozen=True)
class Option:
    """One way to run a task: on this processor, in this window, with this much work."""

    processor: str
    release: float
    deadline: float
    work: float
    power: Power

    @property
    def law(self) -> Formula:
        if not (isinstance(self.power, Formula) and self.power.is_plain):
            raise ValueError(f"{self.processor} does not follow a plain power law")
        return self.power

    @property
    def alpha(self) -> float:
        return self.law.alpha

    @property
    def weight(self) -> float:
        """Work rescaled so that energy in time p is weight**alpha / p**(alpha - 1)."""
        return self.work * self.law.coefficient ** (1 / self.alpha)


@dataclass(frozen=True)
class Task:
    """A job, or one operation of a job-shop job."""

    job: str
    operation: int | None
    options: dict[str, Option]


@dataclass(frozen=True)
class Edge:
    id: str
    tail: str
    head: str
    alpha: float
    scale: float

    def cost(self, demands: float) -> float:
        return self.scale * demands**self.alpha


@dataclass
class Instance:
    kind: str
    processors: list[str] = field(default_factory=list)
    tasks: list[Task] = field(default_factory=list)
    directed: bool = False
    nodes: list[str] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    demands: dict[str, tuple[str, str, int]] = field(default_factory=dict)


def load(path: str | Path) -> Instance:
    return parse(json.loads(Path(path).read_text(encoding="utf-8")))


def parse(raw: dict) -> Instance:
    instance = Instance(raw["kind"])
    if instance.kind == "network":
        bandwidth = raw.get("bandwidth", 1)
        instance.directed = raw.get("directed", False)
        instance.nodes = [node["id"] for node in raw["nodes"]]
        for edge in raw["edges"]:
            scale = edge.get("coefficient", 1) * bandwidth ** edge["alpha"]
            instance.edges.append(Edge(edge["id"], edge["from"], edge["to"], edge["alpha"], scale))
        instance.demands = {d["id"]: (d["from"], d["to"], d.get("count", 1)) for d in raw["demands"]}
        return instance

    processors = {p["id"]: power_of(p, raw["version"]) for p in raw["processors"]}
    instance.processors = list(processors)

    def option(name: str, values: dict) -> Option:
        return Option(name, values["release"], values["deadline"], values["work"], processors[name])

    for job in raw["jobs"]:
        if instance.kind == "jobshop":
            for index, operation in enumerate(job["operations"]):
                name = operation["processor"]
                instance.tasks.append(Task(job["id"], index, {name: option(name, job | operation)}))
        else:
            overrides = {name: job.get("on", {}).get(name, {}) for name in processors}
            options = {name: option(name, job | o) for name, o in overrides.items() if o is not None}
            instance.tasks.append(Task(job["id"], None, options))
    return instance


def breakpoints(options: list[Option]) -> list[float]:
    return sorted({time for o in options for time in (o.release, o.deadline)})

"""Turns a certificate's prices into the lower bound that they prove (docs/certificates.md)."""

import heapq
import math
from collections import defaultdict

import numpy as np
from scipy.optimize import linear_sum_assignment

from instance import Instance, Option, breakpoints
from power import SPEED_SLACK


def proven_bound(instance: Instance, variant: str, certificate: dict) -> float:
    kind = certificate["type"]
    prices = [entry | {"price": float(entry["price"])} for entry in certificate["prices"]]
    if any(not 0 <= entry["price"] < math.inf for entry in prices):
        raise ValueError("a price is negative or not finite")
    if kind == "edge-prices" and variant == "routing":
        return edge_price_bound(instance, prices)
    if kind == "work-prices" and variant != "routing":
        return work_price_bound(instance, prices)
    if kind == "time-prices" and variant in ("non-migratory", "non-preemptive", "job-shop"):
        return time_price_bound(instance, variant, prices, certificate.get("subdivide", 1))
    raise ValueError(f"{kind} prove nothing about {variant}")


def edge_price_bound(instance: Instance, prices: list[dict]) -> float:
    price = defaultdict(float, {entry["edge"]: entry["price"] for entry in prices})
    arcs = defaultdict(list)
    for edge in instance.edges:
        arcs[edge.tail].append((edge.head, price[edge.id]))
        if not instance.directed:
            arcs[edge.head].append((edge.tail, price[edge.id]))

    def distances(source: str) -> dict[str, float]:
        settled: dict[str, float] = {}
        heap = [(0.0, source)]
        while heap:
            distance, node = heapq.heappop(heap)
            if node not in settled:
                settled[node] = distance
                for other, length in arcs[node]:
                    heapq.heappush(heap, (distance + length, other))
        return settled

    demands = list(instance.demands.values())
    trees = {source: distances(source) for source in {d[0] for d in demands}}
    loads = np.arange(sum(count for _, _, count in demands) + 1.0)
    paid = sum(count * trees[source][target] for source, target, count in demands)
    return paid - sum(float(np.max(price[e.id] * loads - e.cost(loads))) for e in instance.edges)


def profit_rate(option: Option, price: float) -> float:
    """Most that a processor earns per unit of time when the whole task pays `price`."""
    if option.work == 0:
        return math.inf if price else 0.0
    return option.power.profit(price / option.work)


def work_price_bound(instance: Instance, prices: list[dict]) -> float:
    price = defaultdict(float, {(e["job"], e.get("operation")): e["price"] for e in prices})
    row = {job: k for k, job in enumerate(dict.fromkeys(t.job for t in instance.tasks))}
    column = {name: k for k, name in enumerate(instance.processors)}
    pairs = [(t, o) for t in instance.tasks for o in t.options.values()]
    if not pairs:
        return 0.0
    rate = np.array([profit_rate(o, price[t.job, t.operation]) for t, o in pairs])
    if not np.all(np.isfinite(rate)):
        return -math.inf
    rows = np.array([row[t.job] for t, _ in pairs])
    columns = np.array([column[o.processor] for _, o in pairs])
    release = np.array([o.release for _, o in pairs])
    deadline = np.array([o.deadline for _, o in pairs])
    bound = sum(price[t.job, t.operation] for t in instance.tasks)
    times = breakpoints([o for _, o in pairs])
    for start, end in zip(times, times[1:]):
        alive = (release <= start) & (end <= deadline)
        jobs, local = np.unique(rows[alive], return_inverse=True)
        weights = np.zeros((len(jobs), len(column)))
        np.maximum.at(weights, (local, columns[alive]), rate[alive])
        bound -= (end - start) * weights[linear_sum_assignment(weights, maximize=True)].sum()
    return float(bound)


def on_grid(steps: list[dict], grid: np.ndarray) -> np.ndarray:
    price = np.zeros(len(grid) - 1)
    for step in steps:
        price[np.searchsorted(grid, step["start"]):np.searchsorted(grid, step["end"])] += step["price"]
    return price


def cheapest_run(option: Option, owned, paid, price, available) -> np.ndarray:
    """Least energy plus rent, holding `owned` time at `paid` and buying up to `available` at `price`."""
    if option.work == 0:
        return paid + np.zeros(np.shape(available))
    power = option.power
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        bought = np.clip(option.work / power.cheapest_speed(price) - owned, 0, available)
        speed = option.work / (owned + bought)
        fits = (owned + available > 0) & (speed <= power.top * (1 + SPEED_SLACK))
        return np.where(fits, option.work * power.per_work(speed) + paid + price * bought, np.inf)


def preemptive_cost(option: Option, price: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """Buys the cheapest cells first. Each row of `lengths` is one choice of usable cells."""
    order = np.argsort(price)
    price, lengths = price[order], lengths[..., order]
    rent = lengths * price
    owned, paid = np.cumsum(lengths, -1) - lengths, np.cumsum(rent, -1) - rent
    return cheapest_run(option, np.maximum(owned, 0), paid, price, lengths).min(-1)


def contiguous_cost(option: Option, price: np.ndarray, lengths: np.ndarray) -> float:
    """A best unbroken run has one end on a cell boundary: grow it from each, both ways."""
    best = math.inf
    for cost, size in ((price, lengths), (price[::-1], lengths[::-1])):
        for first in range(len(size)):
            p, s = cost[first:], size[first:]
            owned, paid = np.cumsum(s) - s, np.cumsum(s * p) - s * p
            best = min(best, float(cheapest_run(option, np.maximum(owned, 0), paid, p, s).min()))
    return best


def time_price_bound(instance: Instance, variant: str, prices: list[dict], subdivide: int) -> float:
    if any(step["end"] < step["start"] for step in prices):
        raise ValueError("a price step ends before it starts")
    steps = defaultdict(list)
    for step in prices:
        steps[("processor", step["processor"]) if "processor" in step else ("job", step["job"])].append(step)
    bound = -sum(step["price"] * (step["end"] - step["start"]) for step in prices)

    def grid_of(options: list[Option], priced: list[dict]) -> np.ndarray:
        return np.unique(breakpoints(options) + [s[end] for s in priced for end in ("start", "end")])

    if variant == "job-shop":
        coarse = grid_of([o for t in instance.tasks for o in t.options.values()], prices)
        cuts = coarse[:-1, None] + np.diff(coarse)[:, None] * np.arange(subdivide) / subdivide
        grid = np.append(cuts.ravel(), coarse[-1])
        chains = defaultdict(list)
        for task in instance.tasks:
            chains[task.job] += [o for o in task.options.values() if o.work > 0]
        return bound + sum(chain_cost(chain, steps, job, grid) for job, chain in chains.items())

    if any(owner == "job" for owner, _ in steps):
        raise ValueError("prices on a job's time belong to the job shop")
    priced_grids = {}
    for name in instance.processors:
        own = steps["processor", name]
        grid = grid_of([t.options[name] for t in instance.tasks if name in t.options], own)
        priced_grids[name] = (grid, on_grid(own, grid)) if len(grid) else None
    run_cost = contiguous_cost if variant == "non-preemptive" else preemptive_cost
    for task in instance.tasks:
        costs = []
        for option in task.options.values():
            grid, price = priced_grids[option.processor]
            first, last = np.searchsorted(grid, (option.release, option.deadline))
            costs.append(float(run_cost(option, price[first:last], np.diff(grid[first:last + 1]))))
        bound += min(costs)
    return bound


def chain_cost(chain: list[Option], steps: dict, job: str, grid: np.ndarray) -> float:
    """Consecutive operations may both use the cell where they meet, so no real schedule is cheaper."""
    cells = len(grid) - 1
    job_price = on_grid(steps["job", job], grid)
    done = np.zeros(cells)
    for option in chain:
        price = job_price + on_grid(steps["processor", option.processor], grid)
        usable = np.diff(grid) * ((grid[:-1] >= option.release) & (grid[1:] <= option.deadline))
        levels, level = np.unique(price, return_inverse=True)
        before = np.zeros((cells + 1, len(levels)))
        before[np.arange(1, cells + 1), level] = usable
        before = np.cumsum(before, 0)
        done = np.array([
            np.min(done[:last + 1] + preemptive_cost(option, levels, before[last + 1] - before[:last + 1]))
            for last in range(cells)])
    return float(done.min())

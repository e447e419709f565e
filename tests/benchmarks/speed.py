"""How fast: beside general solvers, at scale, in the window, and when stopped."""

import json
from collections.abc import Iterator

from harness import Harness, output_of, percent, span

LARGE = [("unrelated", 2000, 8, "non-migratory"), ("unrelated", 2000, 8, "migratory"),
         ("mesh", 5000, 1000, "routing")]


def ipopt(bench: Harness) -> None:
    for family in ("unrelated", "identical"):
        for model, options in (("migratory", "--variant migratory"), ("relaxation", "--method rounding")):
            paths = bench.generated(family, 200, 8)
            ours = [bench.solve(path, f"{options} --epsilon 1e-4").seconds for path in paths]
            theirs = [bench.peer(model, path)["seconds"] for path in paths]
            ratios = [slow / fast for slow, fast in zip(theirs, ours)]
            bench.report(f"`{family}` 200x8, `{options}`, epsilon 1e-4",
                         f"{span(ratios, 0)} times faster than Ipopt ({span(ours)} s against {span(theirs, 1)} s)",
                         "10 times", min(ratios) >= 10)


def highs(bench: Harness) -> None:
    for model, family, size, width in (("assignment", "unrelated", 100, 6), ("routing", "mesh", 200, 80),
                                       ("routing", "grid", 200, 100)):
        seconds: list[float] = []
        excess: list[float] = []
        for path in bench.generated(family, size, width):
            ours = bench.solve(path, "--epsilon 0.005")
            theirs = bench.peer(model, path, 10 * ours.seconds)["value"]
            seconds.append(ours.seconds)
            excess += [] if theirs is None else [theirs / ours.energy - 1]
        found = f"an answer on {len(excess)} of {len(seconds)}, {percent(excess)} above ours" if excess else "no answer"
        bench.report(f"`{family}` {size}x{width}, epsilon 0.005",
                     f"{span(seconds)} s; with a limit of {span([10 * one for one in seconds], 1)} s, HiGHS finds {found}",
                     "nothing 0.3 % cheaper", all(share > -0.003 for share in excess))


def scale(bench: Harness) -> None:
    for family, size, width, variant in LARGE:
        large, small = ([bench.solve(path, f"--variant {variant}") for path in bench.generated(family, n, width)]
                        for n in (size, size // 10))
        seconds, megabytes = [one.seconds for one in large], [one.megabytes for one in large]
        slower = [big.seconds / little.seconds for big, little in zip(large, small)]
        bigger = [big.megabytes / little.megabytes for big, little in zip(large, small)]
        bench.report(f"`{family}` {size}x{width}, {variant}",
                     f"{span(seconds, 1)} s and {span(megabytes, 0)} MB; {span(slower, 1)} times the time and "
                     f"{span(bigger, 1)} times the memory of a tenth", "10 s, 1 GB; 20 and 12 times",
                     max(seconds) <= 10 and max(megabytes) <= 1024 and max(slower) <= 20 and max(bigger) <= 12)


def yds(bench: Harness) -> None:
    for family in ("identical", "nested"):
        paths = bench.generated(family, 100_000, 1)
        seconds = [bench.solve(path, "--method yds").solution["seconds"] for path in paths]
        bench.report(f"YDS on `{family}` 100000x1, with its proof", f"{span(seconds)} s of solving", "2 s",
                     max(seconds) <= 2)


def stop(bench: Harness) -> None:
    """The time limit and Stop are polled in the same place, so a limit's overrun is Stop's delay."""
    for family, size, width, variant in LARGE + [("nested", 100_000, 1, "non-migratory"),
                                                 ("mixed", 1000, 8, "non-migratory"), ("wide", 20_000, 8, "migratory")]:
        path = bench.generated(family, size, width)[0]
        delay = 1000 * max(bench.solve(path, f"--variant {variant} --time-limit {limit}").solution["seconds"] - limit
                           for limit in (0.001, 0.05, 0.1, 0.2, 0.4, 0.8))
        bench.report(f"Stop on `{family}` {size}x{width}, {variant}", f"at most {delay:.0f} ms", "200 ms",
                     delay <= 200)


def window(bench: Harness) -> None:
    def measure(program: str, *arguments: object) -> Iterator[tuple[str, float, float | None]]:
        ours, theirs = (json.loads(output_of(build / "tests/benchmarks" / program, *arguments)) if build else {}
                        for build in (bench.build, bench.beside))
        return ((name, value, theirs.get(name)) for name, value in ours.items())

    for name, milliseconds, other in measure("live"):
        bench.pairs += [(milliseconds, other)] if other else []
        most = 33 if name.startswith("partitioned") else 50
        bench.report(f"Live, {name.removesuffix(', median ms')}",
                     f"median {milliseconds:.0f} ms from an edit to new charts", f"{most} ms", milliseconds <= most)
    kdl = bench.data / "networks/Kdl.gml"
    for name, frames, other in measure("frames", *[kdl] * kdl.exists()):
        bench.pairs += [(1 / frames, 1 / other)] if other else []
        bench.report(f"Pan and zoom, {name}", f"{frames:.0f} frames a second", "30", frames >= 30)

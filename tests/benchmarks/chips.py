"""Processors with levels, and plans: beside HiGHS, at scale, and on a flight controller's tasks."""

import statistics

from harness import Harness, percent, span
from instance import load as load_instance
from long_windows import VARIANTS, in_words, solved


def levels(bench: Harness) -> None:
    for model, variant in (("levels-migratory", "migratory"), ("levels-relaxation", "non-migratory")):
        paths = bench.generated("chip", 200, 8)
        ours = [bench.solve(path, f"--variant {variant} --method rounding --epsilon 1e-4").seconds for path in paths]
        theirs = [bench.peer(model, path)["seconds"] for path in paths]
        ratios = [slow / fast for slow, fast in zip(theirs, ours)]
        bench.report(f"`chip` 200x8, {variant} `rounding`, epsilon 1e-4",
                     f"{span(ratios, 1)} times faster than HiGHS ({span(ours)} s against {span(theirs, 1)} s)",
                     "5 times", min(ratios) >= 5)
    paths = bench.generated("chip", 100, 6)
    answers = [bench.solve(path, "--time-limit 4") for path in paths]
    excess = [bench.peer("levels-assignment", path, 40)["value"] / one.energy - 1 for path, one in zip(paths, answers)]
    bench.report("`chip` 100x6", f"{span([one.seconds for one in answers])} s; after 40 s, HiGHS is {percent(excess)} above ours",
                 "nothing 0.3 % cheaper", min(excess) > -0.003)


def chips(bench: Harness) -> None:
    for variant in VARIANTS:
        answers = solved(bench, "chip", 2000, 8, variant)
        bench.report(f"`chip` 2000x8, {variant}", in_words(answers), "10 s, 1 GB",
                     all(one.seconds <= 10 and one.megabytes <= 1024 for one in answers))
    tasks = bench.data / "tasks/arducopter.csv"
    for chip in ("rk3399", "rk3588", "tensor-g1") if tasks.exists() else ():
        path = bench.converted(tasks, f"--horizon 1000 --chip {chip}")
        answers = [bench.solve(path, f"--variant {variant}") for variant in VARIANTS]
        race = bench.solve(path, "--method race --variant non-migratory")
        bench.report(f"ArduCopter on `{chip}`, both variants",
                     f"{min(one.energy for one in answers) / 1000:.1f} mJ against {race.energy / 1000:.1f} mJ for `race`; {in_words(answers)}",
                     "1 %", all(one.gap <= 0.01 for one in answers))


def plans(bench: Harness) -> None:
    ratios: list[float] = []
    for family in ("rk3399", "rk3588", "tensor"):
        for load in (25, 60):
            paths = bench.generated(family, 40, load)
            answers = [bench.solve(path, "") for path in paths]
            theirs = [bench.peer("partitioned", path, 15)["seconds"] for path in paths]
            ratios += [slow / ours.seconds for slow, ours in zip(theirs, answers)]
            bench.report(f"`{family}` 40x{load}", f"{in_words(answers)}; HiGHS takes {span(theirs)} s, of at most 15",
                         "1 % in 2 s", all(one.gap <= 0.01 and one.seconds <= 2 for one in answers))
            answers = [bench.solve(path, "") for path in bench.generated(family, 400, load)]
            bench.report(f"`{family}` 400x{load}", in_words(answers), "10 s, 200 MB",
                         all(one.seconds <= 10 and one.megabytes <= 200 for one in answers))
    mean = statistics.geometric_mean(ratios)
    bench.report("Plans for 40 tasks", f"{mean:.0f} times faster than HiGHS in the geometric mean", "10 times", mean >= 10)
    tasks = bench.data / "tasks/arducopter.csv"
    for chip in ("rk3399", "rk3588", "tensor-g1") if tasks.exists() else ():
        path = bench.converted(tasks, f"--chip {chip}")
        best, linux, race = (bench.solve(path, f"--method {method}") for method in ("best", "eas", "race"))
        horizon = load_instance(path).horizon
        bench.report(f"ArduCopter's plan on `{chip}`",
                     f"{best.energy / horizon:.1f} mW against {linux.energy / horizon:.1f} for `eas` and "
                     f"{race.energy / horizon:.1f} for `race`; {in_words([best])}", "1 s", best.seconds <= 1)

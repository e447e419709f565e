"""Processors with levels: beside HiGHS, at scale, and on a flight controller's tasks."""

from harness import Harness, percent, span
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
        race = bench.solve(path, "--method race")
        bench.report(f"ArduCopter on `{chip}`, both variants",
                     f"{min(one.energy for one in answers) / 1000:.1f} mJ against {race.energy / 1000:.1f} mJ for `race`; {in_words(answers)}",
                     "1 %", all(one.gap <= 0.01 for one in answers))

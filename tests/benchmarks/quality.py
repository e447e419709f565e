"""How good: against known optima, against the proven bound, and on public job shops and workloads."""

import json
import statistics

from harness import ROOT, Harness, percent, span

CASES = ROOT / "tests/cases"

# The deadline, which is the optimal makespan; then the highest energy and the lowest bound that pass.
SHOPS = {"ft06": (55, 167.3, 145.7), "ft10": (930, 4268.3, 3218.3), "la01": (666, 2202.3, 2153.6),
         "la16": (945, 3756.3, 3023.9), "la21": (1046, 6449.0, 5436.8), "abz5": (1234, 5819.0, 4659.5),
         "orb07": (397, 1922.7, 1526.0), "ta01": (1231, 9919.2, 6893.0)}


def optima(bench: Harness) -> None:
    expected = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
    for variant in ("non-migratory", "migratory", "non-preemptive", "job-shop", "routing"):
        known = {CASES / f"{name}.rubato": own[variant][1] for name, own in expected.items() if variant in own}
        options = f"--variant {variant} --epsilon 1e-4"
        excess = max(bench.solve(path, options).energy / optimum - 1 for path, optimum in known.items())
        allowed = 0.01 if variant == "job-shop" else 0.001
        bench.report(f"`best` on {len(known)} known optima, {variant}", f"at most {percent([excess], 3)} above",
                     percent([allowed], 1), excess <= allowed)
        exact = [bench.solve(path, f"{options} --method exact") for path in known]
        proven, seconds = sum(one.gap <= 1e-4 for one in exact), max(one.seconds for one in exact)
        bench.report("`exact` on the same", f"proves {proven}, in at most {seconds:.2f} s", "all, in 10 s",
                     proven == len(exact) and seconds <= 10)


def gaps(bench: Harness) -> None:
    for family, size, width in (("unrelated", 100, 6), ("identical", 100, 6), ("nested", 100, 4),
                                ("unrelated", 200, 8), ("identical", 200, 8), ("unrelated", 2000, 8),
                                ("mesh", 200, 80), ("grid", 200, 100), ("mesh", 5000, 1000)):
        found = [bench.solve(path, "").gap for path in bench.generated(family, size, width)]
        allowed = 0.01 if family in ("mesh", "grid") else 0.015
        bench.report(f"Proven gap on `{family}` {size}x{width}", percent(found), percent([allowed], 1),
                     max(found) <= allowed)
    paths = bench.generated("nested", 60, 1)
    mean = statistics.fmean(bench.solve(path, "--variant non-preemptive").gap for path in paths)
    bench.report("Mean proven gap on `nested` 60x1, non-preemptive", percent([mean]), "5.0 %", mean <= 0.05)


def pieces(bench: Harness) -> None:
    for family, size, width, limits in (("wide", 20, 4, (4, 7)), ("wide", 200, 8, (4, 7)),
                                        ("unrelated", 200, 8, (2.5, 3.5))):
        for epsilon, limit in zip(("0.01", "1e-6"), limits):
            answers = [bench.solve(path, f"--variant migratory --epsilon {epsilon}")
                       for path in bench.generated(family, size, width)]
            counts = [len(one.solution["pieces"]) / size for one in answers]
            bench.report(f"Pieces for a job on `{family}` {size}x{width}, migratory, epsilon {epsilon}", span(counts, 1),
                         str(limit), max(counts) <= limit and all(one.gap <= float(epsilon) for one in answers))


def small(bench: Harness) -> None:
    for variant, families, widths in (("non-migratory", ("unrelated", "identical", "nested", "wide"), (2, 4)),
                                      ("non-preemptive", ("unrelated", "identical", "nested"), (1, 2)),
                                      ("routing", ("grid", "mesh"), (9, 25))):
        paths = [path for family in families for width in widths for size in (5, 10, 20)
                 for path in bench.generated(family, size, width)]
        answers = [bench.solve(path, f"--variant {variant}") for path in paths]
        left = [bench.solve(path, f"--variant {variant} --method exact --time-limit 1")
                for path, one in zip(paths, answers) if one.gap > 0.01]
        searched = sum("search_bound" in one.solution and one.gap <= 0.01 for one in answers)
        bench.report(f"`best` on {len(paths)} instances of 5 to 20 jobs or demands, {variant}",
                     f"proves 1 % on {len(paths) - len(left)}, {searched} of them by search, in at most "
                     f"{max(one.seconds for one in answers):.2f} s", "all that `exact` proves in 1 s",
                     all(one.gap > 0.01 for one in left))
    for size, width, epsilon in ((3, 3, 0.001), (4, 4, 0.01)):
        answers = [bench.solve(path, f"--method exact --epsilon {epsilon}") for path in bench.generated("shop", size, width)]
        bench.report(f"`exact` on `shop` {size}x{width}, epsilon {epsilon}", f"{span([one.seconds for one in answers])} s",
                     "proven in 10 s", all(one.gap <= epsilon and one.seconds <= 10 for one in answers))


def workloads(bench: Harness) -> None:
    logs = [bench.converted(log, "--first 300") for log in sorted(bench.data.glob("workloads/*.swf"))]
    for variant in ("non-migratory", "migratory") if logs else ():
        answers = [bench.solve(log, f"--variant {variant}") for log in logs]
        found = [one.gap for one in answers]
        bench.report(f"Proven gap on 300 jobs of {len(logs)} real logs, {variant}",
                     f"{percent(found)}, in {span([one.seconds for one in answers])} s", "2.0 %", max(found) <= 0.02)


def shops(bench: Harness) -> None:
    savings = []
    for name, (deadline, energy, bound) in SHOPS.items():
        source = bench.data / "jobshop" / name
        if not source.exists():
            continue
        ours = bench.solve(bench.converted(source, f"--deadline {deadline}"), "--time-limit 20")
        proven = ours.solution["lower_bound"]
        savings.append(1 - ours.energy / energy)
        bench.report(f"Job shop {name}, deadline {deadline}",
                     f"energy {ours.energy:.1f}, bound {proven:.1f}, gap {percent([ours.gap], 1)}, "
                     f"in {ours.seconds:.1f} s",
                     f"energy {energy}, bound {bound}", ours.energy <= energy and round(proven, 1) >= bound)
    if (ft06 := bench.data / "jobshop/ft06").exists():
        ours = bench.solve(bench.converted(ft06, "--deadline 55"), "--method exact --time-limit 60")
        bench.report("`exact` on ft06, with a limit of 60 s",
                     f"bound {ours.bound:.1f}, gap {percent([ours.gap], 1)}, in {ours.seconds:.0f} s", "3 %", ours.gap <= 0.03)
    if savings and (mean := statistics.fmean(savings)) < 0.02:
        bench.report("Job shops, mean saving on the highest energy that passes", percent([mean]), "2.0 %", False)

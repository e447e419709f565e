"""Long windows, periodic tasks and many processors."""

from harness import Answer, Harness, percent, span

VARIANTS = ("non-migratory", "migratory")


def solved(bench: Harness, family: str, size: int, width: int, variant: str) -> list[Answer]:
    return [bench.solve(path, f"--variant {variant}") for path in bench.generated(family, size, width)]


def in_words(answers: list[Answer]) -> str:
    return (f"gap {percent([one.gap for one in answers])}, in {span([one.seconds for one in answers], 1)} s "
            f"and {span([one.megabytes for one in answers], 0)} MB")


def hold(bench: Harness, what: str, answers: list[Answer], others: list[Answer], name: str, most: float) -> None:
    ratios = [one.seconds / other.seconds for one, other in zip(answers, others)]
    bench.report(what, f"{in_words(answers)}; {span(ratios, 1)} times the time of {name}", f"1 %, 300 MB, {most} times",
                 max(ratios) <= most and all(one.gap <= 0.01 and one.megabytes <= 300 for one in answers))


def wide(bench: Harness) -> None:
    for variant in VARIANTS:
        short = solved(bench, "unrelated", 1000, 8, variant)
        for family in ("wide", "mixed"):
            hold(bench, f"`{family}` 1000x8, {variant}", solved(bench, family, 1000, 8, variant), short, "`unrelated`", 3)
    for family, size, variant in (("wide", 20_000, VARIANTS[0]), ("wide", 20_000, VARIANTS[1]), ("mixed", 10_000, VARIANTS[0])):
        hold(bench, f"`{family}` {size}x8, {variant}", solved(bench, family, size, 8, variant),
             solved(bench, family, size // 10, 8, variant), "a tenth", 15)
    for variant in VARIANTS:
        answers = solved(bench, "wide", 100_000, 8, variant)
        bench.report(f"`wide` 100000x8, {variant}", in_words(answers), "1 %, 30 s, 1 GB",
                     all(one.gap <= 0.01 and one.seconds <= 30 and one.megabytes <= 1024 for one in answers))


def shapes(bench: Harness) -> None:
    for family, size, width in (("periodic", 2000, 4), ("wide", 5000, 64)):
        for variant in VARIANTS:
            answers = solved(bench, family, size, width, variant)
            bench.report(f"`{family}` {size}x{width}, {variant}", in_words(answers), "1.5 %",
                         all(one.gap <= 0.015 for one in answers))

"""Measures speed and quality, and prints the figures for docs/performance.md. Exits 1 if a target is missed."""

import argparse
import os
import sys
from pathlib import Path

import chips
import long_windows
import quality
import speed
from harness import ROOT, Harness

PARTS = {part.__name__: part for part in (
    speed.ipopt, speed.highs, speed.scale, speed.yds, speed.window, speed.stop,
    long_windows.wide, long_windows.shapes, chips.levels, chips.chips, chips.plans,
    quality.optima, quality.gaps, quality.pieces, quality.small, quality.workloads, quality.shops)}


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("--beside", type=Path, metavar="BUILD",
                        help="another build folder; each row also gets our time over its time")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"unknown part: {', '.join(sorted(unknown))}")
    data = Path(os.environ.get("RUBATO_DATA", ROOT.parent / "shared/data"))
    if not data.exists():
        print("The public job shops and workloads are skipped: set RUBATO_DATA to their folder.", file=sys.stderr)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"

    bench = Harness(arguments.build, arguments.seeds, data, arguments.beside)
    print("| What | Measured | Time ratio |\n|---|---|---|" if bench.beside else "| What | Measured |\n|---|---|")
    for name in arguments.parts or PARTS:
        PARTS[name](bench)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())

"""Holds the includes of the sources to the order of the folders in docs/architecture.md."""

import re
import unittest
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parents[2]
VARIANT = re.compile(r"engine/(routing|scheduling/(?!common|relaxation|assignment)\w+)")
MOST_FILES = 30


def listed_folders(manual: str) -> list[str]:
    """The manual's tree, in which a folder stands two spaces right of its parent."""
    folders: list[str] = []
    parents: list[str] = []
    for indent, name in re.findall(r"^( *)([a-z]+|\.)/(?:  |$)", manual, re.MULTILINE):
        parents[len(indent) // 2:] = [name]
        folder = str(PurePosixPath(*parents))
        # "./" places a folder's own files after its subfolders.
        folders = [other for other in folders if other != folder] + [folder]
    return folders


def faults(order: list[str], sources: dict[str, str]) -> Iterator[str]:
    homes = [str(PurePosixPath(path).parent) for path in sources]
    for folder in sorted(set(homes) | set(order)):
        if folder not in order:
            yield f"{folder} is not listed"
        elif not any(path.startswith(folder + "/") for path in sources):
            yield f"{folder} is listed, but has no sources"
        elif homes.count(folder) > MOST_FILES:
            yield f"{folder} has over {MOST_FILES} files"
    for (path, code), home in zip(sources.items(), homes):
        for header in re.findall(r'^#\s*include\s*(?:"|<(?=(?:app|engine|ui)/))([^">]+)', code, re.MULTILINE):
            folder = str(PurePosixPath(header).parent)
            ours, theirs = VARIANT.match(path), VARIANT.match(header)
            if header not in sources:
                yield f"{path} includes {header}, which is no path from the top"
            elif ours and theirs and ours[1] != theirs[1]:
                yield f"{path} includes {header}, of another variant"
            elif home in order and folder in order and order.index(folder) > order.index(home):
                yield f"{path} includes {header}, which is listed below it"


class Layout(unittest.TestCase):
    maxDiff = None

    def test_the_sources_keep_the_order(self) -> None:
        sources = {str(path.relative_to(ROOT)): path.read_text("utf-8") for top in ("app", "engine", "ui")
                   for path in (ROOT / top).rglob("*") if path.suffix in (".h", ".cpp")}
        order = listed_folders((ROOT / "docs/architecture.md").read_text("utf-8"))
        self.assertEqual(list(faults(order, sources)), [])

    def test_each_kind_of_fault_is_found(self) -> None:
        order = listed_folders("engine/\n  base/  Basics\n  scheduling/\n    one/\n    two/\n  gone/\n")
        self.assertEqual(list(faults(order, {
            "engine/base/a.h": '#include "engine/scheduling/one/b.h"',
            "engine/scheduling/one/b.h": '#include "engine/base/a.h"\n#include "../two/c.h"',
            "engine/scheduling/two/c.h": "#include <engine/scheduling/one/b.h>\n#include <vector>",
            "engine/new/d.h": ""})), [
            "engine/gone is listed, but has no sources",
            "engine/new is not listed",
            "engine/base/a.h includes engine/scheduling/one/b.h, which is listed below it",
            "engine/scheduling/one/b.h includes ../two/c.h, which is no path from the top",
            "engine/scheduling/two/c.h includes engine/scheduling/one/b.h, of another variant"])


if __name__ == "__main__":
    unittest.main()

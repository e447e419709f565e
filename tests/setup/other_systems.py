"""What ./run and CMake do on other systems, as far as stand-ins for those can show it."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class OtherSystems(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def installed_by_run(self, files_of_svg_library: str) -> list[str]:
        """The words that apt-get hears on a Debian that has none of the packages."""
        log = self.folder / "apt.log"
        for name, script in {"dpkg-query": f'[ "$1" = -L ] && echo {files_of_svg_library}', "sudo": 'exec "$@"',
                             "apt-get": f'echo "$@" >>"{log}"', "cmake": "true"}.items():
            (self.folder / name).write_text(f"#!/bin/sh\n{script}\n", "utf-8")
            (self.folder / name).chmod(0o755)
        subprocess.run([ROOT / "run", "build"], check=True, capture_output=True,
                       env={"PATH": f"{self.folder}:{os.environ['PATH']}"})
        return log.read_text("utf-8").split()

    def test_debian_12_is_not_asked_for_a_package_that_it_lacks(self) -> None:
        packages = self.installed_by_run("libQt6Svg.so.6 plugins/imageformats/libqsvg.so")
        self.assertNotIn("qt6-svg-plugins", packages)
        self.assertIn("qt6-wayland", packages)

    def test_debian_13_gets_the_svg_plugins(self) -> None:
        self.assertIn("qt6-svg-plugins", self.installed_by_run("libQt6Svg.so.6"))

    def test_qcustomplot_is_found_by_its_header_and_library_alone(self) -> None:
        header, library = self.folder / "include/qcustomplot.h", self.folder / "lib/libqcustomplot-qt6.so"
        for path, original in ((header, "QCUSTOMPLOT_HEADER"), (library, "QCUSTOMPLOT_LIBRARY")):
            path.parent.mkdir()
            path.symlink_to(os.environ[original])
        subprocess.run([os.environ["CMAKE"], "-S", ROOT, "-B", self.folder / "build", "-GNinja", "-DBUILD_TESTING=OFF",
                        f"-DCMAKE_PREFIX_PATH={self.folder}", "-DCMAKE_DISABLE_FIND_PACKAGE_QCustomPlotQt6=ON"],
                       check=True, stdout=subprocess.DEVNULL)
        rules = (self.folder / "build/build.ninja").read_text("utf-8")
        self.assertTrue(str(header.parent) in rules and str(library) in rules)


if __name__ == "__main__":
    unittest.main()

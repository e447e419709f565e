"""Uses the report's web page in Chromium, by mouse, finger and keyboard. Screenshots go to the current folder."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from browser import Browser

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
SKIPPED = 77

# YDS runs A at speed 3 from 2 to 4, and then B at 8 / (10 - 2).
TWO_JOBS = [{"id": "A", "release": 2, "deadline": 4, "work": 6}, {"id": "B", "release": 0, "deadline": 10, "work": 8}]
AWKWARD_NAMES = ["</script><b>", "<img src=x onerror=alert(1)>", "\"'&amp;", "%1 %2 {{data}}", "<!--<script>",
                 "a\u2028b\u0013c", "שלום 1", "W" * 200]

TIP = "[...document.querySelectorAll('.tip')].map((tip) => tip.innerText).join('')"
CAPTION = "document.activeElement.closest('.reel').querySelector('.current').textContent"
PICTURE = "document.activeElement.closest('.reel').querySelector('.wide').innerHTML"


class Report(unittest.TestCase):
    folder: Path
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder, ignore_errors=True)
        cls.browser = Browser(cls.folder)
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        for complaint in ("Runtime.exceptionThrown", "Log.entryAdded", "Page.javascriptDialogOpening"):
            self.assertEqual(self.browser.seen(complaint), [])
        self.assertEqual(len(self.browser.seen("Network.requestWillBeSent")), 1)

    def rubato(self, *words: str | Path) -> bytes:
        return subprocess.run([os.environ["RUBATO"], *words, "--quiet"], check=True, stdout=subprocess.PIPE).stdout

    def instance(self, jobs: list[dict[str, object]], name: str = "Two jobs", processor: str = "P") -> Path:
        path = self.folder / "given.rubato"
        path.write_text(json.dumps({"format": "rubato-instance", "version": 1, "kind": "jobs", "name": name, "jobs": jobs,
                                    "processors": [{"id": processor, "alpha": 3}]}))
        return path

    def open(self, instance: Path, phone: bool = False, language: str = "en") -> None:
        page = self.folder / "report.html"
        self.rubato("export", instance, "--view", "report", "--language", language, "--output", page)
        self.browser.open(page, phone)

    def tab_to(self, selector: str) -> None:
        for _ in range(60):
            self.browser.press("Tab")
            self.assertEqual(self.browser.value("getComputedStyle(document.activeElement).outlineStyle"), "solid")
            if self.browser.value(f"document.activeElement.matches('{selector}')"):
                return
        self.fail(f"Tab does not reach {selector}")

    def bar_of(self, job: str) -> list[float]:
        """The middle of its label in the Gantt chart."""
        return list(self.browser.value(f"""{{
            const label = [...document.querySelectorAll('#section-2 text')]
                .find((text) => text.textContent === '{job}' && text.getBoundingClientRect().width > 0);
            label.scrollIntoView({{block: 'center'}});
            const box = label.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2]; }}"""))

    def test_hovering_shows_the_numbers(self) -> None:
        self.open(self.instance(TWO_JOBS))
        self.browser.hover(*self.bar_of("A"))
        self.assertIn("Speed 3, work 6", self.browser.value(TIP))
        self.browser.hover(1, 1)
        self.assertEqual(self.browser.value(TIP), "")

    def test_a_tap_shows_them_within_the_screen(self) -> None:
        self.open(self.instance(TWO_JOBS), phone=True)
        self.browser.tap(*self.bar_of("A"))
        self.assertIn("Speed 3, work 6", self.browser.value(TIP))
        self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)

    def test_the_keyboard_reaches_every_piece(self) -> None:
        self.open(self.instance(TWO_JOBS))
        self.tab_to("#section-2 .chart")
        tips = ""
        for _ in range(4):
            self.browser.press("ArrowRight")
            tips += self.browser.value(TIP)
        self.assertRegex(tips, "(?s)From 0 to 2.*From 2 to 4.*From 4 to 10")
        self.browser.press("Escape")
        self.assertEqual(self.browser.value(TIP), "")
        self.browser.press("Tab", "Enter")
        self.assertIn("A\tP\t2\t4\t3\t54", self.browser.value("document.querySelector('#section-2 table').innerText"))

    def test_steps_and_playback_follow_the_keyboard(self) -> None:
        self.open(self.instance(TWO_JOBS))
        self.tab_to(".forward")
        start = self.browser.value(PICTURE)
        self.browser.press("Enter")
        self.assertRegex(self.browser.value(CAPTION), r"Step 2 of 4.*\(6\)/\(2\)\s=\s3\s\(densest\).*\(14\)/\(10\)\s=\s1.4")
        self.assertNotEqual(self.browser.value(PICTURE), start)
        self.browser.press("Enter")
        self.assertRegex(self.browser.value(CAPTION), r"\(8\)/\(10\s−\s2\)\s=\s1\s")
        self.browser.press("Tab", "Home")
        self.assertEqual(self.browser.value(PICTURE), start)

        self.tab_to(".play")
        self.browser.press("Enter")
        self.browser.value("""new Promise((moved) => new MutationObserver(moved)
            .observe(document.activeElement.closest('.reel').querySelector('g'), {childList: true})).then(() => 0)""")
        self.assertNotIn("Time 0 ", self.browser.value(CAPTION))
        self.tab_to("input")
        self.browser.press("End")
        self.assertIn("energy 62 of 62", self.browser.value(CAPTION))

    def test_names_stay_text_and_come_back_in_the_download(self) -> None:
        jobs = [{"id": name, "release": at, "deadline": at + 2, "work": 1} for at, name in enumerate(AWKWARD_NAMES)]
        title = "".join(AWKWARD_NAMES[:5])
        instance = self.instance(jobs, title, AWKWARD_NAMES[1])
        self.open(instance, phone=True)
        self.assertEqual(self.browser.value("document.querySelector('h1').textContent"), title)
        self.tab_to(".download")
        self.browser.press("Enter")
        self.browser.wait_for("Browser.downloadProgress", state="completed")
        download = self.folder / self.browser.seen("Browser.downloadWillBegin")[0]["suggestedFilename"]
        self.assertEqual(download.read_bytes(), self.rubato("convert", instance, "--output", "-"))
        self.assertEqual([job["id"] for job in json.loads(download.read_bytes())["jobs"]], AWKWARD_NAMES)

        self.tab_to(".chart")
        for name in AWKWARD_NAMES:
            self.browser.press("ArrowDown")
            self.assertIn(name.replace("\u2028", " ").replace("\u0013", " "), self.browser.value(TIP))
            self.assertEqual(self.browser.value("document.querySelectorAll('b, img, script').length"), 2)
            self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)

    def test_print_has_whole_tables_and_every_step(self) -> None:
        self.open(self.instance([{"id": f"J{at}", "release": at, "deadline": at + 1, "work": 1 + at % 2} for at in range(40)]))
        self.browser.value("document.querySelectorAll('details').forEach((table) => table.open = true)")
        self.browser.call("Page.printToPDF")
        self.browser.call("Emulation.setEmulatedMedia", media="print")
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", media="")
        hidden = "[...document.querySelectorAll('.numbers')].map((box) => box.scrollHeight - box.clientHeight)"
        self.assertEqual(set(self.browser.value(hidden)), {0})
        steps = self.browser.value("""[...document.querySelectorAll('.captions h3 ~ svg')]
            .filter((svg) => svg.checkVisibility({visibilityProperty: true})).map((svg) => svg.innerHTML)""")
        self.assertEqual(len(set(steps)), 4)

    def test_every_kind_is_readable_on_a_desk_and_a_phone(self) -> None:
        for example in ("densest-first", "big-and-little", "workshop", "detours"):
            self.open(EXAMPLES / f"{example}.rubato", language="de")
            self.assertEqual(self.browser.value("document.documentElement.lang"), "de")
            self.browser.screenshot(Path(f"{example}-desk.png"))
            self.browser.open(self.folder / "report.html", phone=True)
            self.browser.screenshot(Path(f"{example}-phone.png"))
            self.browser.value("document.querySelectorAll('details').forEach((table) => table.open = true)")
            self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)
            scales = self.browser.value("[...document.querySelectorAll('.narrow')].map((svg) => svg.getScreenCTM().a)")
            self.assertGreaterEqual(min(scales), 0.99)


if __name__ == "__main__":
    if not shutil.which("chromium"):
        sys.exit(SKIPPED)
    unittest.main()

"""Keeps the .ts files of this folder in step with the sources.

    catalogs.py update LUPDATE   adds new strings as unfinished, and drops obsolete ones
    catalogs.py check LUPDATE    changes nothing, and fails on whatever would show in English or wrongly
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCE_FOLDERS = ("app", "engine", "ui")

ENGINE_CALL = re.compile(r'\bText::tr\(((?:\s*"(?:[^"\\\n]|\\.)*")*)')
ENGINE_PHRASE = re.compile(r'(?<!operator)((?:"(?:[^"\\\n]|\\.)*"\s*)+)_tr\b')
PLACEHOLDER = re.compile(r"%L?(?:\d+|n)")
ACCELERATOR = re.compile(r"&[^&\s]")


class Key(NamedTuple):
    context: str
    source: str
    comment: str


def mark_engine_strings(code: str, name: Path) -> str:
    """lupdate would take Text::tr for Qt's tr: it guesses a context, and reads the arguments as
    a comment and a plural. This spells out what the running program looks up."""

    def mark(call: re.Match[str]) -> str:
        if not call[1]:
            sys.exit(f"{name}: Text::tr needs a string literal, or the string cannot be translated")
        return f'(QT_TRANSLATE_NOOP("rubato::Text",{call[1]})'

    return ENGINE_PHRASE.sub(r'QT_TRANSLATE_NOOP("rubato::Text",\1)', ENGINE_CALL.sub(mark, code))


def extract(lupdate: str, catalogs: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as copy:
        for folder in SOURCE_FOLDERS:
            for path in (ROOT / folder).rglob("*"):
                if path.suffix in (".cpp", ".h"):
                    name = path.relative_to(ROOT)
                    (copy / name).parent.mkdir(parents=True, exist_ok=True)
                    (copy / name).write_text(mark_engine_strings(path.read_text("utf-8"), name), "utf-8")
        options = ["-silent", "-locations", "none", "-no-obsolete", "-source-language", "en", "-I", copy]
        done = subprocess.run([lupdate, *options, *SOURCE_FOLDERS, "-ts", *map(str, catalogs)],
                              cwd=copy, capture_output=True, encoding="utf-8", check=False)
    # A warning means that lupdate is unsure of a context, and a wrong one shows English without any error.
    if done.returncode != 0 or done.stderr:
        sys.exit("lupdate: " + done.stderr.replace(copy + "/", ""))


def messages(catalog: Path) -> dict[Key, ElementTree.Element]:
    return {
        Key(context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", "")): message
        for context in ElementTree.parse(catalog).iter("context")
        for message in context.iter("message")
    }


def faults_of(source: str, message: ElementTree.Element) -> Iterator[str]:
    for translation in message.iter("translation"):
        if "type" in translation.attrib:
            yield translation.attrib["type"]
            return
        for form in translation.findall("numerusform") or [translation]:
            if not form.text:
                yield "untranslated"
            elif sorted(PLACEHOLDER.findall(form.text)) != sorted(PLACEHOLDER.findall(source)):
                yield "placeholders differ"
            elif len(ACCELERATOR.findall(form.text)) != len(ACCELERATOR.findall(source)):
                yield "accelerators differ"


def faults_in(catalog: Path, needed: set[Key]) -> Iterator[tuple[Key, str]]:
    present = messages(catalog)
    for key in sorted(needed | present.keys()):
        if key not in present:
            yield key, "untranslated"
        elif key not in needed:
            yield key, "obsolete"
        else:
            yield from ((key, fault) for fault in faults_of(key.source, present[key]))


def check(lupdate: str, catalogs: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        extract(lupdate, [Path(folder, "sources.ts")])
        needed = set(messages(Path(folder, "sources.ts")))
    faults = [f"{catalog.name}: {fault}: {key.context}: {key.source!r}"
              for catalog in catalogs for key, fault in faults_in(catalog, needed)]
    if faults:
        sys.exit("\n".join([*faults, "docs/translating.md says how to mend this."]))
    print(f"{len(needed)} strings, all translated in each of {len(catalogs)} languages")


def main() -> None:
    commands = {"update": extract, "check": check}
    if len(sys.argv) != 3 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    commands[sys.argv[1]](sys.argv[2], sorted((ROOT / "translations").glob("rubato_*.ts")))


if __name__ == "__main__":
    main()

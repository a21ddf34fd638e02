"""Every example in the manual gives the output shown, and every link in it leads somewhere."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import unquote

import manual
from harness import REGMAX, ROOT, CommandTest

PROGRAMS = Path(REGMAX).parent / "tests" / "docs"


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", manual.prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def relative_links(page):
    text = re.sub(r"`[^`]*`", "", manual.prose(page))
    return [link for link in re.findall(r"\]\(([^)\s]+)", text) if not re.match(r"\w+:", link)]


class DocsTest(CommandTest):
    maxDiff = None

    def checkout_for(self, page):
        """A folder that has what examples use of the repository's root."""
        folder = self.folder / page.stem
        (folder / "scripts").mkdir(parents=True)
        (folder / "scripts" / "run").symlink_to(REGMAX)
        (folder / "tests").symlink_to(ROOT / "tests")
        if (ROOT / "samples").exists():
            shutil.copytree(ROOT / "samples", folder / "samples")
        return folder

    def outputs(self, page, examples):
        """One shell runs the whole page, so that variables and $? carry over."""
        logs = [f"{self.folder}/{page.stem}.{number}" for number in range(len(examples))]
        script = "".join(
            f"{{ {example.command}\n}} >'{log}.out' 2>'{log}.err'\n"
            for example, log in zip(examples, logs)
        )
        path = f"{Path(REGMAX).parent}:{os.environ['PATH']}"
        shell = subprocess.run(
            ["bash", "-c", script],
            cwd=self.checkout_for(page),
            env={**os.environ, "PATH": path, "LC_ALL": "C.UTF-8"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=300,
        )
        self.assertEqual(shell.stderr, b"", page.name)
        return [Path(f"{log}.out").read_text() + Path(f"{log}.err").read_text() for log in logs]

    def test_commands(self):
        self.assertTrue(any(map(manual.examples, manual.PAGES)), "no example was found")
        for page in manual.PAGES:
            examples = manual.examples(page)
            for example, output in zip(examples, self.outputs(page, examples)):
                with self.subTest(page=page.name, command=example.command):
                    self.assertEqual(output.removesuffix("\n"), example.output.removesuffix("\n"))

    def test_programs(self):
        self.assertTrue(any(map(manual.programs, manual.PAGES)), "no program was found")
        for page in manual.PAGES:
            folder = self.checkout_for(page)
            for program in manual.programs(page):
                with self.subTest(program.name):
                    self.assertIsNotNone(program.output, "no text block follows the program")
                    output = subprocess.check_output(
                        PROGRAMS / f"example_{program.name}",
                        cwd=folder,
                        stdin=subprocess.DEVNULL,
                        text=True,
                        timeout=120,
                    )
                    self.assertEqual(output, program.output)

    def test_links(self):
        self.assertTrue(any(map(relative_links, manual.PAGES)), "no link was found")
        for page in manual.PAGES:
            for link in relative_links(page):
                with self.subTest(page=page.name, link=link):
                    path, _, anchor = unquote(link).partition("#")
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        self.assertIn(anchor, anchors(target))

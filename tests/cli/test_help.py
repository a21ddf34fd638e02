"""--help, the man page and the completions agree with the parser and with one another."""

import re
import shlex
import subprocess
from pathlib import Path

from harness import REGMAX, ROOT, CommandTest

# An example that names a file or a program of the reader's own.
NEEDS_FILES = re.compile(r" (\./[\w.]+|\w+(\.[a-z]{2,5})+)( |$)")


def part(help_text, heading):
    return help_text.split(f"\n{heading}:\n")[1].split("\n\n")[0]


def options_in(help_text):
    """Pairs of a name and the placeholder of its value, which is empty for a flag."""
    before_examples = help_text.split("\nExamples:\n")[0]
    return re.findall(r"(?m)^  (?:-\w,|   ) --([\w-]+) ?(\S*)", before_examples)


class HelpTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.overview = self.regmax("--help").stdout
        self.commands = re.findall(r"(?m)^  (\S+)", part(self.overview, "Commands"))
        self.helps = {name: self.regmax(name, "--help").stdout for name in self.commands}

    def bash(self, script):
        prelude = f"PATH={shlex.quote(str(Path(REGMAX).parent))}:$PATH\n"
        return subprocess.run(
            ["bash", "-c", prelude + script],
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=120,
        )

    def completions(self, *words):
        """What bash is offered for the last word; '-o default' stands for file names."""
        if not (self.folder / "completions").exists():
            self.write("completions", self.regmax("generate", "bash").stdout)
        run = self.bash(f"""
            source completions
            compopt() {{ echo "$@"; }}
            COMP_WORDS=(regmax {shlex.join(words)}) COMP_CWORD={len(words)}
            _regmax regmax {shlex.quote(words[-1])}
            echo "${{COMPREPLY[@]}}"
        """)
        self.assertEqual(run.stderr, "")
        return run.stdout.split()

    def test_overview_lists_every_command(self):
        files = {file.stem.replace("_", "-") for file in ROOT.glob("cli/commands/*.cpp")}
        self.assertEqual(set(self.commands), files - {"all"})
        self.assertNotIn("generate", self.overview)

    def test_every_way_to_ask_for_help(self):
        for name, text in self.helps.items():
            self.assertIn(f"Usage: regmax {name} ", text)
            self.assertEqual(self.regmax("help", name).stdout, text)
            self.assertEqual(self.regmax(name, "-h").stdout, text)

    def test_help_names_every_option(self):
        sources = "".join(file.read_text() for file in ROOT.glob("cli/**/*.?pp"))
        defined = set(re.findall(r'Option k\w+\{\s*\.name = "([\w-]+)"', sources))
        shown = {name for text in self.helps.values() for name, _ in options_in(text)}
        self.assertEqual(shown, defined)

    def test_options_of_longest_are_grouped(self):
        text, page = self.helps["longest"], self.regmax("generate", "man").stdout
        headings = re.findall(r"(?m)^(\w.*):\n  ", text)
        section = page.split(".SH regmax longest\n")[1].split(".SH")[0]
        self.assertEqual(re.findall(r"(?m)^\.SS (.*)", section), headings)
        reports = [name for name, _ in options_in(part(text, "Many results"))]
        self.assertEqual(reports, ["each", "all", "top"])
        self.assertIn("--json", part(self.helps["info"], "Options"))

    def test_longest_has_each_option_of_a_pattern_once(self):
        names = [name for name, _ in options_in(self.helps["longest"])]
        self.assertCountEqual(names, set(names))
        of_info = {name for name, _ in options_in(self.helps["info"])}
        self.assertEqual(of_info - set(names), {"unanchored"})

    def test_parser_takes_every_option_shown(self):
        for command, text in self.helps.items():
            words = [f"--{name}=1" if value else f"--{name}" for name, value in options_in(text)]
            self.regmax(command, *words)
            self.assert_fails([command, *words, "--no-such"], "unknown option")

    def test_examples_run(self):
        for name, text in self.helps.items():
            examples = re.findall(r"(?m)^  (\S.*)", part(text, "Examples"))
            self.assertTrue(examples, name)
            for example in examples:
                if not NEEDS_FILES.search(example):
                    with self.subTest(example):
                        run = self.bash(example)
                        self.assertIn(run.returncode, (0, 1), run.stderr)
                        self.assertNotEqual(run.stdout, "")

    def test_man_page_holds_every_option(self):
        page = self.regmax("generate", "man").stdout
        self.assertTrue(page.isascii())
        for command, text in self.helps.items():
            section = page.replace("\\-", "-").split(f".SH regmax {command}\n")[1].split(".SH")[0]
            for name, _ in options_in(text):
                self.assertIn(f"\\fB--{name}\\fR", section)

    def test_zsh_completions_hold_every_option(self):
        script = self.regmax("generate", "zsh").stdout
        for command, text in self.helps.items():
            case = script.split(f"    {command})\n")[1].split(";;")[0]
            for name, _ in options_in(text):
                self.assertRegex(case, rf"--{name}=?(\}}')?\[")

    def test_bash_completes_every_option(self):
        self.assertEqual(self.completions(""), [*self.commands, "--help", "--version"])
        for command, text in self.helps.items():
            options = options_in(text)
            self.assertEqual(self.completions(command, "--"), [f"--{name}" for name, _ in options])
            for name, value in options:
                if "|" in value:
                    self.assertEqual(self.completions(command, f"--{name}", ""), value.split("|"))

    def test_bash_completes_values_and_operands(self):
        files = ["-o", "default"]
        self.assertEqual(self.completions("longest", "--at", "=", "s"), ["start"])
        self.assertEqual(self.completions("longest", "--top", ""), [])
        self.assertEqual(self.completions("longest", "a+", ""), files)
        self.assertEqual(self.completions("longest", "--", "-"), files)
        self.assertEqual(self.completions("info", ""), [])
        self.assertEqual(self.completions("info", "-f", ""), files)
        self.assertIn("regmax", self.completions("judge", "1", "--", "regm"))

    def test_generate_refuses_other_kinds(self):
        self.assert_fails(["generate", "fish"], "man, bash or zsh")

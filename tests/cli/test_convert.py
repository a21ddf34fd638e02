import itertools
import json
import random
import re
import shutil
import subprocess
import unittest

from harness import CommandTest

AUTOMATON = """DOA: v1
Start: 0
Acceptance: 1 & 2
--BEGIN--
State: 0
    -> ab 0
    -> EPS 1
    -> b 2
--END--
"""

# Where engines differ: classes, line ends, assertions and escapes.
ATOMS = ["a", "-", " ", ".", r"\w", r"\d", r"\s", r"\S", "^", "$", "(?m:^)", "(?m:$)", r"\b", r"\B",
         "(?i:я)", r"[^\x{2028}]", r"\x{E0001}", r"[\]\-^]", r"\{", "()"]
LETTERS = "a- \x0b٣Я\u2028\U000e0001]{"


class ConvertTest(CommandTest):
    def convert(self, *args):
        return self.regmax("convert", *args).stdout

    def test_each_target(self):
        self.assertEqual(self.convert("--rpn", "ab+*c.", "--to", "regex"), "(a|b)*c\n")
        self.assertEqual(self.convert("--syntax", "textbook", "(a+b)*c", "--to", "rpn"), "ab+*c.\n")
        self.assertEqual(self.row("convert", "-i", "a?", "--to", "textbook"),
                         {"pattern": "A+a+1", "syntax": "textbook"})

    def test_the_output_is_safe_to_print_and_to_pass_on(self):
        text = self.convert("--to", "regex", "--", "-\x1b\t\\\\\u202e ")
        self.assertEqual(text, "\\-\\x1B\\t\\\\\\x{202E}[ ]\n")
        self.assertEqual(self.convert(text[:-1], "--to", "regex"), text)

    def test_refusals_name_the_cause(self):
        self.assert_fails(["convert", r"a\d", "--to", "rpn"], "rpn", r"'\d'", "letters")
        self.assert_fails(["convert", r"a\bb", "--to", "textbook"], r"assertion '\b'")
        self.assert_fails(["convert", "a{99999999}", "--to", "rpn"], "limit")
        self.assert_fails(["convert", "a"], "--to")
        self.assert_fails(["convert", "a", "--to", "regex", "--complete"], "--to doa")
        self.assert_fails(["convert", "--rpn", "a~", "--to", "textbook"], "--alphabet")
        self.assert_fails(["convert", ".", "--to", "doa"], "--alphabet")
        self.assert_fails(["convert", "a{65536}", "--to", "pcre"], "pcre", "{65536}")

    def test_an_automaton_goes_to_an_expression_and_back(self):
        file = self.write("m.doa", AUTOMATON.replace("\n", "\r\n").encode("utf-16"))
        self.assertEqual(self.convert("-f", file, "--to", "regex"), "(ab)*b?\n")
        self.write("dfa.doa", self.convert("-f", file, "--to", "doa", "--complete"))
        self.regmax("compare", "-f", file, "-f", "dfa.doa")
        self.write(file, AUTOMATON.replace("EPS 1", "EPS"))
        self.assert_fails(["convert", "-f", file, "--to", "regex"], "line 7", "EPS")

    def test_no_pattern_or_value_is_rewritten(self):
        for text in ("[[a]]", "[a,b]", "[[aabb]]", "%%", "{}", "++", "_", "_5f", '"a"', "a=b",
                     "'B\"(a)\"'", "--text=", "--", "-5", "true", "я", " ", ""):
            for words in (["-t", text], [f"--text={text}"], [f"-t{text}"])[:3 if text else 2]:
                self.assertEqual(self.row("longest", ".*", *words)["text"], text)
        self.assertEqual(self.convert("[[:alpha:]]", "--to", "regex"), "[A-Za-z]\n")


class OtherEnginesTest(CommandTest):
    WORDS = ["".join(word) for n in range(3) for word in itertools.product(LETTERS, repeat=n)]

    def cases(self, dialect):
        """Patterns written for the dialect, each with the words that regmax matches."""
        choose = random.Random(1).choice
        self.write("words", "".join(f"{word}\n" for word in self.WORDS))
        for atom in ATOMS * 3:
            regex = f"({atom}){choose(['', '?', '+'])}({choose(ATOMS)}|{choose(ATOMS)})*"
            rows = self.regmax("longest", "--json", "--each", "--at", "whole", f"{regex}|aa",
                               "words").stdout.split("\n")[:-1]
            yield (self.row("convert", f"{regex}|aa", "--to", dialect)["pattern"],
                   [json.loads(row)["length"] is not None for row in rows])

    def test_python(self):
        for pattern, expected in self.cases("python"):
            found = [re.fullmatch(pattern, word) is not None for word in self.WORDS]
            self.assertEqual(found, expected, pattern)

    @unittest.skipUnless(shutil.which("node"), "needs Node.js")
    def test_javascript(self):
        patterns, expected = zip(*self.cases("javascript"))
        script = f"""console.log(JSON.stringify({json.dumps(patterns)}.map(pattern =>
            {json.dumps(self.WORDS)}.map(word => RegExp(`^(?:${{pattern}})$`, "u").test(word)))))"""
        found = subprocess.run(["node", "-e", script], capture_output=True, check=True).stdout
        self.assertEqual(json.loads(found), list(expected))

    def test_pcre(self):
        for pattern, expected in self.cases("pcre"):
            run = subprocess.run(["grep", "-anP", f"(*UTF)^(?:{pattern})$", "words"],
                                 capture_output=True, cwd=self.folder, env={"LC_ALL": "C"})
            self.assertEqual(run.stderr, b"")
            found = [int(line.split(b":")[0]) for line in run.stdout.split(b"\n")[:-1]]
            lines = [number for number, matches in enumerate(expected, 1) if matches]
            self.assertEqual(found, lines, pattern)

    def test_line_feeds(self):
        for regex, found in (("a$", []), ("(?m:^)b", [2]), ("a(?m:$)", [0, 6])):
            pattern = self.row("convert", regex, "--to", "python")["pattern"]
            self.assertEqual([m.start() for m in re.finditer(pattern, "a\nba\rba\n")], found)

    def test_a_forgotten_f_is_noticed(self):
        self.assertEqual(self.regmax("shortest", "a.doa").stderr, "")
        self.assertIn("-f reads it", self.regmax("shortest", self.write("a.doa", "")).stderr)

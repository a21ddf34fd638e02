"""JFLAP files, tables, the working and TikZ."""

import itertools
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from harness import ROOT, CommandTest

HOMEWORK = ROOT / "samples" / "homework"


class JflapTest(CommandTest):
    def test_a_file_serves_as_a_pattern(self):
        ada, eve = str(HOMEWORK / "ada.jff"), str(HOMEWORK / "eve.jff")
        self.assertEqual(self.regmax("compare", "-q", "-f", ada, "-f", eve).stdout, "equal\n")
        self.assertEqual(self.row("longest", "-f", eve, "-t", "cbaaba")["text"], "baab")
        self.write("wide.jff", (HOMEWORK / "ada.jff").read_text().encode("utf-16"))
        facts = self.row("info", "-f", "wide.jff")
        self.assertEqual([facts[key] for key in ("states", "deterministic", "complete", "minimal")],
                         [3, True, True, True])

    def test_the_name_of_a_file_in_its_place_gets_a_warning(self):
        self.assertIn("-f", self.regmax("info", self.write("m.jff", "")).stderr)

    def test_messages_say_which_file_they_are_about(self):
        good = (HOMEWORK / "ada.jff").read_text()
        self.write("key.jff", good)
        self.write("list.jff", good.replace("<read>a<", "<read>a,b<"))
        self.write("cut.jff", good[:-20])
        run = self.regmax("compare", "-f", "key.jff", "-f", "list.jff", status=1)
        self.assertRegex(run.stderr, r"^regmax: warning: list.jff: line \d+: this list")
        self.assert_fails(["compare", "-f", "key.jff", "-f", "cut.jff"], "error: cut.jff: line ")

    def test_a_file_that_is_not_read_as_an_automaton_gets_one_warning(self):
        ada = HOMEWORK / "ada.jff"
        self.write("pasted.jff", "My answer:\n" + ada.read_text())
        self.assertRegex(self.regmax("info", "-f", "pasted.jff").stderr, r"\A.*damaged JFLAP.*\n\Z")
        self.write("m.doa", "DOA: v1\nStart: 0\nAcceptance: 0\n--BEGIN--\n--END--\n")
        for name in (str(ada), "m.doa"):
            self.assertRegex(self.regmax("info", "--patterns", name).stderr,
                             r"\A.*an automaton's file.*\n\Z")

    def test_what_is_written_is_xml_with_states_apart(self):
        text = self.regmax("convert", r"[<&,\[]\n(ab){9}", "--to", "jflap").stdout
        root = ElementTree.fromstring(text.encode())
        self.assertEqual({read.text for read in root.iter("read")},
                         {"<", "&", ",", "[[-[]", "[\n-\n]", "a", "b"})
        places = [complex(float(state.findtext("x")), float(state.findtext("y")))
                  for state in root.iter("state")]
        self.assertEqual(len(places), 21)
        self.assertGreater(min(abs(a - b) for a, b in itertools.combinations(places, 2)), 80)
        self.assert_fails(["convert", ".", "--to", "jflap"], "U+0000", "--alphabet")


class WorkingTest(CommandTest):
    def test_json_has_each_step(self):
        row = self.row("convert", "-f", str(HOMEWORK / "eve.jff"), "--to", "table", "--explain")
        working = row["working"]
        self.assertEqual(working["nfa"]["letters"], ["a", "b"])
        self.assertEqual(working["nfa"]["states"][0], {
            "name": "p", "start": True, "accepting": False, "next": [[0, 1], [0]], "epsilon": [],
            "members": [0]})
        self.assertEqual([state["members"] for state in working["subsets"]["states"]],
                         [[0], [0, 1], [0, 2]])
        self.assertEqual(working["rounds"][1], {
            "classes": [[0], [1], [2]], "splits": [{"letter": 1, "parts": [[0], [1]]}]})
        self.assertEqual(len(working["minimal"]["states"]), 3)
        self.assertEqual(row["pattern"] + "\n",
                         self.regmax("convert", "[ab]*ab", "--to", "table").stdout)

    def test_a_large_working_is_left_out_with_a_note(self):
        args = ["convert", "[ab]*a[ab]{6}", "--to", "table"]
        run = self.regmax(*args, "--explain")
        self.assertEqual(run.stdout, self.regmax(*args).stdout)
        self.assertRegex(run.stderr, "note: .* 100 subsets")
        self.assertIsNone(self.row(*args, "--explain")["working"])

    def test_options_need_their_format(self):
        self.assert_fails(["convert", "a", "--to", "tikz", "--explain"], "--to table")
        self.assert_fails(["convert", "a", "--to", "regex", "--complete"], "jflap")


class LatexTest(CommandTest):
    def test_the_document_holds_the_picture(self):
        self.regmax("draw", "--rpn", "--complete", "ab.*", "-o", "a.tex", env={"PATH": ""})
        picture = self.regmax("convert", "--rpn", "--complete", "ab.*", "--to", "tikz").stdout
        document = (self.folder / "a.tex").read_text()
        self.assertTrue(document.startswith("\\documentclass"))
        self.assertTrue(document.endswith(picture + "\\end{document}\n"))
        self.assert_fails(["draw", "a{501}", "-o", "b.tex"], "limit")

    @unittest.skipUnless(shutil.which("pdflatex"), "needs LaTeX")
    def test_any_letters_compile_to_one_page(self):
        self.regmax("draw", r"""[\\%#&_{}$~^]+(я|λ"|«\x00)*[ '`!?]😀""", "-o", "a.tex")
        log = subprocess.check_output(["pdflatex", "-interaction=nonstopmode", "a.tex"],
                                      cwd=self.folder, timeout=120)
        self.assertIn(b"(1 page,", log)
        self.assertNotIn(b"Overfull", log)

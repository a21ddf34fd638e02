import re
import shutil
import unittest
from xml.etree import ElementTree

from harness import CommandTest


class DrawTest(CommandTest):
    def test_prints_or_writes_dot(self):
        dot = self.regmax("draw", "[ab]c*|cc*").stdout
        self.assertIn('0 -> 1 [label="[a-c]"];\n  1 [shape=doublecircle];\n  1 -> 1', dot)
        self.assertEqual(self.regmax("draw", "[a-c]c*", "-o", "a.gv", env={"PATH": ""}).stdout, "")
        self.assertEqual((self.folder / "a.gv").read_text(), dot)
        self.assertEqual(self.row("draw", "[a-c]c*"), {"states": 2, "edges": 2, "dot": dot})

    def test_the_nfa_stays_small_where_the_dfa_runs_out_of_memory(self):
        self.assertEqual(self.row("draw", "--nfa", ".*a.{30}")["states"], 32)
        self.assert_fails(["draw", ".*a.{30}", "--max-memory", "1M"], "limit", "--max-memory",
                          "--nfa")

    @unittest.skipUnless(shutil.which("dot"), "needs Graphviz")
    def test_labels_survive_graphviz(self):
        labels = ['"', r"\\", "&", "[#&;<]", r"\n", r"\x00", "[ ]", "я", r"\p{L}", r"[^\s>]"]
        many = "".join(chr(0x4E00 + 2 * i) for i in range(5000))
        self.regmax("draw", "".join(labels) + f"[{many}]", "-o", "a.svg")
        texts = ElementTree.parse(self.folder / "a.svg").iterfind(".//{*}g[@class='edge']/{*}text")
        self.assertEqual([text.text for text in texts], labels + ["[一丂丄] … (5000 characters)"])

    def test_a_named_class_less_a_few_letters_keeps_its_name(self):
        self.assertIn(r'"[\\p{L}_] except i"', self.regmax("draw", r"[\p{L}_]|if").stdout)

    @unittest.skipUnless(shutil.which("dot"), "needs Graphviz")
    def test_png(self):
        self.regmax("draw", "--rpn", "0", "-o", "-T $x.PNG")
        self.assertTrue((self.folder / "-T $x.PNG").read_bytes().startswith(b"\x89PNG"))

    def test_failures_are_named_and_leave_no_picture(self):
        args = ["draw", "a", "-o", "a.svg"]
        self.assert_fails(args, "Graphviz", env={"PATH": str(self.folder)})
        (self.folder / self.write("dot", "#!/bin/sh\necho no fonts >&2; exit 1")).chmod(0o755)
        self.assert_fails(args, "status 1: no fonts", env={"PATH": str(self.folder)})
        self.assert_fails(["draw", "a{501}", "-o", "a.svg"], "limit")
        self.assertFalse((self.folder / "a.svg").exists())
        self.assert_fails(["draw", "a", "-o", "a.txt"], ".svg")
        self.assert_fails(["draw", "a", "-o", "missing/a.dot"], "missing/a.dot", "No such file")

    def test_the_dfa_before_and_after_minimising(self):
        self.assertEqual(self.row("draw", "--dfa", "ab|cb")["states"], 4)
        self.assertEqual(self.row("draw", "ab|cb")["states"], 3)
        self.assert_fails(["draw", "--dfa", "--nfa", "a"], "together")

    def test_courses_get_lists_of_letters(self):
        self.assertIn('[label="b,c"]', self.regmax("draw", "--rpn", "abc+.").stdout)
        binary = ["--syntax", "textbook", "--alphabet", "01", "(0+1)*"]
        self.assertIn('[label="0,1"]', self.regmax("draw", *binary).stdout)
        self.assertIn('[label="[^a]"]', self.regmax("draw", "--rpn", "a~").stdout)

    def test_complete_adds_the_dead_state_where_a_letter_is_missing(self):
        dot = self.regmax("draw", "--complete", "--rpn", "ab*.").stdout
        self.assertEqual(re.findall(r'(\d) -> (\d) \[label="(.*)"', dot),
                         [("0", "1", "a"), ("0", "2", "b"), ("1", "1", "b"), ("1", "2", "a"),
                          ("2", "2", "a,b")])
        for args, states in ((["--rpn", "ab+*"], 1), (["--rpn", "--alphabet", "abc", "ab+*"], 2),
                             (["[ab]*"], 2), (["--alphabet", "ab", ".*"], 1), (["a^"], 1),
                             (["--nfa", "--rpn", "ab+*a."], 3)):
            self.assertEqual(self.row("draw", "--complete", *args)["states"], states, args)

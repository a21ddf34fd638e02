import os
import shlex
import subprocess

from harness import REGMAX, CommandTest

ALPHA = "ab+c.aba.*.bac.+.+*"


class TaskTest(CommandTest):
    def answer(self, task, stdin, *options):
        return self.regmax("task", task, *options, stdin=stdin).stdout

    def test_every_task_by_number_and_by_name(self):
        fields = {"k l": "3 1", "x k": "b 2", "u": "babc", "x": "a"}
        expected = "YES 4 NO YES YES YES NO INF 4 INF 4 0 2 2 1 3 2 2 0 2".split()
        rows = [line.split("\t") for line in self.regmax("task", "--list").stdout.splitlines()]
        for (number, name, kind, _), answer in zip(rows, expected, strict=True):
            for task in (number, name):
                self.assertEqual(self.answer(task, f"{ALPHA} {fields[kind]}"), answer + "\n", task)

    def test_input_as_students_paste_it(self):
        pasted = "\ufeffa b + c · a b a · ∗ · b a c · + · + ∗ ε\u00a0·\r\n\r\n\tb\r\n2\r\n"
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            self.assertEqual(self.answer("9", pasted.encode(encoding)), "4\n")

    def test_none_changes_only_the_answer_for_no_word(self):
        self.assertEqual(self.answer("13", "ab. aa", "--none", "-1"), "-1\n")
        self.assertEqual(self.answer("20", "a* a", "--none", "0"), "INF\n")

    def test_witness(self):
        for task, stdin, output in [("9", "aa.*b. a 3", "5\naaaab\n"), ("4", "ab. a 2", "NO\n"),
                                    ("13", "a* b", "0\n\n"), ("3", "a*b. a 3", "YES\naaab\n"),
                                    ("20", "ba*. a", "INF\nb(a)*\n"),
                                    ("7", f"ba*. a {10**18}", "YES\nb(a)*\n")]:
            self.assertEqual(self.answer(task, stdin, "--witness"), output)
        self.assertEqual(self.row("task", "18", stdin="ab. a"),
                         {"task": 18, "answer": "1", "unbounded": False, "witness": "ab",
                          "working": None})

    def test_a_witness_too_long_to_print_leaves_the_answer_exact(self):
        run = self.regmax("task", "9", "--witness", stdin="aa.*b. a 1000001")
        self.assertEqual(run.stdout, "1000003\n")
        self.assertIn("witness", run.stderr)

    def test_long_inputs(self):
        self.assertEqual(self.answer("20", "a" * 300_000 + "." * 299_999 + " a"), "300000\n")
        self.assertEqual(self.answer("13", "ab.* c" + "ab" * 600_000), "1200000\n")

    def test_bad_input_prints_error_and_the_reason(self):
        for task, stdin, reason in [("18", "", "empty"), ("18", "ab+", "too few fields"),
                                    ("18", "ab.+ a", "   ^"), ("18", "ab+ а", "U+0430"),
                                    ("18", "a\0 a", "U+0000: α is"),
                                    ("6", "a* a 10000001", "limit"), ("1", "a 2 2", "less than k"),
                                    ("4", f"a* a {2**64}", "limit"), ("13", b"a \xff", "UTF-8")]:
            run = self.regmax("task", task, stdin=stdin, status=2)
            self.assertEqual(run.stdout, "ERROR\n")
            self.assertIn(reason, run.stderr)
        self.assert_fails(["task", "11", "--max-memory", "1K"], "limit", "--max-memory",
                          stdin=f"{ALPHA} a 1000000")

    def test_an_infix_pattern_gets_the_command_that_converts_it(self):
        for task, stdin, rpn in [("20", "(a+b)*c a", "ab+*c."), ("13", "(a + b)", "ab+"),
                                 ("6", "a∗b a 1", "a*b."), ("20", "(a|b)+ a", None),
                                 ("20", "a^*∪b^3 a", None), ("20", "ab?c a", None)]:
            run = self.regmax("task", task, stdin=stdin, status=2)
            self.assertEqual(run.stdout, "ERROR\n")
            command = shlex.split(run.stderr.splitlines()[0].partition(": regmax ")[2])
            converted = self.regmax(*command).stdout
            if rpn:
                self.assertEqual(converted.strip(), rpn)
            self.answer("20", converted + " a")
        self.assertNotIn("convert", self.regmax("task", "20", stdin="ab.+ a", status=2).stderr)

    def test_explain(self):
        answer, _, table, conclusion = self.answer("6", "aa.* a 5", "--explain").split("\n\n")
        self.assertEqual((answer, table.splitlines()[-1]), ("NO", "(aa)*          {0, 2, 4}"))
        working = self.row("task", "6", "--explain", stdin="aa.* a 5")["working"]
        self.assertEqual(working["columns"], ["subexpression", "counts"])
        self.assertEqual(working["rows"], [["a", "{1}"], ["aa", "{2}"], ["(aa)*", "{0, 2, 4}"]])
        self.assertEqual(working["conclusion"], conclusion.strip())

    def test_an_input_too_large_to_explain_keeps_its_answer(self):
        run = self.regmax("task", "6", "--explain", stdin="aa.* a 5000")
        self.assertEqual(run.stdout, "YES\n")
        self.assertIn("limit for explaining", run.stderr)

    def test_mistakes_in_the_command_line(self):
        self.assert_fails(["task"], "missing")
        self.assert_fails(["task", "0"], "--list")
        self.assert_fails(["task", "18", "a*", "a"], "standard input")

    def test_a_terminal_is_told_what_to_type(self):
        keyboard, terminal = os.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, b"aa. a\n\x04")
        run = subprocess.run([REGMAX, "task", "18"], stdin=terminal, capture_output=True,
                             timeout=60)
        self.assertEqual(run.stdout, b"2\n")
        self.assertIn(b"Ctrl-D", run.stderr)

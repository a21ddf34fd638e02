"""The command warns of ordinary slips, and gives the answer that it always did."""

from harness import CommandTest


class Slips(CommandTest):
    def assert_warns(self, args, words, **options):
        run = self.regmax(*args, **options)
        self.assertEqual(run.stderr.count("regmax: warning:"), 1, run.stderr)
        self.assertIn(words, run.stderr)
        return run.stdout

    def assert_silent(self, args, **options):
        self.assertEqual(self.regmax(*args, **options).stderr, "")

    def test_a_textbook_pattern_is_suspected_unless_a_syntax_is_named(self):
        sides = ["(0+1)*00", "(1+0)*00"]
        self.assert_warns(["compare", *sides], "--syntax textbook and --alphabet 01", status=1)
        self.assert_silent(["compare", "--syntax", "regex", *sides], status=1)
        self.assert_silent(["longest", sides[0], "-t", "0100"])

    def test_lookalikes_in_every_part_of_a_question(self):
        self.assert_warns(["compare", "a*", "а*"], "Cyrillic", status=1)
        self.assert_warns(["max-run", "(a|b)*", "а"], "Cyrillic")
        self.assert_warns(["count", "a|b", "--not", "а"], "Cyrillic")
        self.assert_warns(["shortest", "a*", "--count", "а:1"], "Cyrillic", status=1)
        self.assert_fails(["task", "20"], "Cyrillic", stdin="ab.a.* а")

    def test_the_file_stays_the_left_side(self):
        file = self.write("r.re", "ab?\n")
        verdict = self.assert_warns(["compare", "-q", "ab", "-f", file], "is LEFT", status=1)
        self.assertEqual(verdict, "superset\n")
        self.assert_silent(["compare", "-f", file, "ab"], status=1)
        self.assert_silent(["max-run", "a", "-f", file])

    def test_the_layout_of_a_pattern_file(self):
        for content, words in [("a\r\nb\r\n", "--patterns"), ("a|b\n\n", "blank line"),
                               ("a|b \n", "white space"), ("\n", "empty")]:
            self.assert_warns(["info", "-f", self.write("p.re", content)], words)
        self.assert_silent(["info", "-f", self.write("p.re", "a|b\r\n")])
        self.assert_silent(["info", "a\nb "])

    def test_a_drawing_is_no_pattern(self):
        file = self.write("d.dot", self.regmax("draw", "ab").stdout)
        self.assert_warns(["info", "-f", file], "DOT")
        self.assert_fails(["info", "--syntax", "textbook", "-f", file], "DOT")

    def test_a_lazy_quantifier_matters_only_to_a_search(self):
        found = self.assert_warns(["longest", "-q", '".*?"', "-t", '"a" "b"'], "lazy")
        self.assertEqual(found, "7\n")
        self.assert_silent(["info", '".*?"'])

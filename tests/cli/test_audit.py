"""regmax audit"""

from harness import CommandTest

RULES = "word\t[a-z_]\\w*\nwhile\n\nzero\t0\nother\t[1-9]\n\\d\n[^\\s\\S]\n"


class Audit(CommandTest):
    def test_plain_output_has_only_the_findings(self):
        self.write("r.txt", RULES)
        self.assertEqual(
            self.regmax("audit", "r.txt", status=1).stdout,
            "r.txt:2: 'while' is covered by 'word' (line 1)\n"
            "r.txt:6: '\\d' is covered by 'zero' (line 4), 'other' (line 5)\n"
            "r.txt:7: '[^\\s\\S]' matches nothing\n",
        )
        quiet = self.regmax("audit", "-q", "--patterns", "r.txt", status=1)
        self.assertEqual(quiet.stdout, "2\n6\n7\n")
        self.assertEqual(self.regmax("audit", "-", stdin="a\nb\n").stdout, "")

    def test_json_has_a_row_for_every_pattern(self):
        rows = self.rows("audit", self.write("r.txt", RULES), status=1)
        keys = ["line", "name", "needed", "witness", "covered_by"]
        self.assertEqual([list(row) for row in rows], [keys] * 6)
        self.assertEqual(list(rows[0].values()), [1, "word", True, "a", None])
        self.assertEqual(list(rows[4].values()), [6, "\\d", False, None, [4, 5]])
        self.assertEqual(rows[5]["covered_by"], [])

    def test_any_order_drops_an_earlier_search(self):
        self.write("r.txt", "Googlebot\nbot\n")
        self.regmax("audit", "--unanchored", "r.txt")
        run = self.regmax("audit", "-q", "--unanchored", "--any-order", "r.txt", status=1)
        self.assertEqual(run.stdout, "1\n")

    def test_overlaps_keep_names_and_words_as_text(self):
        self.write("r.txt", 'he\x1bx\t[0-9a-f\\n]\n\\.\n"\t\\s\n')
        self.assertEqual(
            self.regmax("audit", "--overlaps", "r.txt", status=1).stdout,
            "r.txt:1: 'he\\x1Bx' and '\"' (line 3) both match '\\n'\n",
        )
        self.assertEqual(
            self.row("audit", "--overlaps", "r.txt", status=1),
            {"line": 1, "name": "he\x1bx", "other_line": 3, "other_name": '"', "witness": "\n"},
        )

    def test_a_rule_that_needs_context_is_no_finding(self):
        run = self.regmax("audit", "--json", self.write("r.txt", "a\nf(?=\\()\n"))
        self.assertIn('"needed":null', run.stdout)
        self.assertIn("warning: r.txt:2:", run.stderr)

    def test_an_undecided_rule_fails_but_the_rest_are_judged(self):
        self.write("r.txt", "(ab){999999999}\nc+\ncc\n")
        run = self.regmax("audit", "r.txt", status=2)
        self.assertEqual(run.stdout, "r.txt:3: 'cc' is covered by 'c+' (line 2)\n")
        self.assertRegex(run.stderr, "warning: r.txt:1: .*--max-states")

    def test_mistakes_are_named(self):
        self.write("r.txt", "a\nb(\n")
        self.assert_fails(["audit", "r.txt"], "r.txt:2: missing ')'", "\n  b(\n   ^")
        self.assert_fails(["audit"], "FILE is missing")
        self.assert_fails(["audit", "gone.txt"], "gone.txt")
        self.assert_fails(["audit", "r.txt", "r.txt"], "unexpected")
        self.assert_fails(["audit", "--overlaps", "--any-order", "r.txt"], "together")

"""The questions about a language: their options, output and exit status."""

import subprocess

from harness import REGMAX, CommandTest


class MaxRunTest(CommandTest):
    def test_plain_output(self):
        self.assertEqual(self.regmax("max-run", r"a{2}\tb|a", "a").stdout, "2\taa\\tb\n")
        self.assertEqual(self.regmax("max-run", "ba*c", "a").stdout, "inf\tb\ta\tc\n")
        self.assertEqual(self.regmax("max-run", "-q", "ba*c", "a").stdout, "inf\n")
        self.assertEqual(self.regmax("max-run", "a{2000000}", "a").stdout, "2000000\n")
        run = self.regmax("max-run", "ba*", "a", "--at", "whole", status=1)
        self.assertEqual(run.stdout, "none\n")

    def test_json_has_every_key(self):
        nothing = {"run": None, "unbounded": False, "witness": None, "pump": None}
        self.assertEqual(self.row("max-run", "--rpn", "a0.", "a", status=1), nothing)
        self.assertEqual(
            self.row("max-run", '"é{3}', "éé"), {**nothing, "run": 1, "witness": '"ééé'}
        )
        pump = {"prefix": "a", "loop": "ba", "suffix": "b"}
        self.assertEqual(
            self.row("max-run", "(ab)*", "ba"), {**nothing, "unbounded": True, "pump": pump}
        )

    def test_pattern_from_a_file(self):
        name = self.write("long.rpn", "a" + "a." * 200_000)
        self.assertEqual(self.row("max-run", "--rpn", "-f", name, "a")["run"], 200_001)

    def test_errors(self):
        self.assert_fails(["max-run", "a"], "X is missing")
        self.assert_fails(["max-run", "a", ""], "empty")
        self.assert_fails(["max-run", "a", b"\xff"], "UTF-8")
        self.assert_fails(["max-run", "(a{9999999999}){9999999999}", "a"], "limit")
        self.assert_fails(["max-run", "(a{99999}){99999}", "aa"], "limit", "--max-states")
        self.assert_fails(["max-run", "--explain", "a" * 1001, "a"], "limit")

    def test_explain_prints_a_table(self):
        self.assertEqual(
            self.regmax("max-run", "--rpn", "--explain", "ba*.", "a", "--at", "start").stdout,
            "0\tb\n\n"
            "subexpression  any  start  end  whole\n"
            "b                0      0    0   none\n"
            "a                1      1    1      1\n"
            "a*             inf    inf  inf    inf\n"
            "ba*.           inf      0  inf   none\n",
        )

    def test_explain_ends_with_the_usual_json(self):
        rows = self.rows("max-run", "--explain", "^(ab){2}", "ab")
        self.assertEqual(
            [(row["expression"], row["run"]) for row in rows],
            [("^", 0), ("a", 0), ("b", 0), ("ab", 1), ("(ab){2}", 2), ("^(ab){2}", 2)],
        )
        self.assertEqual(rows[1]["whole"], {"run": None, "unbounded": False})
        self.assertEqual(rows[0].keys(), rows[-1].keys())
        self.assertLessEqual(self.row("max-run", "^(ab){2}", "ab").items(), rows[-1].items())

    def test_explain_spells_what_the_syntax_cannot(self):
        self.assertEqual(self.row("max-run", "--rpn", "-i", "--explain", "ι", "Ι")["run"], 1)


class InfoTest(CommandTest):
    def test_plain_output(self):
        self.assertEqual(
            self.regmax("info", "ab+").stdout,
            "2\tinf\nshortest\t2\tab\nlongest\tinf\nempty\tno\nnullable\tno\nfinite\tno\n",
        )
        self.assertEqual(self.regmax("info", "-q", "a$b").stdout, "none\tnone\n")

    def test_json(self):
        self.assertEqual(
            self.row("info", "(a{2000000})?"),
            {
                "empty": False,
                "nullable": True,
                "finite": True,
                "min_length": 0,
                "max_length": 2_000_000,
                "shortest": "",
                "longest": None,
                "states": None,
                "deterministic": None,
                "complete": None,
                "minimal": None,
            },
        )


class ShortestTest(CommandTest):
    def word(self, *args):
        return self.row("shortest", *args)["word"]

    def test_output(self):
        self.assertEqual(self.regmax("shortest", "a+b").stdout, "2\tab\n")
        self.assertEqual(self.regmax("shortest", "-q", "a+b").stdout, "2\n")
        self.assertEqual(self.regmax("shortest", "a", "--not", "a", status=1).stdout, "none\n")
        self.assertEqual(
            self.row("shortest", "(aaa)*", "--min-length", "1000000000000"),
            {"length": 1_000_000_000_002, "word": None},
        )

    def test_every_condition_may_repeat(self):
        self.assertEqual(self.word("a*", "--min-length", "3", "--min-length", "1"), "aaa")
        self.regmax("shortest", "aaa", "--max-length", "2", "--max-length", "5", status=1)
        self.assertEqual(self.word("a*", "--length-mod", "2:1", "--length-mod", "3:2"), "aaaaa")
        self.assertEqual(self.word(".*", "--count-mod", "x:3:2", "--count-mod", "y:2:1"), "xxy")
        self.assertEqual(self.word(".*", "--and", ".*z", "--and", "y.*"), "yz")
        self.assertEqual(self.word(".", "--not", "a", "--not", "b"), "c")

    def test_any_character_can_be_counted(self):
        self.assertEqual(self.word(".*", "--count", "::2", "--count", "😀:1"), "::😀")
        self.assertEqual(self.word(".*", "--count-mod", "::2:1", "--count", "-:1"), "-:")

    def test_other_patterns_share_the_syntax(self):
        self.assertEqual(self.word("--rpn", "ab+*", "--and", "ab+b.", "--not", "ab."), "bb")
        self.assertEqual(self.word("-i", "[ab]", "--not", "A"), "b")

    def test_bad_conditions(self):
        for option, value, cause in [
            ("--length-mod", "0:0", "modulus"),
            ("--length-mod", "3:3", "remainder"),
            ("--length-mod", "3", "K:R"),
            ("--length-mod", "3:1:1", "K:R"),
            ("--count", "ab:1", "one character"),
            ("--count", ":1", "X:N"),
            ("--count", "", "X:N"),
            ("--count", "a:-1", "X:N"),
            ("--count", "a:" + "9" * 20, "limit"),
            ("--count-mod", "a:2", "X:K:R"),
            ("--and", "(", "^"),
        ]:
            self.assert_fails(["shortest", "a*", option, value], cause)


class CompareTest(CommandTest):
    def test_output(self):
        self.assertEqual(self.regmax("compare", "-q", "a+", "aa*").stdout, "equal\n")
        self.assertEqual(
            self.regmax("compare", "a*", "a+", status=1).stdout,
            "superset\nonly_left\t0\t\nonly_right\tnone\nboth\t1\ta\n",
        )
        self.assertEqual(
            self.row("compare", "-f", self.write("left", "a|bb"), "a", status=1),
            {
                "relation": "superset",
                "only_left": "bb",
                "only_right": None,
                "both": "a",
                "only_left_length": 2,
                "only_right_length": None,
                "both_length": 1,
            },
        )

    def test_memory_budget(self):
        part = "[ab]{29}(aa[ab]{28}(ab|ba)|(ab|ba)[ab]{28}aa)[ab]{29}"
        whole = "[ab]*(a[ab]{29}b|b[ab]{29}a)[ab]*"
        hard = ["compare", part, whole, "--max-memory"]
        for size in ["2M", "2m", "2MiB", "2048K", "2097152"]:
            self.assert_fails([*hard, size], "memory limit of 2 MiB", "--max-memory")
        for size in ["", "M", "1.5G", "2X"]:
            self.assert_fails([*hard, size], "such as 512M")
        self.assert_fails([*hard, "99999999999G"], "64 bits")


class WordsTest(CommandTest):
    def lines(self, *args, **options):
        return self.regmax("words", *args, **options).stdout.split("\n")[:-1]

    def test_output(self):
        self.assertEqual(self.lines(r"é|\\|\t|\x1b|"), ["", r"\t", r"\x1B", "\\\\", "é"])
        self.assertEqual(
            self.rows("words", r"\n?"), [{"length": 0, "word": ""}, {"length": 1, "word": "\n"}]
        )
        self.assertEqual(self.lines("a", "--not", "a", status=1), [])

    def test_conditions(self):
        conditions = ["--min-length", "2", "--max-length", "3", "--and", "a.*", "--not", ".*bb"]
        self.assertEqual(self.lines("[ab]*", *conditions), ["aa", "ab", "aaa", "aab", "aba"])
        self.assertEqual(self.regmax("count", "[ab]*", *conditions).stdout, "5\n")

    def test_limit(self):
        self.assertEqual(self.lines("--limit", "2", "a+"), ["a", "aa"])
        self.assertEqual(self.lines("--limit", "0", "a+"), [])

    def test_an_endless_list_ends_with_its_reader(self):
        for options in [[], ["--json"], ["--sample", str(10**18), "--max-length", "9"]]:
            with subprocess.Popen(
                [REGMAX, "words", "[a-z]*", *options], stdout=subprocess.PIPE
            ) as process:
                self.assertTrue(process.stdout.readline())
                process.stdout.close()
                self.assertEqual(process.wait(timeout=60), 0)

    def test_a_word_too_long_to_spell(self):
        self.assertEqual(self.rows("words", "a{1000001}"), [{"length": 1_000_001, "word": None}])
        run = self.regmax("words", "b|a{1000001}", status=2)
        self.assertEqual(run.stdout, "b\n")
        self.assertIn("--json", run.stderr)

    def test_sample(self):
        def drawn(*options):
            return self.lines("--sample", "3", "[a-z]{20}", *options)

        self.assertEqual(len(drawn()), 3)
        self.assertNotEqual(drawn(), drawn())
        self.assertEqual(drawn("--seed", "7"), drawn("--seed", "7"))
        self.assertNotEqual(drawn("--seed", "7"), drawn("--seed", "8"))
        self.assertEqual(self.lines("--sample", "3", "a", "--min-length", "2", status=1), [])

    def test_errors(self):
        self.assert_fails(["words", "--sample", "1", "a+"], "infinitely", "--max-length")
        self.assert_fails(["words", "--seed", "1", "a"], "--sample")
        self.assert_fails(["words", "--sample", "1", "--limit", "1", "a"], "--limit", "--sample")


class CountTest(CommandTest):
    def test_output(self):
        self.assertEqual(self.row("count", "a+"), {"count": None, "finite": False})
        self.assertEqual(self.regmax("count", "a+").stdout, "inf\n")
        self.assertEqual(self.row("count", "a$b", status=1), {"count": "0", "finite": True})

    def test_large_counts_are_exact(self):
        characters = 0x110000 - 0x800 - 1
        for args, expected in [
            ([".{700}"], characters**700),
            (["(?:x.){700}"], characters**700),
            ([r"\d{0,4000}"], sum(10**length for length in range(4001))),
            (["[abc]*", "--min-length", "8000", "--max-length", "8001"], 4 * 3**8000),
        ]:
            self.assertEqual(self.row("count", *args)["count"], str(expected))


class UnanchoredTest(CommandTest):
    def test_every_question_takes_it(self):
        for args, status, expected in [
            (["compare", "bot", "Googlebot"], 1, "superset"),
            (["shortest", "a", "--and", "b$", "--not", "^a"], 0, "3"),
            (["info", "ab"], 0, "2\tinf"),
            (["max-run", "^b", "a", "--at", "start"], 0, "0"),
            (["count", "a", "--alphabet", "ab", "--max-length", "2"], 0, "4"),
            (["words", "^ab$"], 0, "ab"),
        ]:
            run = self.regmax(*args, "--unanchored", "-q", status=status)
            self.assertEqual((run.stdout, run.stderr), (expected + "\n", ""))

    def test_every_question_suggests_it(self):
        for args, status in [
            (["compare", "a", r"\b!"], 1),
            (["shortest", "a", "--not", r"\b!"], 0),
            (["info", r"\b!"], 0),
            (["max-run", r"\b!", "a"], 1),
            (["count", r"\b!"], 1),
            (["draw", r"\b!"], 0),
            (["convert", r"\b!", "--to", "doa"], 0),
            (["words", ".", "--and", r"\b!"], 1),
        ]:
            self.assertRegex(self.regmax(*args, status=status).stderr, "warning.*--unanchored")

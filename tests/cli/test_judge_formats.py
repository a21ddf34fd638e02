"""`judge` on solutions that read and write in ways of their own."""

import json

from harness import REGMAX, CommandTest


def shell(script):
    """A solution in which "$0" is regmax."""
    return ["sh", "-c", script, REGMAX]


def respelled(task, edits):
    return shell(f'"$0" task {task} | sed "{edits}"')


class FormatTest(CommandTest):
    def judge(self, task, command, *options, status=0):
        return self.row("judge", task, "--cases", "20", *options, "--", *command, status=status)

    def assert_hint_helps(self, task, command, hint, *options):
        run = self.regmax("judge", task, "--cases", "20", "--json", "--", *command, status=1)
        self.assertIn(hint, json.loads(run.stdout)["hint"])
        self.assertIn(hint, run.stderr)
        self.judge(task, command, *options)

    def test_fields_in_another_order(self):
        solution = shell('read k; read x; read a || exit 3; echo "$a $x $k" | "$0" task 6')
        self.assert_hint_helps("6", solution, r"--input '{regex}\n{x}\n{k}'",
                               "--input", r"{k}\n{x}\n{regex}")

    def test_arguments_and_an_empty_one(self):
        solution = shell('[ $# = 3 ] && [ "$1" = -u ] && echo "$3 $2" | "$0" task 13')
        self.assert_hint_helps("13", solution, "--args", "--args", "-u  {u} {regex}")

    def test_templates_are_text(self):
        text = '[{"a":"{regex}"},$(date);*,{X}]'
        for program, option in [("cat", "--input"), ("echo", "--args")]:
            row = self.judge("18", [program], option, text, status=1)
            self.assertEqual(row["got"], text.replace("{regex}", row["input"].split()[0]))

    def test_prompts(self):
        for prompt in [r"Pattern:\nLetter: ", "x:", "> "]:
            solution = shell(f'printf "{prompt}"; "$0" task 18')
            self.assert_hint_helps("18", solution, "--last-word", "--last-word")
        for start in ["1", "-", "0."]:
            self.judge("18", respelled(18, f"s/^/is {start}/"), "--last-word", status=1)

    def test_spellings(self):
        ones = ["--accept", "YES=1", "--accept", "NO=0"]
        self.assert_hint_helps("4", respelled(4, "s/YES/1/;s/NO/0/"), " ".join(ones), *ones)
        self.judge("4", respelled(4, "s/YES/0/;s/NO/1/"), *ones, status=1)
        self.assert_hint_helps("4", respelled(4, "s/YES/Answer: 1/;s/NO/Answer: 0/"),
                               "--last-word --accept YES=1", "--last-word", *ones)
        self.assert_hint_helps("20", respelled(20, "s/INF/No Bound/"), "--accept 'INF=no bound'",
                               "--accept", "inf=oo", "--accept", "INF=no  bound")
        self.judge("20", respelled(20, "s/INF/no bound/;s/^/k = /"),
                   "--last-word", "--accept", "INF=no bound")
        self.assert_hint_helps("13", respelled(13, "s/INF/0/"), "--none 0", "--none", "0")

    def test_sentences_other_scripts_and_sentinels(self):
        self.assert_hint_helps("18", respelled(18, "s/.*/The answer is &./"), "--last-word",
                               "--last-word")
        russian = ["--accept", "YES=да", "--accept", "NO=нет"]
        solution = respelled(4, "s/YES/Да/;s/NO/НЕТ/")
        self.assert_hint_helps("4", solution, " ".join(russian), *russian)
        self.assert_hint_helps("20", respelled(20, "s/INF/2147483647/"), "INF=2147483647",
                               "--accept", "INF=2147483647")

    def test_inputs_that_a_course_has_not(self):
        solution = shell('read a x; case $a in *1*) exit 1;; esac; echo "$a $x" | "$0" task 18')
        self.assert_hint_helps("18", solution, "--without epsilon", "--without", "epsilon")
        # With more cases, the very first has the symbol.
        row = self.judge("18", solution, "--cases", "99", status=1)
        self.assertEqual(row["cases"], 1)
        self.assertIn("--without epsilon", row["hint"])

    def test_shrinking_keeps_to_the_course(self):
        without = ["--without", "epsilon", "--without", "zero", "--without", "empty-word"]
        for task, least in [("6", "[abc] [abc] 1"), ("13", "[abc] [abc]")]:
            self.assertRegex(self.judge(task, ["true"], *without, status=1)["input"], f"^{least}$")

    def test_a_wrong_answer_gets_no_hint(self):
        for task, answer in [("18", "7"), ("18", "0"), ("4", "NO"), ("4", "YES")]:
            self.assertIsNone(self.judge(task, ["echo", answer], status=1)["hint"])

    def test_mistakes_in_the_options(self):
        for options, reason in [(["--input", "{u}"], "only {regex} {x}"),
                                (["--args", "{alpha}"], "{alpha}"),
                                (["--input", "{x}"], "{regex}"),
                                (["--accept", "INF"], "ANSWER=TEXT"),
                                (["--accept", "oo=INF"], "oo=INF"),
                                (["--accept", "YES=1", "--accept", "NO=1"], "both YES and NO"),
                                (["--without", "one", "--without", "zero"], "'one'"),
                                (["-j", "0"], "--threads")]:
            self.assert_fails(["judge", "18", *options, "--", "true"], reason)

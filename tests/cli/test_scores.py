"""`longest --penalty`: what the command prints and refuses, and that threads change nothing."""

import random

from harness import CommandTest

READ = ">r\nCCTAGATTCCAGTCATTGG\n"


class ScoresTest(CommandTest):
    def test_an_error_is_taken_in_only_where_it_pays(self):
        text = "TTCAGCAGCGCAGCAGTT"
        self.assertEqual(self.regmax("longest", "--penalty", "2", "(CAG)+", "-t", text).stdout,
                         "14\t2\t16\tCAGCAGCGCAGCAG\t12\t1\n")
        row = self.row("longest", "--penalty", "9", "(CAG)+", "-t", text)
        self.assertEqual([row[key] for key in ("start", "end", "score", "edits", "mismatches")],
                         [2, 8, 6, 0, 0])

    def test_score_and_edits_are_null_without_a_penalty_or_a_match(self):
        for row in (self.row("longest", "a", "-t", "a"),
                    self.row("longest", "--penalty", "1", "b", "-t", "a", status=1)):
            self.assertEqual((row["score"], row["edits"]), (None, None))

    def test_the_columns_come_before_the_name(self):
        output = self.regmax("longest", "--dna", "--each", "--header", "--penalty", "2",
                             "--min-score", "5", "-e", "GATTCGCAGTCA",
                             stdin=READ + ">s\nAA\n").stdout
        header, found, missed = (line.split("\t") for line in output.splitlines())
        self.assertEqual(header[-4:], ["strand", "score", "edits", "name"])
        self.assertEqual(found[-4:], ["+", "9", "1", "GATTCGCAGTCA"])
        self.assertEqual((missed[0], len(missed)), ("none", len(header)))

    def test_bed_holds_the_score_up_to_its_limit(self):
        fasta = f">short\n{'CAG' * 10}\n>long\n{'CAG' * 400}\n"
        output = self.regmax("longest", "--dna", "--each", "--bed", "--penalty", "3", "(CAG)+",
                             stdin=fasta).stdout
        self.assertEqual([line.split("\t")[4] for line in output.splitlines()], ["30", "1000"])

    def test_other_options_are_refused_by_name(self):
        for options, word in ((["--penalty", "0"], "--penalty"),
                              (["--penalty", "2", "--min-score", "0"], "--min-score"),
                              (["--penalty", "2", "--mismatches", "0"], "--mismatches"),
                              (["--penalty", "2", "--min-length", "3"], "--min-score"),
                              (["--min-score", "3"], "--penalty")):
            with self.subTest(options):
                self.assert_fails(["longest", *options, "a", "-t", "a"], word)

    def test_the_pattern_of_a_list_that_passes_a_limit_is_named(self):
        self.assert_fails(["longest", "--penalty", "2", "-e", "a", "-e", "(a{1000}){20000}",
                           "-t", "a"], "pattern 2: ")

    def test_an_assertion_gets_a_warning(self):
        anchored = self.regmax("longest", "--penalty", "2", "^ab", "-t", "xab")
        self.assertEqual(anchored.stdout, "2\t1\t3\tab\t2\t0\n")
        self.assertIn("--at start", anchored.stderr)
        bounded = self.regmax("longest", "--penalty", "2", r"\bab", "-t", "xab")
        self.assertIn("warning", bounded.stderr)
        self.assertNotIn("--at", bounded.stderr)

    def test_a_word_with_a_line_feed_matches_within_a_line_by_an_edit(self):
        run = self.regmax("longest", "--penalty", "1", r"abc\ndef", stdin="abc def\n")
        self.assertEqual((run.stdout, run.stderr), ("7\t0\t7\tabc def\t1\t5\t1\n", ""))

    def test_an_anchored_repeat_repays_what_precedes_it_in_each_record(self):
        # Some records begin in one block of the file, and have their repeat in the next.
        insertions = [10 * (number % 60) for number in range(900)]
        self.write("reads.fa", "".join(f">r\n{'T' * count}{'CAG' * 150}\n" for count in insertions))
        for threads in ("-j1", "-j3"):
            rows = self.rows("longest", "--each", "--at", "start", "--penalty", "1", threads,
                             "(CAG)+", "reads.fa")
            self.assertEqual([row["score"] for row in rows],
                             [450 - count if count < 450 else None for count in insertions])

    def test_threads_and_vectors_change_nothing(self):
        generator = random.Random(1)
        units = ["CAG"] * 4 + ["CTG", "CA", "A", "C", "G", "T"] * 3
        records = ["".join(generator.choices(units, k=size)) for size in [60] * 500 + [150_000]]
        self.write("reads.fa", "".join(f">r{i}\n{text}\n" for i, text in enumerate(records)))
        for report in (["--all"], ["--each"], ["--top", "3"], []):
            with self.subTest(report):
                question = ["longest", "--dna", "--penalty", "4", "--min-score", "16", *report,
                            "(CAG)+", "reads.fa"]
                expected = self.regmax(*question, "-j1").stdout
                threaded = self.regmax(*question, "-j3", env={"REGMAX_VECTOR": "ssse3"})
                self.assertEqual(threaded.stdout, expected)

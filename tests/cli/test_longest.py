"""`regmax longest`: its options, its output and its messages."""

import os
import pty
import subprocess
import time

from harness import REGMAX, CommandTest


class Output(CommandTest):
    def test_plain_puts_the_answer_first(self):
        self.assertEqual(self.regmax("longest", r"\d+", "-t", "2a1001").stdout, "4\t2\t6\t1001\n")
        self.write("a.txt", "x\nя 12\n")
        self.assertEqual(self.regmax("longest", r"\d+", "a.txt").stdout, "2\t2\t4\t12\t2\ta.txt\n")
        self.assertEqual(self.regmax("longest", "-q", r"\d+", "a.txt").stdout, "2\n")
        self.assertEqual(self.regmax("longest", "z", "a.txt", status=1).stdout, "none\n")

    def test_json_always_has_every_key(self):
        empty = dict.fromkeys(["length", "start", "end", "text", "file", "line", "record",
                               "strand", "mismatches", "score", "edits", "name"])
        self.assertEqual(self.row("longest", "z", "-t", "a", status=1), empty)
        self.assertEqual(
            self.rows("longest", "a+", "--each", "-", stdin="b\nbaa"),
            [{**empty, "file": "-", "line": 1},
             {**empty, "file": "-", "line": 2, "length": 2, "start": 1, "end": 3, "text": "aa",
              "mismatches": 0}])

    def test_text_stays_text(self):
        text = 'a\t"\\\x1b[2J\u009b\u202e\n'
        self.assertEqual(self.row("longest", "(?s).+", "-t", text)["text"], text)
        self.assertEqual(self.regmax("longest", "(?s).+", "-t", text).stdout,
                         '11\t0\t11\ta\\t"\\\\\\x1B[2J\\u009B\\u202E\\n\n')
        self.assertTrue(self.regmax("longest", "(?s).+", "-t", text, "--json").stdout.isascii())
        name = os.fsdecode(b"\xff\x1b.txt")
        self.assertEqual(self.row("longest", "a", self.write(name, "a"))["file"], "\ufffd\x1b.txt")
        self.assert_fails(["longest", "a", "\x1b[2J"], "\\x1B[2J")

    def test_lists(self):
        def starts(*options, **how):
            rows = self.rows("longest", "a+", *options, stdin="aab\naaaba", **how)
            return [(row["line"], row["start"]) for row in rows]

        self.assertEqual(starts("--all"), [(1, 0), (2, 0), (2, 4)])
        self.assertEqual(starts("--top", "2"), [(2, 0), (1, 0)])
        self.assertEqual(starts("--all", "--min-length", "4", status=1), [])

    def test_strand_and_mismatches_have_columns_only_with_their_options(self):
        def plain(*options):
            return self.regmax("longest", "--each", *options, stdin=">s\nTTGGCATT\n>t\nC\n").stdout

        self.assertEqual(plain("--dna", "ATGCC"), "5\t2\t7\tATGCC\ts\t-\nnone\t\t\t\tt\t\n")
        self.assertEqual(plain("--dna", "--mismatches", "1", "--strand", "forward", "GGCTT"),
                         "5\t2\t7\tGGCAT\ts\t+\t1\nnone\t\t\t\tt\t\t\n")
        self.assertEqual(self.regmax("longest", "--mismatches", "2", "cat", "-t", "a cot").stdout,
                         "3\t2\t5\tcot\t1\n")
        self.assertIsNone(self.row("longest", "A", "-t", "A")["strand"])
        self.assert_fails(["longest", "A", "--strand", "both"], "--dna")

    def test_bed_has_six_fields_for_each_match(self):
        def bed(*args, **how):
            return self.regmax("longest", "--bed", *args, **how).stdout

        self.assertEqual(bed("--dna", "--each", "A{2,}", stdin=f">s\nC{'T' * 300}\n>t\nC\n"),
                         f"s\t1\t301\t{'A' * 255}\t0\t-\n")
        self.assertEqual(bed("я+\t", stdin="\nя\t"), "2\t0\t2\tя\\t\t0\t+\n")
        self.assertEqual(bed("a*", "-t", "b"), ".\t0\t0\t.\t0\t+\n")
        self.assertEqual(bed("a", "-t", "b", status=1), "")
        self.assert_fails(["longest", "a", "--bed", "--json"], "together")
        run = self.regmax("longest", "--bed", "--dna", "AC", stdin=">#1\nAC\n")
        self.assertEqual(run.stdout, "#1\t0\t2\tAC\t0\t+\n")
        self.assertIn("comments", run.stderr)

    def test_numbers_of_any_size_are_whole(self):
        starts = [0, 9, 99, 999, 1009, 20_099, 999_999, 1_000_010, 12_003_004]
        text = bytearray(b" " * (starts[-1] + 1))
        for start in starts:
            text[start] = ord("a")
        self.assertEqual(self.regmax("longest", "--all", "a", stdin=bytes(text)).stdout,
                         "".join(f"1\t{start}\t{start + 1}\ta\t1\n" for start in starts))

    def test_stats(self):
        self.write("text", "aaaaaaaa " + "a bc " * 100_000)
        stats = self.regmax("longest", "a+", "--stats", "text").stderr
        self.assertRegex(stats, r"plan: .*pair filter.*\ntext: 500010 bytes\n")
        self.assertRegex(stats, r"\npair filter: \d+\.\d+%")


class Mistakes(CommandTest):
    def test_a_caret_shows_the_place(self):
        self.assertEqual(self.regmax("longest", "яя[z-a]", "-t", "a", status=2).stderr,
                         "regmax: error: this range runs backwards\n  яя[z-a]\n     ^~~\n")
        self.assert_fails(["longest", "中文[z-a]"], "\n  中文[z-a]\n       ^~~\n")
        message = self.regmax("longest", "a" * 5000 + ")" + "b" * 5000, status=2).stderr
        _, pattern, caret = message.splitlines()
        self.assertLess(len(pattern), 80)
        self.assertEqual(pattern.index(")"), caret.index("^"))

    def test_each_says_what_to_do(self):
        self.assert_fails(["longest", "ab+c.aba.*.bac.+.+*", "-t", "a"], "--rpn")
        self.assertIn("--rpn", self.regmax("longest", "ab.c+", "-t", "ab", status=1).stderr)
        self.assert_fails(["longest", "a+", "banana"], "banana", "--text")
        self.assert_fails(["longest", "ab+*", "-t", "a"], "--rpn")
        self.assert_fails(["longest", self.write("text", "a"), "a+"], "pattern comes first")
        self.assert_fails(["longest", "-f", "-"], "both", stdin="a")
        self.assert_fails(["judge", "18", "python3", "-u", "x.py"], "command", "after '--'")
        self.assert_fails(["longest", "-+x", "-t", "a"], "'--'")
        self.assert_fails(["longest", "a", "--at", "middle"], "any, start, end, whole")
        self.assert_fails(["longest", "a", "--top", "0"], "--top")
        self.assert_fails(["longest", "a", "--all", "--each"], "together")
        self.assert_fails(["longest", "a", "--encoding", "klingon"], "klingon")
        self.assert_fails(["longest"], "PATTERN")
        self.assert_fails(["a+", "file"], "longest")

    def test_limits(self):
        self.assert_fails(["longest", "(a{5000}){5000}"], "limit", "--max-states")
        self.assert_fails(["longest", "a", "--min-length", str(2**64)], "limit")
        self.assert_fails(["longest", "-f", self.write("big", "a" * (2**24 + 1))], "limit")

    def test_awkward_arguments_arrive_whole(self):
        self.assertEqual(self.row("longest", "[a,b]", "-t", "[,]")["text"], ",")
        self.assertEqual(self.row("longest", "-t", "a--", "--", "-+")["length"], 2)
        self.assertEqual(self.row("longest", ".*", "-t", "--all")["text"], "--all")
        self.assertEqual(self.row("longest", ".*", "-t", "[a,b]")["text"], "[a,b]")
        self.assertEqual(self.row("longest", "--text=", "a*")["length"], 0)
        self.assertEqual(self.row("longest", "", "-t", "")["length"], 0)


class Plumbing(CommandTest):
    def test_a_closed_pipe_is_quiet(self):
        self.write("many.txt", "a b\n" * 1_000_000)
        with subprocess.Popen([REGMAX, "longest", "a", "--all", "many.txt"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
            run.stdout.read(3_000_000)
            run.stdout.close()
            self.assertEqual((run.stderr.read(), run.wait()), (b"", 0))

    def test_a_closed_pipe_keeps_the_exit_status(self):
        self.write("many.txt", "a b\n" * 100_000)
        for args, status in [(["longest", "a", "--all", "missing", "many.txt"], 2),
                             (["longest", "z", "--each", "many.txt"], 1),
                             (["longest", "z", "many.txt"], 1),
                             (["compare", "a{100000}", "b{100000}"], 1)]:
            reader, writer = os.pipe()
            os.close(reader)
            run = subprocess.run([REGMAX, *args], cwd=self.folder, stdout=writer,
                                 stderr=subprocess.DEVNULL)
            os.close(writer)
            self.assertEqual(run.returncode, status, args)

    def test_a_closed_pipe_ends_a_run_whose_input_is_idle(self):
        for threads in ("1", "4"):
            with subprocess.Popen([REGMAX, "longest", "--all", "a[ab]{20}c", "-j", threads],
                                  stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as run:
                run.stdin.write(b"abbabaaab" * 500_000 + b"a" * 21 + b"c\n")
                self.assertTrue(run.stdout.readline().startswith(b"22\t"))
                run.stdout.close()
                self.assertEqual(run.wait(timeout=60), 0)

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "wb") as full:
            run = subprocess.run([REGMAX, "longest", "a", "-t", "a"], stdout=full,
                                 stderr=subprocess.PIPE)
        self.assertEqual(run.returncode, 2)
        self.assertIn(b"No space left", run.stderr)

    def test_results_come_before_a_pipe_ends(self):
        with subprocess.Popen([REGMAX, "longest", "-q", "a+", "--each"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0) as run:
            for length in (3, 2):
                run.stdin.write(b"a" * length + b"\n")
                self.assertEqual(run.stdout.readline(), b"%d\n" % length)
            run.stdin.close()


class Terminal(CommandTest):
    def screen(self, *args, typed=None, piped=b"", wait=0.0, env=None):
        """What a terminal shows; input is typed at it, or piped in after a wait."""
        ours, theirs = pty.openpty()
        with subprocess.Popen([REGMAX, "longest", *args], stdout=theirs, stderr=theirs,
                              stdin=theirs if typed else subprocess.PIPE, env=env or {}) as run:
            os.close(theirs)
            time.sleep(wait)
            if typed:
                os.write(ours, typed)
            run.communicate(None if typed else piped, timeout=60)
        shown = b""
        with open(ours, "rb", buffering=0) as terminal, self.assertRaises(OSError):
            while True:
                shown += terminal.read(4096)
        return shown.decode()

    def test_a_match_is_highlighted_and_shortened(self):
        self.assertIn("\x1b[1;31maa\x1b[0m", self.screen("a+", piped=b"baab"))
        self.assertIn(f"\t{'a' * 40}…920 more…{'a' * 40}\t",
                      self.screen("a+", piped=b"a" * 1000, env={"NO_COLOR": "1"}))

    def test_slow_work_shows_progress_and_erases_it(self):
        shown = self.screen("-q", "a", piped=b"a", wait=2.5)
        self.assertRegex(shown, r"working, \d+ s\r\r +\r1\r\n$")

    def test_reading_the_terminal_is_announced(self):
        self.assertIn("Ctrl-D", self.screen("a+", typed=b"aa\n\x04"))

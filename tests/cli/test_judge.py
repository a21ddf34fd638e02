import os
import signal
import subprocess
import sys
import time
from pathlib import Path

from harness import REGMAX, CommandTest

RUNS, COUNTS = ([sys.executable, "-ISB", str(Path(__file__).parent / "solutions" / name)]
                for name in ("runs.py", "counts.py"))


def shell(script):
    """A solution in which "$0" is regmax."""
    return ["sh", "-c", script, REGMAX]


def eventually(condition):
    deadline = time.monotonic() + 20
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


def has_ended(pid):
    try:
        return "(zombie)" in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return True


class JudgeTest(CommandTest):
    def failure(self, task, command, *options):
        row = self.row("judge", task, *options, "--", *command, status=1)
        self.assertFalse(row["passed"])
        return row

    def assert_passes(self, command, *options, task="18", cases=3):
        row = self.row("judge", task, "--cases", str(cases), *options, "--", *command)
        nothing = dict.fromkeys(["input", "expected", "got", "witness", "reason", "stderr"])
        self.assertEqual(row, {"passed": True, "cases": cases, "failed": 0, "hint": None,
                               **nothing})

    def assert_recorded_processes_end(self):
        pids = (self.folder / "pids").read_text().split()
        self.assertTrue(pids and eventually(lambda: all(map(has_ended, pids))))

    def test_a_right_solution_passes_whatever_its_case_and_spacing(self):
        self.assert_passes([*RUNS, "20"], task="run-any", cases=30)
        self.assert_passes(shell(r'printf "\357\273\277"; "$0" task 18'))

    def test_finds_and_shrinks_subtle_slips(self):
        for task, slip in [("18", "any-star-pumps"), ("18", "start-is-whole"),
                           ("18", "inf-spreads"), ("18", "one-is-a-letter"),
                           ("18", "star-needs-a-round"), ("20", "star-has-no-seam")]:
            with self.subTest(slip):
                row = self.failure(task, [*RUNS, task, slip], "--cases", "30")
                self.assertLessEqual(len(row["input"]), 8)
                self.assertNotEqual(row["got"].upper(), row["expected"])
                answer = self.regmax("task", task, stdin=row["input"]).stdout
                self.assertEqual(answer.strip(), row["expected"])

    def test_finds_a_star_that_never_mixes(self):
        self.assert_passes(COUNTS, task="6", cases=20)
        row = self.failure("6", [*COUNTS, "star-never-mixes"], "--cases", "100")
        self.assertEqual((row["expected"], row["got"]), ("YES", "NO"))
        self.assertLessEqual(len(row["input"]), len("aaa..aaaa...+* a 10"))

    def test_the_report_is_the_same_for_any_number_of_threads(self):
        solution = shell('read a x; case $a in *+*.*) exit;; esac; echo "$a $x" | "$0" task 20')
        first, every = ([self.failure("20", solution, "--cases", "40", "-j", threads, *more)
                         for threads in ("1", "2", "1000")] for more in ([], ["--keep-going"]))
        self.assertEqual(first, first[:1] * 3)
        self.assertEqual(every, every[:1] * 3)
        self.assertEqual(first[0]["input"], every[0]["input"])
        self.assertEqual((first[0]["failed"], every[0]["cases"]), (1, 40))

    def test_keep_going_counts_the_failures(self):
        solution = shell('read a x; case $a in *+*) echo "$a $x" >> bad; exit 1;; esac;'
                         'echo "$a $x" | "$0" task 20')
        run = self.regmax("judge", "20", "--cases", "30", "-j", "1", "--keep-going", "--",
                          *solution, status=1)
        # The cases come shortest first, and then shrinking starts from a short one again.
        sizes = [len(line) for line in (self.folder / "bad").read_text().splitlines()]
        failed = sizes.index(max(sizes)) + sizes.count(max(sizes))
        self.assertRegex(run.stdout, f"^failed\t{failed} of 30 cases; first on case")

    def test_cases_run_at_once_and_inherit_nothing_of_each_other(self):
        # Each run but the first waits until four have started.
        wait = ('echo $(ls /proc/self/fd) >> runs; [ $(wc -l < runs) = 1 ] || '
                'until [ $(wc -l < runs) -ge 5 ]; do sleep 0.05; done; exec "$0" task 18')
        self.assert_passes(shell(wait), "-j", "4", "--timeout", "60", cases=5)
        descriptors = (self.folder / "runs").read_text().splitlines()
        self.assertEqual(descriptors, descriptors[:1] * 5)

    def test_runs_that_disturb_each_other_do_not_fail(self):
        solution = shell('cat > scratch; sleep 0.02; "$0" task 20 < scratch')
        self.assert_passes(solution, "-j", "8", task="20", cases=12)

    def test_options_after_the_dashes_are_the_solutions(self):
        solution = [REGMAX, "task", "13", "--none", "0"]
        self.assert_passes(solution, "--none", "0", task="13", cases=30)
        row = self.failure("13", solution)
        self.assertEqual((row["expected"], row["got"]), ("INF", "0"))
        self.assertEqual(self.failure("18", ["echo", "--help", "--", "$HOME;"])["got"],
                         "--help -- $HOME;")

    def test_the_report_shows_everything_escaped(self):
        solution = shell(r"printf '\033[2J\377\n7'; echo oops >&2")
        self.assertEqual(
            self.regmax("judge", "18", "--", *solution, status=1).stdout,
            "failed\ton case 1, the solution gave a wrong answer\ninput\t1 a\nexpected\t0\n"
            "got\t\\x1B[2J\\xFF\\n7\nwitness\t(the empty word)\nstderr\toops\n")
        self.assertEqual(self.failure("18", solution)["got"], "\x1b[2J\ufffd\n7")

    def test_a_right_answer_does_not_excuse_a_bad_end(self):
        for ending, reason in [("exit 3", "status 3"), ("kill -SEGV $$", "crashed"),
                               ("kill -PIPE $$", "crashed"), ("kill -INT $$", "crashed")]:
            self.assertIn(reason, self.failure("18", shell(f'"$0" task 18; {ending}'))["reason"])

    def test_a_hanging_solution_is_killed_with_its_children(self):
        solution = shell("sleep 100 & echo $$ $! >> pids; exec <&- >&- 2>&-; wait")
        self.assertIn("timed out", self.failure("18", solution, "--timeout", "0.5")["reason"])
        self.assert_recorded_processes_end()

    def test_a_child_that_holds_the_pipes_is_not_awaited(self):
        self.assert_passes(shell('sleep 100 & echo $! >> pids; "$0" task 18'))
        self.assert_recorded_processes_end()

    def test_output_that_follows_the_exit_is_read(self):
        answer = 'answer=$("$0" task 18); '
        self.assert_passes(shell(answer + '(sleep 0.7; echo "$answer") &'), cases=1)
        late = shell(answer + 'printf "$answer"; (sleep 0.1; echo 7) &')
        self.assertEqual(self.failure("18", late)["got"], "07")

    def test_floods(self):
        row = self.failure("18", ["yes"])
        self.assertIn("output limit", row["reason"])
        self.assertLess(len(row["got"]), 400)
        row = self.failure("18", shell("yes >&2"), "--timeout", "0.2")
        self.assertIn("timed out", row["reason"])
        self.assertEqual(self.failure("18", shell("seq 99 >&2"))["stderr"],
                         "…90\n91\n92\n93\n94\n95\n96\n97\n98\n99")
        self.assert_passes(shell('head -c 3000000 /dev/zero >&2; "$0" task 18'))

    def test_an_interrupt_leaves_nothing_running(self):
        screen, terminal = os.openpty()  # On a terminal, regmax has a second thread.
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        solution = shell("sleep 100 & echo $$ $! > new; mv new pids; wait")
        with subprocess.Popen([REGMAX, "judge", "1", "--timeout", "60", "--", *solution],
                              cwd=self.folder, stderr=terminal) as judge:
            eventually((self.folder / "pids").exists)
            judge.terminate()
        self.assertEqual(judge.returncode, -signal.SIGTERM)
        self.assert_recorded_processes_end()

    def test_mistakes_in_the_command_line(self):
        self.write("solution.py", "")
        self.assert_fails(["judge", "1", "--", "./missing"], "./missing", "No such file")
        self.assert_fails(["judge", "1", "--", "solution.py"], "write ./solution.py")
        self.assert_fails(["judge", "1", "--", "./solution.py"], "interpreter")
        self.assert_fails(["judge", "1", "--", "python3 solution.py"], "no shell")
        for script, cause in [("#!/bin/sh\r\necho 0\r\n", "carriage return"),
                              ("#!/usr/bin/env sh\r\necho 0\r\n", "carriage return"),
                              ("#!/no/such/sh\necho 0\n", "#! line names is missing")]:
            (self.folder / self.write("script", script)).chmod(0o755)
            self.assert_fails(["judge", "1", "--", "./script"], cause)
        self.assert_fails(["judge", "1"], "COMMAND")
        self.assert_fails(["judge", "21", "--", "true"], "--list")
        self.assert_fails(["judge", "1", "--cases", "0", "--", "true"], "--cases")
        self.assert_fails(["judge", "1", "--cases", "999999999", "--", "true"], "limit")
        for seconds in ["0", "nan", "1s", "1e999"]:
            self.assert_fails(["judge", "1", "--timeout", seconds, "--", "true"], "--timeout")

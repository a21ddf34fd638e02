"""scripts/run and scripts/test, on a project that builds at once and with a mock package system."""

import os
import shutil
import subprocess
from pathlib import Path

from harness import ROOT, CommandTest

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(mock LANGUAGES NONE)
add_custom_command(OUTPUT regmax DEPENDS source
  COMMAND mkdir building COMMAND sleep 0.1 COMMAND rmdir building  # fails if two builds overlap
  COMMAND install ${CMAKE_SOURCE_DIR}/source regmax)
add_custom_target(regmax_command ALL DEPENDS regmax)
enable_testing()
add_test(NAME passes COMMAND true)
add_test(NAME fails COMMAND false)
"""

TOOLS = {
    "dpkg-query": 'for p; do [[ $p == "$MISSING" ]] || printf " %s=installed" "$p"; done',
    "apt-get": 'cat; echo "apt-get $*"; exit "${APT_STATUS:-0}"',
    "sudo": 'exec "$@"',
}


class ScriptsTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.checkout = self.folder / "a checkout"
        shutil.copytree(ROOT / "scripts", self.checkout / "scripts")
        (self.checkout / "scripts/python-env.sh").write_text("PYTHON_ENV=\npython_env() { :; }\n")
        (self.checkout / "CMakeLists.txt").write_text(PROJECT)
        self.set_command('printf "<%s>" "$@"; cat; exit "${STATUS:-0}"')
        (self.folder / "bin").mkdir()
        for name, body in TOOLS.items():
            self.write(f"bin/{name}", f"#!/bin/bash\n{body}\n")
            (self.folder / "bin" / name).chmod(0o755)

    def set_command(self, body):
        (self.checkout / "source").write_text(f"#!/bin/bash\n{body}\n")

    def shell(self, script, stdin="", status=0):
        """Runs outside the checkout, with its scripts in $S."""
        path = f"{self.folder}/bin:{os.environ['PATH']}"
        run = subprocess.run(
            ["bash", "-o", "pipefail", "-c", script],
            cwd=self.folder,
            env={**os.environ, "PATH": path, "S": str(self.checkout / "scripts")},
            input=stdin,
            capture_output=True,
            text=True,
            timeout=120,
        )
        self.assertEqual(run.returncode, status, run.stderr)
        return run

    def test_run_passes_everything_through(self):
        run = self.shell('STATUS=1 "$S/run" "a b" ""', stdin="input", status=1)
        self.assertEqual(run.stdout, "<a b><>input")
        self.assertIn("Building", run.stderr)

    def test_run_builds_only_what_changed(self):
        self.shell('"$S/run"')
        command = self.checkout / "build" / "regmax"
        built = command.stat().st_mtime_ns
        self.assertEqual(self.shell('"$S/run"').stderr, "")
        self.assertEqual(command.stat().st_mtime_ns, built)
        self.set_command("echo new")
        self.assertEqual(self.shell('"$S/run"').stdout, "new\n")

    def test_run_keeps_the_working_folder_even_through_a_link(self):
        self.set_command("pwd -P")
        output = self.shell('ln -s "$S/run" link && ./link').stdout
        self.assertEqual(Path(output.strip()), self.folder.resolve())

    def test_run_installs_what_is_missing_and_says_so(self):
        run = self.shell('MISSING=libfmt-dev "$S/run" a', stdin="input")
        self.assertEqual(run.stdout, "<a>input")
        self.assertIn("Installing missing packages: libfmt-dev\n", run.stderr)
        self.assertRegex(run.stderr, r"apt-get install( -\S+)+ libfmt-dev\n")

    def test_each_script_installs_only_what_it_needs(self):
        self.assertNotIn("apt-get", self.shell('MISSING=libgtest-dev "$S/run"').stderr)
        self.assertIn("apt-get", self.shell('MISSING=libgtest-dev "$S/test" -R passes').stderr)
        self.assertNotIn("apt-get", self.shell('MISSING=libonig-dev "$S/test" -R passes').stderr)

    def test_a_failure_to_set_up_is_status_2(self):
        self.assertEqual(self.shell('MISSING=cmake APT_STATUS=1 "$S/run"', status=2).stdout, "")
        self.shell('"$S/run"')
        (self.checkout / "source").unlink()
        run = self.shell('"$S/run"', status=2)
        self.assertEqual(run.stdout, "")
        self.assertIn("source", run.stderr)

    def test_run_takes_over_a_plain_cmake_build(self):
        self.shell('cd "$S/.." && cmake -B build -G Ninja -DCMAKE_BUILD_TYPE=Debug -DMINE=1')
        self.assertEqual(self.shell('"$S/run" a').stdout, "<a>")
        cache = (self.checkout / "build" / "CMakeCache.txt").read_text()
        self.assertRegex(cache, r"CMAKE_BUILD_TYPE:\w+=Release")
        self.assertRegex(cache, r"MINE:\w+=1")

    def test_a_copied_checkout_builds_its_own_sources(self):
        self.shell('"$S/run"')
        self.checkout = shutil.copytree(self.checkout, self.folder / "copy")
        self.set_command("echo copy")
        self.assertEqual(self.shell('"$S/run"').stdout, "copy\n")

    def test_runs_in_a_pipeline_take_turns_to_build(self):
        # More than a pipe holds, so the first must not keep its turn while it runs.
        self.set_command('if (($#)); then head -c "$1" /dev/zero; else wc -c; fi')
        self.assertEqual(self.shell('"$S/run" 1000000 | "$S/run"').stdout, "1000000\n")

    def test_test_reports_failures_and_leaves_a_build_for_run(self):
        self.shell('"$S/test" -R passes')
        self.assertIn("fails", self.shell('"$S/test"', status=8).stdout)
        self.assertEqual(self.shell('"$S/run"').stderr, "")

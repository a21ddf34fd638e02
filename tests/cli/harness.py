"""Runs the command under test, which the environment variable REGMAX names."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REGMAX = str(Path(os.environ.get("REGMAX", ROOT / "build" / "regmax")).resolve())


class CommandTest(unittest.TestCase):
    """Each test runs in a scratch folder of its own."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def regmax(self, *args, stdin=b"", status=0, env=None):
        """Runs regmax and checks its exit status; stdout and stderr come back as text."""
        run = subprocess.run(
            [REGMAX, *args],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=self.folder,
            env={**os.environ, **(env or {})},
            timeout=120,
        )
        run.stdout, run.stderr = run.stdout.decode(), run.stderr.decode()
        self.assertEqual(run.returncode, status, f"{args}: {run.stdout[:300]} {run.stderr[:2000]}")
        return run

    def rows(self, command, *args, **options):
        output = self.regmax(command, "--json", *args, **options).stdout
        return [json.loads(line) for line in output.split("\n") if line]

    def row(self, *args, **options):
        (only,) = self.rows(*args, **options)
        return only

    def assert_fails(self, args, *words, **options):
        """The command exits with 2, and its message holds every one of `words`."""
        message = self.regmax(*args, status=2, **options).stderr
        for word in words:
            self.assertIn(word, message)

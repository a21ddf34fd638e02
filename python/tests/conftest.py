"""The tests import whichever regmax Python finds. REGMAX names the command, if not on PATH."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, configuration, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
configuration.set_hypothesis_home_dir(
    Path(tempfile.gettempdir(), f"regmax-hypothesis-{os.getuid()}")
)


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def command():
    """Runs the command in Python's syntax, and gives its JSON objects."""

    def run(name, *arguments, input=""):
        syntax = [] if name == "task" else ["--syntax", "python"]
        line = [os.environ.get("REGMAX", "regmax"), name, "--json", *syntax, *map(str, arguments)]
        done = subprocess.run(line, input=input, capture_output=True, text=True, timeout=120)
        assert done.returncode in (0, 1), done.stderr
        return [json.loads(row) for row in done.stdout.splitlines()]

    return run


@pytest.fixture(scope="session")
def python():
    """Runs a program in a new interpreter, which must end quietly, and gives its output."""

    def run(program):
        line = [sys.executable, "-B", "-c", program]
        done = subprocess.run(line, capture_output=True, text=True, timeout=120)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run

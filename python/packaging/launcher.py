#!python
"""Runs the regmax command that lies inside the package, without importing the package."""

import importlib.util
import os
import signal
import sys

spec = importlib.util.find_spec("regmax")
if spec is None or spec.origin is None:
    print(f"regmax: {sys.executable} cannot find the package regmax", file=sys.stderr)
    sys.exit(2)

# Python ignores these, and the command would inherit that.
signal.signal(signal.SIGPIPE, signal.SIG_DFL)
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
os.execv(os.path.join(os.path.dirname(spec.origin), "bin", "regmax"), sys.argv)

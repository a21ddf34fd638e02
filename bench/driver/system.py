"""The machine and the checkout: paths, Debian packages and builds."""

import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"


class Failure(Exception):
    """The benchmark cannot go on, or its figures would be worthless."""


def progress(message: str) -> None:
    print(f"bench: {message}", file=sys.stderr, flush=True)


def call(
    *command: str | Path, cwd: Path = ROOT, environment: Mapping[str, str] | None = None
) -> str:
    """Runs a command and returns its standard output, which is shown only if it fails."""
    done = subprocess.run(
        command, cwd=cwd, env=environment, stdout=subprocess.PIPE, text=True, check=False
    )
    if done.returncode != 0:
        raise Failure(f"{shlex.join(map(str, command))} failed\n{done.stdout}".rstrip())
    return done.stdout


def need_packages(*packages: str) -> None:
    call("bash", "-c", 'source scripts/packages.sh && need_packages "$@"', "bash", *packages)


def unpack_package(package: str, directory: Path) -> None:
    """Installing would bring heavy dependencies, and slim images drop /usr/share/doc."""
    progress(f"downloading {package}")
    # As root, apt warns if its unprivileged user cannot write here.
    if os.geteuid() == 0:
        shutil.chown(directory, "_apt")
    try:
        call("apt-get", "download", "-qq", package, cwd=directory)
    except Failure:
        # Fresh images have no package lists, and old lists name files that are gone.
        call(*([] if os.geteuid() == 0 else ["sudo"]), "apt-get", "update", "-qq")
        call("apt-get", "download", "-qq", package, cwd=directory)
    call("dpkg-deb", "-x", next(directory.glob("*.deb")), directory)


def build_regmax() -> Path:
    call(ROOT / "scripts/run", "--version")
    return BUILD / "regmax"


def vectors(regmax: Path, wanted: str = "") -> str:
    """Those that regmax uses when REGMAX_VECTOR asks for these."""
    done = subprocess.run(
        [regmax, "longest", "--stats", "a"],
        input="a",
        env={**os.environ, "REGMAX_VECTOR": wanted},
        capture_output=True,
        text=True,
        check=False,
    )
    if not (found := re.search(r"(\w+) vectors", done.stderr)):
        raise Failure(f"{regmax} --stats does not name its vectors\n{done.stderr}".rstrip())
    return found[1]


def hardware() -> str:
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    return f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores"

# shellcheck shell=bash
# Sourced by the scripts that need Python's tools, after build.sh. Nothing here writes to standard
# output.

PYTHON_ENV=$ROOT/build/python-env

# make_venv FOLDER: a new virtual environment of the python3 on PATH, which can build extensions.
make_venv() {
  # Debian's Python comes without its headers and without venv; any other has both.
  if ! python3 -c 'import ensurepip, os, sys, sysconfig
sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' 2>/dev/null; then
    need_packages python3 python3-dev python3-venv || return
  fi
  python3 -m venv --clear "$1" >&2
}

# python_env [GROUP...]: makes $PYTHON_ENV hold python/requirements/GROUP.txt; by default, `test`.
python_env() {
  local group wanted
  # An environment does not survive a move, or the loss of its interpreter.
  if [[ $(cat "$PYTHON_ENV/home" 2>/dev/null) != "$PYTHON_ENV" || ! -x $PYTHON_ENV/bin/python ]]; then
    make_venv "$PYTHON_ENV" || return
    echo "$PYTHON_ENV" >"$PYTHON_ENV/home"
  fi
  for group in "${@:-test}"; do
    wanted=$ROOT/python/requirements/$group.txt
    ! cmp --silent "$wanted" "$PYTHON_ENV/$group.txt" || continue
    echo "Installing Python's $group tools in $PYTHON_ENV" >&2
    "$PYTHON_ENV/bin/python" -m pip install --quiet --disable-pip-version-check \
      --requirement "$wanted" </dev/null >&2 || return
    cp "$wanted" "$PYTHON_ENV/$group.txt"
  done
}

# shellcheck shell=bash
# Sourced by the scripts that build. Building writes nothing to standard output.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/packages.sh
source "$ROOT/scripts/packages.sh"

# cached FOLDER VARIABLE: prints its value in that build folder, if it has one.
cached() {
  [[ ! -f $1/CMakeCache.txt ]] || sed -n "s/^$2:[A-Z]*=//p" "$1/CMakeCache.txt"
}

# configured_here FOLDER: false for a new folder, and for one moved or copied with its checkout.
configured_here() {
  [[ $(cached "$1" CMAKE_HOME_DIRECTORY) -ef $ROOT ]]
}

# configure FOLDER [CMAKE_OPTION...]: a release build. An existing folder keeps its generator.
configure() {
  local folder=$1 start=()
  shift
  if ! configured_here "$folder" || [[ ! -f $folder/cmake_install.cmake ]]; then
    start=(--fresh)
    ! command -v ninja >/dev/null || start+=(-G Ninja)
  fi
  cmake -S "$ROOT" -B "$folder" "${start[@]}" --log-level=WARNING \
    -DCMAKE_BUILD_TYPE=Release -DREGMAX_BUILD_COMMAND=ON "$@" </dev/null >&2
}

# build FOLDER [CMAKE_BUILD_OPTION...]
build() {
  cmake --build "$@" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" </dev/null >&2
}

# run_tests FOLDER [CTEST_OPTION...]
run_tests() {
  ctest --parallel "$(nproc)" --output-on-failure --no-tests=error --test-dir "$@" </dev/null
}

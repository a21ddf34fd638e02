# shellcheck shell=bash
# Sourced by the scripts that build. Nothing here writes to standard output.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/packages.sh
source "$ROOT/scripts/packages.sh"

# configure FOLDER [CMAKE_OPTION...]: a release build. An existing folder keeps its generator.
configure() {
  local folder=$1 generator=()
  shift
  [[ -f $folder/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake -S "$ROOT" -B "$folder" "${generator[@]}" --log-level=WARNING \
    -DCMAKE_BUILD_TYPE=Release "$@" </dev/null >&2
}

# build FOLDER [CMAKE_BUILD_OPTION...]
build() {
  cmake --build "$@" --parallel "$(nproc)" </dev/null >&2
}

# shellcheck shell=bash
# Sourced by every stage, which then runs in the repository's root.
set -euo pipefail
# shellcheck source=scripts/build.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/build.sh"
# shellcheck source=scripts/python-env.sh
source "$ROOT/scripts/python-env.sh"
cd "$ROOT"

# shellcheck disable=SC2034  # The stages use these.
{
  CLANG_PACKAGES=("${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" clang-16 libclang-rt-16-dev llvm-16)
  # The exit status of a stage that had nothing to check.
  SKIPPED=77
}

# configure_clang FOLDER [CMAKE_OPTION...]: with tests and assertions, and warnings as errors.
configure_clang() {
  configure "$@" -DCMAKE_CXX_COMPILER=clang++-16 -DREGMAX_BUILD_TESTS=ON -DREGMAX_WERROR=ON \
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG='-O1 -gline-tables-only'
}

# Sets `scratch` to a folder outside the checkout that lasts until the stage ends.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

fail() {
  echo "$*" >&2
  exit 1
}

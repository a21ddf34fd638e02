# shellcheck shell=bash
# Sourced by the scripts that install Debian packages. Nothing here writes to standard output.

# shellcheck disable=SC2034  # The sourcing scripts use these.
{
  BUILD_PACKAGES=(g++ cmake ninja-build libboost-dev libbz2-dev libcli11-dev libfmt-dev libhwy-dev
    libicu-dev libisal-dev liblzma-dev libzstd-dev nlohmann-json3-dev)
  TEST_PACKAGES=(bedtools edlib-aligner emboss emboss-test graphviz kleborate-examples libgtest-dev
    libpcre2-dev libre2-dev nodejs pkg-config python3 python3-biopython python3-pygments seqkit
    zlib1g-dev)
}

# Installs those of the named packages that are missing.
need_packages() {
  # Other systems are left to CMake, which names what it does not find.
  command -v dpkg-query >/dev/null || return 0
  local package states missing=() sudo=()
  states=$(dpkg-query --show --showformat=' ${Package}=${db:Status-Status}' "$@" 2>/dev/null || :)
  for package in "$@"; do
    [[ $states == *" $package=installed"* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  echo "Installing missing packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
      return 2
    fi
    sudo=(sudo)
  fi
  # One broken source fails the update, though the others may have all that we need.
  "${sudo[@]}" apt-get update -qq </dev/null >&2 || :
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends -oDPkg::Lock::Timeout=600 "${missing[@]}" \
    </dev/null >&2
}

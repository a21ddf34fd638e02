# shellcheck shell=bash
# Sourced by the scripts that ship other projects' code. Nothing here writes to standard output.

# copy_licences FOLDER PACKAGE...: copies the licence of each Debian package into a new folder, under
# the package's name less any -dev. It names those that it cannot find, and then fails.
copy_licences() {
  local folder=$1 package files missing=()
  rm -rf "$folder"
  mkdir -p "$folder"
  for package in "${@:2}"; do
    files=("/usr/share/doc/$package/copyright")
    # That package only points at the one with Boost's headers.
    [[ $package != libboost-dev ]] || files=(/usr/share/doc/libboost[0-9]*[0-9]-dev/copyright)
    cp "${files[-1]}" "$folder/${package%-dev}" 2>/dev/null || missing+=("$package")
  done
  # Debian's files refer to these rather than quote them.
  cp /usr/share/common-licenses/{Apache-2.0,BSD} "$folder" 2>/dev/null || missing+=(base-files)
  ((${#missing[@]} > 0)) || return 0
  echo "/usr/share lacks the licences of these Debian packages: ${missing[*]}" >&2
  return 1
}

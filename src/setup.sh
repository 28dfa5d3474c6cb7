# shellcheck shell=bash
# What the project's scripts share. It speaks only on standard error, and never reads standard
# input: both belong to the program that is about to run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034  # used by the scripts that source this one
program_packages=(g++ cmake ninja-build ccache pkg-config libfmt-dev nlohmann-json3-dev
  libcli11-dev libboost-dev libzip-dev libpugixml-dev libxml2-dev libcairo2-dev libpango1.0-dev
  fonts-liberation poppler-utils python3)

# What is slow to make is kept here under a hash of what it was made from, for every clone to share.
# The folder may be deleted at any time.
cache=${XDG_CACHE_HOME:-${HOME:-$root/build}/.cache}/fftrace
export CCACHE_DIR=$cache/ccache CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
export CCACHE_INODECACHE=1
export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime

# progress_in LOG: how far the command that writes this log has come, as apt, Ninja or Make tell it.
progress_in() {
  tail -n 200 "$1" | sed -nE \
    -e 's/^dlstatus:[^:]*:([0-9]+).*/downloading, \1%/p' \
    -e 's/^pmstatus:.*:([0-9]+)(\.[0-9]+)?:.*/unpacking and setting up, \1%/p' \
    -e 's/^\[([0-9]+)\/([0-9]+)\] (Building|Linking).*/building, \1 of \2 done/p' \
    -e 's/^\[ *([0-9]+%)\].*/building, \1/p' | tail -n 1
}

# show_progress LOG: rewrites one line each second, until it is killed or this script ends.
show_progress() {
  local start=$SECONDS state
  while sleep 1 && kill -0 $$ 2>/dev/null; do
    state=$(progress_in "$1")
    printf '\r\033[K  %s (%d s)' "${state:-working}" $((SECONDS - start)) >&2
  done
  rm -f "$1"
}

# timed NAME COMMAND...: says afterwards how long it took.
timed() {
  local start=$SECONDS
  "${@:2}"
  echo "$1 took $((SECONDS - start)) s." >&2
}

# quietly COMMAND...: shows the command's output only if it fails, and on a terminal its progress.
quietly() {
  local log meter='' start=$SECONDS status=0
  log=$(mktemp)
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    show_progress "$log" </dev/null >/dev/null &
    meter=$!
  fi
  "$@" >"$log" 2>&1 </dev/null || status=1
  if [ -n "$meter" ]; then
    { kill "$meter" && wait "$meter"; } 2>/dev/null || true
    [ "$SECONDS" -eq "$start" ] || printf '\r\033[K' >&2
  fi
  [ "$status" -eq 0 ] || grep -vE '^(dl|pm)status:' "$log" >&2 || true
  rm -f "$log"
  return "$status"
}

is_installed() {
  # shellcheck disable=SC2016  # dpkg-query expands these itself
  grep -qE "^ii +(.*[ ,])?${1//+/\\+}([ ,]|\$)" <<<"${installed_packages:=$(
    dpkg-query -W -f '${db:Status-Abbrev} ${Package} ${Provides}\n')}"
}

# install_missing PACKAGE...: installs those that the machine lacks.
install_missing() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    [ -x "$root/build/fftrace" ] ||
      echo "This is not Debian or Ubuntu. If the build fails, install your system's form of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
    sudo apt-get --version >/dev/null  # asks for the password before the progress line can hide it
  fi
  echo "Installing ${missing[*]} ..." >&2
  # One unreachable source must not stop the others from serving.
  quietly "${as_root[@]}" apt-get update || true
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends -o APT::Status-Fd=1 "${missing[@]}"
  unset installed_packages
}

# The npm packages that test and lint the pages.
install_web_tools() {
  local web=$root/tests/web
  [ "$web/node_modules/.package-lock.json" -nt "$web/package-lock.json" ] && return
  command -v npm >/dev/null || install_missing nodejs npm
  echo "Installing the npm packages of tests/web ..." >&2
  quietly npm ci --prefix "$web" --no-audit --no-fund
}

# in_turn FOLDER COMMAND...: runs it once no other script is at work in that build folder,
# as another may be in `./run ... | ./run ...`.
in_turn() {
  local folder=$root/$1
  shift
  mkdir -p "$folder"
  if command -v flock >/dev/null; then quietly flock "$folder" "$@"; else quietly "$@"; fi
}

# configure FOLDER [CMAKE OPTION...]
configure() {
  local folder=$1 generator=() launcher=''
  shift
  if [ ! -f "$root/$folder/CMakeCache.txt" ]; then
    echo "Building in $folder/; the first time takes a few minutes ..." >&2
    if command -v ninja >/dev/null; then generator=(-G Ninja); fi
  fi
  if command -v ccache >/dev/null && mkdir -p "$CCACHE_DIR" 2>/dev/null; then launcher=ccache; fi
  in_turn "$folder" cmake -S "$root" -B "$root/$folder" "${generator[@]}" \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$launcher" "$@" || {
    rm -f "$root/$folder/CMakeCache.txt"
    return 1
  }
}

# configure_sanitized FOLDER [CMAKE OPTION...]
configure_sanitized() {
  install_missing "${program_packages[@]}" catch2 clang libclang-rt-dev lld
  configure "$@" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-O1 -g1" \
    -DCMAKE_{EXE,SHARED}_LINKER_FLAGS=-fuse-ld=lld -DFFTRACE_SANITIZE=ON -DFFTRACE_TESTS=ON
}

# build FOLDER TARGET
build() {
  in_turn "$1" cmake --build "$root/$1" --target "$2" --parallel "$(getconf _NPROCESSORS_ONLN)"
}

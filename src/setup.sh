# shellcheck shell=bash
# What the project's scripts share. It speaks only on standard error, and never reads standard
# input: both belong to the program that is about to run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034  # used by the scripts that source this one
program_packages=(g++ cmake ninja-build pkg-config libfmt-dev nlohmann-json3-dev libcli11-dev
  libboost-dev libzip-dev libpugixml-dev libcairo2-dev libpango1.0-dev fonts-liberation)

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local log
  if ! log=$("$@" 2>&1 </dev/null); then
    printf '%s\n' "$log" >&2
    return 1
  fi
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
  fi
  echo "Installing ${missing[*]} ..." >&2
  # One unreachable source must not stop the others from serving.
  quietly "${as_root[@]}" apt-get update || true
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}"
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
  local folder=$1 generator=()
  shift
  if [ ! -f "$root/$folder/CMakeCache.txt" ]; then
    echo "Building in $folder/; the first time takes a few minutes ..." >&2
    if command -v ninja >/dev/null; then generator=(-G Ninja); fi
  fi
  in_turn "$folder" cmake -S "$root" -B "$root/$folder" "${generator[@]}" "$@" || {
    rm -f "$root/$folder/CMakeCache.txt"
    return 1
  }
}

# The one build that serves both the sanitized tests and the fuzzers.
configure_sanitized() {
  install_missing "${program_packages[@]}" catch2 clang libclang-rt-dev
  configure build-sanitize -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="-O1 -g1" -DFFTRACE_SANITIZE=ON -DFFTRACE_TESTS=ON
}

# build FOLDER TARGET
build() {
  in_turn "$1" cmake --build "$root/$1" --target "$2" --parallel "$(getconf _NPROCESSORS_ONLN)"
}

# shellcheck shell=bash
# Sourced by every step. It enters the checkout, and makes a scratch folder outside it.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR
# Each build is made once, so what would speed up a second one is only a cost.
export CARGO_INCREMENTAL=0
# The tests and the routes share one optimised build, so it keeps the checks that tests rely on.
export CARGO_PROFILE_RELEASE_DEBUG_ASSERTIONS=true CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS=true
# Two steps run at a time, so the cores are busy, and one unit takes the least work.
export CARGO_PROFILE_RELEASE_CODEGEN_UNITS=1
# What setup.sh installs lies here, where every checkout on the machine finds it.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/sigmabraid-ci
export PATH=$tools/python/bin:$PATH

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "${BASH_SOURCE[0]}:$LINENO: failed: $BASH_COMMAND" >&2' ERR

export STRICT_FLAGS="-Wall -Wextra -Werror"
export FIRST_RELEASE=d33106e

# Makes the libraries and the command, once for all the steps, of which two may ask at a time.
build() {
  mkdir -p "$CARGO_TARGET_DIR"
  flock "$CARGO_TARGET_DIR/make.lock" make --silent -C "$root"
}

# use_rust NAME: from here on, cargo is that of setup.sh's toolchain NAME, and builds in its own folder.
use_rust() {
  PATH=$tools/rust-$1/bin:$PATH
  CARGO_TARGET_DIR=$CARGO_TARGET_DIR/rust-$1
}

# same EXPECTED FOUND
same() {
  diff -u --label expected --label found <(echo "$1") <(echo "$2")
}

# refused TEXT COMMAND...: the command fails, and says TEXT.
refused() {
  local said
  if said=$("${@:2}" 2>&1); then
    echo "${*:2} should have failed" >&2
    return 1
  fi
  grep -qF -- "$1" <<<"$said" || same "$1" "$said"
}

# Lists the project's files that match the patterns, committed or not.
project_files() {
  git -C "$root" ls-files --cached --others --exclude-standard -- "$@"
}

# Makes $scratch/repository, a git repository of the project's files as they are now. Cargo would
# confuse its builds with the checkout's, so from here on they go to a folder of their own.
snapshot() {
  CARGO_TARGET_DIR=$scratch/target
  git init --quiet "$scratch/repository"
  project_files . | tar -C "$root" -c --ignore-failed-read -T - | tar -C "$scratch/repository" -x
  git -C "$scratch/repository" add --all
  git -C "$scratch/repository" -c user.name=ci -c user.email= commit --quiet --message Snapshot
}

# run_examples LANGUAGE COMMAND...: gives the command each block of that language in the docs, as
# a file. Where an `output` block comes next, the command must print exactly that. The `pycon`
# blocks of a page are one session, and so one file.
run_examples() {
  local folder=$scratch/examples-$1 example printed
  mkdir "$folder"
  awk -v language="$1" -v folder="$folder" '
    /^```/ && inside { inside = 0; file = ""; next }
    /^```/ {
      inside = 1
      if ($0 == "```output" && example) file = example ".output"
      example = ""
      if ($0 == "```" language) {
        page = FILENAME; sub(/.*\//, "", page); sub(/\.md$/, "", page)
        file = example = folder "/" page (language == "pycon" ? "" : "_line_" FNR) "." language
        if (language == "pycon") print "" > file
      }
      next
    }
    file { print > file }' "$root/README.md" "$root"/docs/*.md
  for example in "$folder"/*."$1"; do
    echo "example $(basename "$example")"
    printed=$(cd "$folder" && "${@:2}" "$example") || { echo "$printed"; return 1; }
    [ ! -f "$example.output" ] || same "$(cat "$example.output")" "$printed"
  done
}

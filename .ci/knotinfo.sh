#!/usr/bin/env bash
# Real input: every KnotInfo braid. The examples are those that test.sh builds, which are
# optimised and check for overflow.
source "$(dirname "$0")/common.sh"

for name in conjugacy definite prongs quasipositive shortest twist type veering; do
  echo "$name"
  cargo run --quiet --release --example knotinfo "$name" >"$scratch/printed"
  tail -n 8 "$scratch/printed"
done

#!/usr/bin/env bash
# The README's test command, with the programs of c_tests/ under valgrind.
source "$(dirname "$0")/common.sh"

export C_TEST_RUNNER="valgrind --quiet --error-exitcode=1 --leak-check=full"
# The first flag adds the slow tests, and the second those that read KnotInfo's own CSV files.
cargo test --release -- --include-ignored

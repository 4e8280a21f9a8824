#!/usr/bin/env bash
# The web page: builds it, uses it in Chromium and Firefox, and compares its answers with the
# command's.
source "$(dirname "$0")/common.sh"

build
export SIGMABRAID=$CARGO_TARGET_DIR/make/sigmabraid SITE=$scratch/site

use_rust cross
# As users build it, so the comparison also shows that no answer depends on the checks.
unset CARGO_PROFILE_RELEASE_DEBUG_ASSERTIONS CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS
RUSTFLAGS="--deny warnings" bindings/web/build.sh "$SITE"
npm test --prefix bindings/web

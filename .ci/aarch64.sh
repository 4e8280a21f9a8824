#!/usr/bin/env bash
# Linux on ARM, under qemu: the library's tests, the C and C++ tests, and the same answers as here.
#
# Emulation is tens of times as slow. So properties get few cases, and a test that takes more than
# 0.1 s on this machine is left out. An argument gives other seconds, as in `aarch64.sh 1000`.
source "$(dirname "$0")/common.sh"

seconds=${1:-0.1}
export PROPTEST_CASES=8

target=aarch64-unknown-linux-gnu
# This processor has NEON and little else, so that nothing newer can slip in.
qemu=(qemu-aarch64 -cpu cortex-a72 -L /usr/aarch64-linux-gnu)
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=${qemu[*]} C_TEST_RUNNER=${qemu[*]}

# The command's tests would start it with no emulator. The digests stand in for them.
tests=(--release --lib --test library --test c_api --test host)

# More optimisation would cost more time than it saves the emulator.
lightly=(--config profile.release.opt-level=1 --config 'profile.release.package."*".opt-level=0'
  --config profile.release.package.dashu-int.opt-level=1)

test_on_arm() (
  use_rust cross
  cargo test --locked "${lightly[@]}" --target $target "${tests[@]}" "$@"
)

test_on_arm --no-run
cargo test "${tests[@]}" --no-run --message-format json-render-diagnostics |
  python3 .ci/slow_tests.py "$seconds" >"$scratch/slow"
echo "$(wc -l <"$scratch/slow") slow tests are left out"
mapfile -t skips < <(sed 's/^/--skip=/' "$scratch/slow")

export WORK_TABLE=$scratch/work
test_on_arm --no-fail-fast -- --include-ignored --exact "${skips[@]}" | tee "$scratch/results"
grep -q 'arm_takes_the_neon_path \.\.\. ok' "$scratch/results"

echo "Searches count the same steps on this machine"
test -s "$WORK_TABLE"
cargo test --release --test host work::

echo "Every verb answers as on this machine"
digests=(python3 .ci/digests.py --quick --every 200)
build
"${digests[@]}" "$CARGO_TARGET_DIR/make/sigmabraid" >"$scratch/here"
use_rust cross
"${digests[@]}" "${qemu[@]}" "$CARGO_TARGET_DIR/$target/release/sigmabraid" >"$scratch/aarch64"
diff -u "$scratch/here" "$scratch/aarch64"
cat "$scratch/aarch64"

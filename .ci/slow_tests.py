"""Names the tests that take more than some processor time here, and so would take an emulator long.

    cargo test --release --no-run --message-format json | python3 .ci/slow_tests.py SECONDS

No test runs for longer than that, so finding them is quick.
"""

import json
import signal
import subprocess
import sys

# What an emulator is for: the vector code, the C ABI, and the counting of work.
NEVER_SLOW = ("garside::simples::", "programs_pass", "work::")
# These spend their time in child processes, where the timer does not see it. The last would also
# start its child without the emulator.
ALWAYS_SLOW = ("memory::", "polls::", "stack::", "silence::")


def is_slow(program: str, test: str, seconds: float) -> bool:
    if test.startswith(NEVER_SLOW + ALWAYS_SLOW):
        return test.startswith(ALWAYS_SLOW)

    def start_timer() -> None:
        signal.setitimer(signal.ITIMER_PROF, seconds)

    call = [program, "--include-ignored", "--exact", test]
    done = subprocess.run(call, capture_output=True, preexec_fn=start_timer)
    return done.returncode == -signal.SIGPROF


def main() -> None:
    seconds = float(sys.argv[1])
    for built in [json.loads(line) for line in sys.stdin]:
        if built.get("executable") and built["profile"]["test"]:
            program = built["executable"]
            listing = subprocess.check_output([program, "--list", "--format=terse"], text=True)
            for line in listing.splitlines():
                test = line.removesuffix(": test")
                if is_slow(program, test, seconds):
                    print(test)


if __name__ == "__main__":
    main()

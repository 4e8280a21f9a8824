//! The cancel callback is never kept waiting for long.

use std::time::Duration;

use crate::calls::{self, CANCELLED, Call, INTERNAL, Input, LIMIT, OK};
use crate::families::*;

/// The thread's own processor time, which other processes do not add to.
fn now() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the place is live.
    assert_eq!(unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) }, 0);
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// The status, and the longest time without a poll, of a call that is cancelled after `patience`.
fn longest_gap(call: Call, input: &Input, patience: Duration) -> (i32, Duration) {
    let (start, mut end) = (now(), Duration::ZERO);
    let (mut last, mut longest) = (start, Duration::ZERO);
    let mut cancel = || {
        let time = now();
        longest = longest.max(time - std::mem::replace(&mut last, time));
        time - start > patience
    };
    let status = call.run_then(input, &mut cancel, || end = now());
    (status, longest.max(end - last))
}

/// A quarter of a second, or more on a machine or in a build that is slow throughout: there, 80
/// times the gap of a plain normal form, which is about 3 ms.
fn allowed() -> Duration {
    let (input, start) = (Input::new("", 16, random(16, 400_000)), now());
    assert_eq!(Call::named("sb_braid_garside_fraction").run(&input, 3), CANCELLED);
    Duration::from_millis(250).max((now() - start) * 40)
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_call_polls() {
    let (allowed, patience) = (allowed(), Duration::from_millis(20) * thoroughness());
    let inputs = [
        Input::new("a wide zigzag", 3000, zigzag(3000)),
        Input::new("nested twists", 0, nested(150)),
        Input::new("a long word", 16, random(16, 300_000)),
    ];
    let mut faults = Vec::new();
    for (call, input) in calls::all().into_iter().flat_map(|x| inputs.iter().map(move |y| (x, y))) {
        let (status, gap) = longest_gap(call, input, patience);
        assert_ne!(status, INTERNAL, "{call} of {}", input.name);
        faults.extend((gap > allowed).then(|| format!("{call} of {}: {gap:?}", input.name)));
    }
    assert!(faults.is_empty(), "over {allowed:?}:\n{}", faults.join("\n"));
}

/// What a call has built by the time that it is cancelled must be quick to free.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_wide_matrix_stops_soon() {
    let input = Input::new("a wide zigzag", 5000, zigzag(5000));
    let (_, gap) =
        longest_gap(Call::named("sb_braid_burau_matrix"), &input, Duration::from_secs(2));
    assert!(gap < allowed(), "{gap:?}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_most_digits_are_polled_and_more_are_refused_at_once() {
    let (mut input, call) = (Input::new("", 3, vec![1, -2]), Call::named("sb_braid_dilatation"));
    input.digits = 1_000_000;
    let (status, gap) = longest_gap(call, &input, Duration::MAX);
    assert!(status == OK && gap < allowed(), "status {status}, {gap:?}");
    input.digits += 1;
    assert_eq!(call.run(&input, 2), LIMIT);
    assert!(calls::last_error().contains("limit of 1000000"), "{}", calls::last_error());
}

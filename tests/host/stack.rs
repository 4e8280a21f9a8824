//! No call recurses on its input's depth. A failure here kills the tests, and names this thread.

use crate::calls::{self, Call, INTERNAL, Input, OK};
use crate::families::*;

/// What musl gives a thread, the least of any common system.
const SMALL_STACK: usize = 128 << 10;

fn on_small_stack(name: &str, work: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().name(name.into()).stack_size(SMALL_STACK);
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_call_fits_a_small_stack() {
    for call in calls::all() {
        on_small_stack(call.name, move || {
            for (strands, word) in [(0, nested(130)), (5, random(5, 300)), (40, random(40, 300))] {
                let input = Input::new("", strands, word);
                assert_ne!(call.run(&input, 4 * thoroughness()), INTERNAL, "{call}");
            }
        });
    }
}

/// These walk the curves, so they are run to the end.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn nested_curves_fit_a_small_stack() {
    let calls =
        ["reduction", "entropy", "conjugator", "class_representative", "centralizer", "root"];
    for call in calls.map(|name| Call::named(&format!("sb_braid_{name}"))) {
        on_small_stack(call.name, move || {
            let input = Input::new(
                "",
                0,
                nested(140).repeat(if call.name.ends_with("root") { 2 } else { 1 }),
            );
            input.set_effort(0);
            assert_eq!(call.run(&input, u32::MAX), OK, "{call}: {}", calls::last_error());
        });
    }
}

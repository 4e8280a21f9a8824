//! Running out of memory is an error, and strands that no letter touches ("idle") take little of it.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use sigmabraid::{Braid, Monoid, Options};

use crate::allocator;
use crate::calls::{self, Call, INTERNAL, Input, LIMIT, OUT_OF_MEMORY};
use crate::families::*;
use crate::trials::{self, LEAKED, Trials};

/// The lookup tables stay once they are built, which would look like a leak.
fn build_tables() {
    for (strands, monoid) in (2..=6).flat_map(|n| [(n, Monoid::Artin), (n, Monoid::Dual)]) {
        let braid = Braid::new(0, &[1 - strands]).unwrap();
        braid.garside_fraction(monoid, &Options::new()).unwrap();
    }
}

/// Runs a call once for each of its large allocations, which fails, and checks how each run ends.
fn starve(call: Call, input: &Input, trials: &mut Trials) {
    // The options keep the callback that a run gives them.
    Call::named("sb_options_new").run(input, 1);
    trials::with_failures(trials, || {
        calls::reset_last_error();
        let (before, mut polls) = (allocator::live(), 0..8 * thoroughness());
        let mut cancel = || allocator::is_capped() || polls.next().is_none();
        let status = catch_unwind(AssertUnwindSafe(|| call.run_then(input, &mut cancel, || ())));
        calls::reset_last_error();
        let end = match status {
            Err(_) | Ok(INTERNAL) => INTERNAL,
            _ if allocator::live() != before => LEAKED,
            Ok(status) => status,
        };
        // Only a child has a cap.
        if allocator::is_capped() {
            // SAFETY: it only ends this process.
            unsafe { libc::_exit(end) }
        }
        assert!(
            end < OUT_OF_MEMORY,
            "{call} of {} ends with {end} when memory is ample",
            input.name
        );
    });
}

fn starve_all(inputs: &[Input]) {
    build_tables();
    let mut faults = BTreeMap::new();
    let mut trials = Trials::default();
    trials.repeats = thoroughness();
    for call in calls::all() {
        for input in inputs {
            starve(call, input, &mut trials);
            for (place, fault) in std::mem::take(&mut trials.faults) {
                faults.entry(place).or_insert(format!("{fault}, in {call} of {}", input.name));
            }
        }
    }
    let faults: Vec<_> =
        faults.iter().map(|(place, fault)| format!("{place}\n    {fault}")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let count = trials.count;
    assert!(count > 500, "only {count} allocations were failed");
    println!("{count} allocations were failed");
}

/// The inputs are large, since the library checks its memory only after each 64 KiB.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_words_run_out_cleanly() {
    let mut inputs = [
        Input::new("a random word", 8, random(8, 45_000)),
        Input::new("a positive square", 20, positive(20, 18_000).repeat(2)),
        Input::new("a long power on 3 strands", 3, [1, -2].repeat(450_000)),
        Input::new("many digits", 4, vec![1, -2, -3]),
        Input::new("nested twists", 0, nested(25)),
        Input::new("a short word", 5, random(5, 40)),
    ];
    inputs[3].digits = 600_000;
    starve_all(&inputs);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn many_strands_run_out_cleanly() {
    let (wide, tubes) = (90_000, 36_000);
    starve_all(&[
        Input::new("a word among idle strands", wide as u32, [1, -2, wide - 1].repeat(200)),
        Input::new("a wide zigzag", wide as u32 / 5, zigzag(wide / 5)),
        Input::new("a zigzag", 12, zigzag(12)),
        Input::new(
            "many tubes",
            tubes as u32,
            (1..tubes).step_by(2).flat_map(|i| [i, i]).collect(),
        ),
        Input::new(
            "a periodic braid",
            wide as u32 / 10,
            (1..wide / 10).rev().collect::<Vec<_>>().repeat(2),
        ),
    ]);
}

/// A strand may cost a few words, but not a few words for each letter.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn idle_strands_take_no_memory_for_each_letter() {
    const STRANDS: usize = 100_000;
    // These answers have an entry for each strand and letter, or for each two strands.
    let dense = ["sb_braid_draw", "sb_braid_burau", "sb_braid_closure"];
    let input = Input::new("a power among idle strands", STRANDS as u32, vec![1; 1000]);
    for call in calls::all().into_iter().filter(|x| !dense.iter().any(|y| x.name.starts_with(y))) {
        let peak = allocator::peak(|| assert_ne!(call.run(&input, 200), INTERNAL));
        assert!(peak < 400 * STRANDS, "{call} takes {peak} bytes");
    }
}

#[test]
fn a_summit_set_among_idle_strands_is_refused_at_once() {
    build_tables();
    let input = Input::new("a power among idle strands", 100_000, vec![1; 1500]);
    let call = Call::named("sb_braid_summit_set_size");
    let peak = allocator::peak(|| assert_eq!(call.run(&input, 2), LIMIT));
    assert!(peak < 500_000, "{peak} bytes");
    assert!(calls::last_error().contains("raise the search limit"));
}

/// No strand is idle here, and a normal form takes 8 bytes for each strand and letter of the power.
#[test]
fn the_search_limit_bounds_wide_forms() {
    let input = Input::new("a power and a run", 0, [vec![1; 3000], (2..2000).collect()].concat());
    let limit = 2_000_000_000;
    input.set_search_limit(limit);
    for call in ["sb_braid_thurston_type", "sb_braid_centralizer", "sb_braid_summit_set_size"] {
        let peak = allocator::peak(|| assert_ne!(Call::named(call).run(&input, 50), INTERNAL));
        assert!((peak as u64) < limit / 100, "{call} takes {peak} bytes");
    }
}

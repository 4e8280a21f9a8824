//! A search limit gives the same result on every machine.

use std::fmt::Write;

use crate::calls::{Call, Input, LIMIT};
use crate::families::*;

/// The least search limit under which the call ends by itself.
fn steps(call: Call, input: &Input) -> u64 {
    let suffices = |limit| {
        input.set_search_limit(limit);
        call.run(input, u32::MAX) != LIMIT
    };
    let mut high = (4..40).map(|bits| 1 << bits).find(|&limit| suffices(limit)).unwrap();
    let mut low = 0;
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        *(if suffices(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}

fn table() -> String {
    let mut inputs = [
        Input::new("tables and big integers", 4, [1, -2, 3].repeat(40)),
        Input::new("vectors", 7, random(7, 30)),
        Input::new("wide tubes", 70, [nested(4), vec![60, -61]].concat()),
    ];
    inputs[0].digits = 3000;
    let mut table = String::new();
    for input in &inputs {
        for name in
            ["thurston_type", "entropy", "dilatation", "class_representative", "centralizer"]
        {
            let steps = steps(Call::named(&format!("sb_braid_{name}")), input);
            writeln!(table, "{name} of {}: {steps}", input.name).unwrap();
        }
    }
    table
}

/// With `WORK_TABLE` naming a file, the first machine writes its counts there and the others must
/// agree. Without it, a second run must.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn searches_take_the_same_steps() {
    let counted = table();
    let expected = match std::env::var_os("WORK_TABLE") {
        Some(path) if !std::fs::exists(&path).unwrap() => {
            return std::fs::write(path, counted).unwrap();
        }
        Some(path) => std::fs::read_to_string(path).unwrap(),
        None => table(),
    };
    assert_eq!(counted, expected);
}

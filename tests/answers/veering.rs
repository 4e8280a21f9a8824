//! Right-veering. A "no" is checked by its witness, and a "yes" by a search or by construction.

use sigmabraid::{ErrorKind, MainGenerator, Options};

use crate::families::*;
use crate::testing::{self, Rng, flipped, inverse, lowest_sign, random_word};

/// The witness with the lowest index main, once the other calls have agreed with it.
fn witness(strands: u32, word: &[i32]) -> Option<Vec<i32>> {
    let (braid, lowest) =
        (braid(strands, word), Options::new().main_generator(MainGenerator::Lowest));
    let found = braid.left_veering_witness(&lowest).unwrap().map(|by| by.to_vec());
    assert_eq!(braid.is_right_veering(OPTIONS).unwrap(), found.is_none(), "{strands} {word:?}");
    let highest = braid.left_veering_witness(&Options::new().effort(0)).unwrap();
    assert_eq!(highest.is_none(), found.is_none(), "{strands} {word:?}");
    if let (Some(low), Some(high)) = (&found, highest) {
        for conjugate in [conjugated(word, low), flipped(strands, &conjugated(word, &high))] {
            assert!(lowest_sign(strands, &conjugate).is_lt(), "{strands} {word:?}");
        }
    }
    found
}

#[test]
fn small_cases() {
    assert_eq!(witness(1, &[]), None);
    assert_eq!(witness(4, &[1, 2, 1, -2, -1, -2]), None);
    assert_eq!(witness(2, &[-1]), Some(vec![]));
    assert_eq!(witness(9, &[4, -5]).unwrap().len(), 1);
    assert_eq!(witness(4, &[1, -3]).unwrap().len(), 2);
    // Right-veering, although the exponent sum is negative.
    assert_eq!(witness(3, &[power(&delta(3), 3), vec![-1; 9]].concat()), None);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn answers_agree_with_a_search_of_all_short_conjugators() {
    let rng = &mut Rng::with_seed(1);
    let (mut ours, mut least, mut veering) = (0, 0, 0);
    for (n, radius) in [(3, 6), (4, 4), (5, 4)] {
        let mut short: Vec<_> = ball(n, &letters(n), radius).into_values().collect();
        short.sort_by_key(Vec::len);
        for _ in 0..cases(100) {
            let lens = [rng.usize(..5), rng.usize(..8)];
            let mut word =
                [testing::positive_word(rng, n, lens[0]), random_word(rng, n, lens[1])].concat();
            rng.shuffle(&mut word);
            let searched = short.iter().find(|by| lowest_sign(n, &conjugated(&word, by)).is_lt());
            match (witness(n, &word), searched) {
                (Some(found), Some(by)) => (ours, least) = (ours + found.len(), least + by.len()),
                (None, by) => {
                    assert_eq!(by, None, "{n} {word:?}");
                    veering += 1;
                }
                (Some(found), None) => assert!(found.len() > radius),
            }
        }
    }
    assert!(veering > 50 && least > 50 && 4 * ours <= 5 * least, "{veering} {ours} {least}");
}

#[test]
fn products_of_conjugated_generators_are_right_veering() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..cases(200) {
        let (n, count) = (rng.u32(3..=9), rng.usize(1..6));
        let band = |_| conjugated(&[rng.i32(1..n as i32)], &random_word(rng, n, 5));
        let word: Vec<_> = (0..count).flat_map(band).collect();
        assert_eq!(witness(n, &word), None, "{n} {word:?}");
        assert_eq!(witness(n, &inverse(&word)), Some(vec![]), "{n} {word:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn conjugates_and_powers_of_nested_braids_agree() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..cases(300) {
        let widths = [rng.u32(1..=4), rng.u32(2..=7)];
        let (n, parts) = (widths[0] + widths[1], widths.map(|width| mixed(rng, width)));
        let word = tubes(&widths, &[&parts[0], &parts[1]], &[]);
        let expected = (0..2).all(|k| witness(widths[k], &parts[k]).is_none());
        assert_eq!(witness(n, &hidden(rng, n, &word)).is_none(), expected, "{n} {word:?}");
        assert_eq!(witness(n, &power(&word, 2)).is_none(), expected, "{n} {word:?}");
        let twisted = [testing::half_twists(n, 2), word.clone()].concat();
        assert_eq!(witness(n, &hidden(rng, n, &twisted)), None, "{n} {word:?}");
    }
}

/// A long conjugator makes the arcs that the braid moves down rare among short ones.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_hidden_pseudo_anosov_braid_has_a_witness_no_longer_than_its_disguise() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..cases(60) {
        let n = rng.u32(3..=10);
        let word = conjugated(&penner(rng, n, 5), &random_word(rng, n, 150));
        assert!(witness(n, &word).unwrap().len() <= 160, "{n} {word:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_long_disguise_costs_linear_work() {
    let (rng, options) = (&mut Rng::with_seed(5), Options::new().search_limit(100_000_000));
    let by = random_word(rng, 6, 10_000);
    let back = braid(6, &inverse(&by)).sigma_definite(OPTIONS).unwrap();
    let disguised = [back, vec![1, -2, 3, -4, 5], by].concat();
    let word = if braid(6, &disguised).sign(OPTIONS).unwrap().is_gt() {
        disguised
    } else {
        inverse(&disguised)
    };
    let found = braid(6, &word).left_veering_witness(&options).unwrap().unwrap();
    assert!(
        found.len() < 10_000 && lowest_sign(6, &flipped(6, &conjugated(&word, &found))).is_lt()
    );
}

#[test]
fn limits_are_errors() {
    let word = braid(6, &[-1, 2, -3, -4, 5, 2]);
    let kind = |options| word.left_veering_witness(&options).unwrap_err().kind();
    assert_eq!(kind(Options::new().search_limit(10)), ErrorKind::Limit);
    assert_eq!(kind(Options::new().output_limit(0)), ErrorKind::Limit);
    assert_eq!(kind(Options::new().cancel(|| true)), ErrorKind::Cancelled);
}

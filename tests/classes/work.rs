//! Families that could be slow or take much memory. The search limit counts the work.

use sigmabraid::ThurstonType::{PseudoAnosov, Reducible};
use sigmabraid::{ErrorKind, Options};

use crate::families::*;
use crate::testing::{Rng, half_twist, random_word, same_braid};

fn limit(steps: usize) -> Options {
    Options::new().search_limit(steps as u64)
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn cables_times_delta_take_few_steps() {
    let (rng, options) = (&mut Rng::with_seed(1), &limit(100_000_000));
    let interiors = [
        22, 26, -3, -31, -14, -31, -3, -14, 23, -14, 24, -31, -13, -30, -30, -2, 1, -26, -25, -27,
        -23, -26, -2, -26, -21, -26, -2, -26,
    ];
    let first = braid(44, &[&interiors[..], &half_twist(44)].concat());
    let others = Vec::from_iter((0..cases(20)).map(|_| cable_times_delta(rng)));
    for x in [first].into_iter().chain(others) {
        let twin = braid(x.strands(), &hidden(rng, x.strands(), &x));
        let [ours, theirs] = [&x, &twin].map(|x| {
            assert_eq!(x.thurston_type(options), Ok(Reducible), "{x:?}");
            x.entropy(options).unwrap();
            (x.reduction(options).unwrap().curves.len(), x.class_representative(options).unwrap())
        });
        assert_eq!((ours.0, ours.1.letters()), (theirs.0, theirs.1.letters()), "{x:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_type_of_a_power_with_a_tail_takes_linear_work() {
    for k in [1000, 10_000] {
        let (left, right) = (power(&[1, -2], k), power(&[3, -4], k));
        for (n, word) in [
            (5, [&left[..], &[3, -4]].concat()),
            (5, [left.clone(), right.clone()].concat()),
            (6, [&left[..], &shifted(&right, 1), &[3, 5]].concat()),
            (7, [power(&[2, 3, -4], k), vec![1, 5, 5, -6]].concat()),
        ] {
            let options = limit(1000 * word.len());
            assert_eq!(braid(n, &word).thurston_type(&options), Ok(PseudoAnosov), "{n} {k}");
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn powers_of_the_zigzag_take_linear_work() {
    let rng = &mut Rng::with_seed(2);
    for (n, k) in [(6, 301), (6, 3000), (9, 500), (16, 301)] {
        let word = power(&zigzag(n), k);
        let (x, twin) = (braid(n, &word), braid(n, &hidden(rng, n, &word)));
        let options = &limit(20_000_000 + 10_000 * word.len());
        let found = x.class_representative(options).unwrap();
        assert_eq!(found.letters(), twin.class_representative(options).unwrap().letters());
        let by = found.conjugator(&twin, options).unwrap().unwrap();
        assert_eq!(braid(n, &conjugated(&found, &by)), twin);
        let root = x.root(k as u32, options).unwrap().unwrap();
        assert!(same_braid(n, &root, &zigzag(n)), "{n} {k}");
    }
}

/// Such a word has about as many blocks as letters, and a conjugator that sorts them has quadratically
/// many letters.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn many_blocks_take_linear_memory() {
    let n = 20_000;
    let x = braid(n, &random_word(&mut Rng::with_seed(3), n, n as usize));
    let used = allocation_counter::measure(|| {
        assert_eq!(x.class_representative(OPTIONS).unwrap().exponent_sum(), x.exponent_sum());
    });
    assert!(used.bytes_max < 500 * u64::from(n), "{used:?}");
    // The conjugator's memory is held to the search limit, at 128 steps a byte.
    let used = allocation_counter::measure(|| {
        let refusal = x.conjugator(&x.flip().unwrap(), &limit(128 << 23)).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::Limit);
    });
    assert!(used.bytes_max < (1 << 23) + 500 * u64::from(n), "{used:?}");
}

#[test]
fn shortening_does_not_count_toward_the_search_limit() {
    let word = [1, 2, 1, -3, -2, 4, 3, 2, 1, 5, 4, 3, 3, 1, 1, -2, -2, -2, 4, 5, 5, -4];
    let (x, options) = (braid(6, &word), &limit(1_000_000).effort(1000));
    assert_eq!(x.reduction(options).unwrap().curves, x.reduction(OPTIONS).unwrap().curves);
    let options = &limit(10_000_000).effort(300);
    assert!(x.conjugator(&x.flip().unwrap(), options).unwrap().is_some());
    assert!(x.power(2).unwrap().root(2, options).unwrap().is_some());
    x.centralizer(options).unwrap();
    x.inverse().unwrap().left_veering_witness(options).unwrap();
}

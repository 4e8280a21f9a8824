//! Each kind of number against the formulas of docs/mathematics.md, as `testing` has them.

use dashu_int::IBig;

use super::action::{Bounded, act, cross};
use super::dynnikov::Coordinates;
use super::leap::{MAX_STRANDS, leap};
use super::numbers::Ends;
use super::plain;
use super::relax::{relax, relax_large};
use crate::meter::Meter;
use crate::testing::{Rng, coordinates, disguise, half_twist, inverse, random_word};

/// Applies `word` after `start` by leaps, with a single letter after each try, and counts the tries.
fn leaps(strands: u32, start: &[i32], word: &[i32]) -> usize {
    let (mut values, mut rest, mut count) = (coordinates(strands, start), word, 0);
    while !rest.is_empty() {
        let pairs = values.as_chunks_mut().0;
        rest = &rest[Meter::unattended(|meter| leap(pairs, usize::MAX, rest, meter))..];
        if let Some(&letter) = rest.split_off_first() {
            cross(pairs, letter);
        }
        count += 1;
    }
    assert!(values == coordinates(strands, &[start, word].concat()), "{start:?} {word:?}");
    count
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn leaps_are_exact_and_long_on_random_words() {
    let rng = &mut Rng::with_seed(1);
    for strands in 2..=MAX_STRANDS as u32 {
        for len in [0, 100, 5000] {
            let (start, word) = (random_word(rng, strands, len), random_word(rng, strands, 5000));
            assert!(leaps(strands, &start, &word) < word.len() / 10);
            leaps(
                strands,
                &[start, word.clone()].concat(),
                &disguise(rng, strands, &inverse(&word), 99),
            );
        }
    }
}

/// Blocks of very different sizes, which a conjugator spreads over all the coordinates.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn leaps_are_exact_where_large_coordinates_hide_small_ones() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..60 {
        let (blocks, around) = (rng.u32(2..=7), rng.usize(..300));
        let (strands, mut word) = (3 * blocks, Vec::new());
        let around = random_word(rng, strands, around);
        for _ in 0..8 {
            let (offset, len) = (3 * rng.i32(0..blocks as i32), 1 << rng.u8(4..13));
            word.extend(random_word(rng, 3, len).iter().map(|x| x + x.signum() * offset));
            match rng.u8(..3) {
                0 => word.extend(half_twist(strands)),
                1 => word
                    .extend([&around[..], &disguise(rng, strands, &inverse(&around), 9)].concat()),
                _ => {}
            }
        }
        word.extend(around);
        leaps(strands, &[], &[word.clone(), inverse(&word[word.len() / 2..])].concat());
    }
}

#[test]
fn numbers_of_fixed_width_stop_before_they_overflow() {
    fn check<T: Bounded>(standard: [T; 2], bits: usize, exact: impl Fn(&T) -> IBig) {
        let rng = &mut Rng::with_seed(3);
        for strands in (3..9).cycle().take(60) {
            let (word, mut pairs) =
                (random_word(rng, strands, 2000), vec![standard; strands as usize]);
            let done = act(&mut pairs, &word);
            let found = Vec::from_iter(pairs.as_flattened().iter().map(&exact));
            assert_eq!(found, coordinates(strands, &word[..done]));
            let next = coordinates(strands, &word[..=done]);
            assert!(next.iter().any(|x| *x >= IBig::ONE << bits || -x >= IBig::ONE << bits));
        }
    }
    check([0_i32, 1], 28, |&x| x.into());
    check([0_i64, 1], 60, |&x| x.into());
    check([0_i128, 1], 124, |&x| x.into());
    check([[0; 3], [1, 0, 0]], 188, |x| {
        (IBig::from(x[2] as i64) << 128) + (IBig::from(x[1]) << 64) + x[0]
    });
    check([Ends([0.0; 2]), Ends([0.0, 1.0])], 50, |x| (x.0[1] as i64).into());
}

#[test]
fn coordinates_are_exact_at_every_width() {
    let rng = &mut Rng::with_seed(4);
    for strands in [3, 4, 7, 20] {
        let (word, mut curves) = (
            random_word(rng, strands, 1500 * strands as usize),
            Coordinates::standard(strands as usize).unwrap(),
        );
        let mut expected = coordinates(strands, &[]);
        for chunk in word.chunks(97) {
            Meter::unattended(|meter| curves.act(chunk, meter));
            Meter::unattended(|meter| plain::act(expected.as_chunks_mut().0, chunk, meter));
            assert_eq!(Meter::unattended(|meter| curves.big_pairs(meter)).as_flattened(), expected);
            let (at, shift) =
                (rng.usize(..expected.len()), curves.bits().saturating_sub(rng.usize(..127)));
            assert_eq!(IBig::from(curves.window(at, shift)), &expected[at] >> shift);
            let big = Coordinates::Big(expected.as_chunks().0.to_vec());
            assert!(big.bits().abs_diff(curves.bits()) <= 1);
            assert_eq!(big.window(at, shift), curves.window(at, shift));
        }
        assert!(matches!(curves, Coordinates::Big(_)));
        assert_eq!(expected, coordinates(strands, &word));
    }
}

#[test]
fn relaxing_reads_the_braid_back() {
    let rng = &mut Rng::with_seed(5);
    for (strands, len) in [(3, 20), (4, 1000), (9, 3000), (40, 500)] {
        let (word, mut undone) = (random_word(rng, strands, len), Vec::new());
        let curves = Coordinates::Big(coordinates(strands, &word).as_chunks().0.to_vec());
        let left = Meter::unattended(|meter| relax_large(&curves, &mut undone, meter));
        let Coordinates::Long(mut pairs) = left else { panic!("they are still large") };
        Meter::unattended(|meter| relax(&mut pairs, 0, &mut undone, meter));
        undone.reverse();
        assert_eq!(coordinates(strands, &undone), coordinates(strands, &word));
    }
}

//! Growth and the exact dilatation against each other, and the lemmas of docs/proofs/entropy.md.

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::{eigenvector, growth};
use crate::curves::dynnikov::Coordinates;
use crate::curves::matrix;
use crate::meter::Meter;
use crate::testing::{self, Rng, disguise, inverse, random_word};
use crate::thurston::{ThurstonType, thurston_type};

pub(super) fn pseudo_anosov(rng: &mut Rng, strands: usize, len: usize) -> Vec<i32> {
    let mut words = std::iter::repeat_with(|| random_word(rng, strands as u32, len));
    let kind = |word: &[i32]| Meter::unattended(|meter| thurston_type(strands, word, meter));
    words.find(|word| kind(word) == ThurstonType::PseudoAnosov).unwrap()
}

pub(super) fn exact(strands: usize, word: &[i32]) -> f64 {
    Meter::unattended(|meter| eigenvector::dilatation(strands, word, meter)?.ln(meter))
}

fn assert_grows_by(strands: usize, word: &[i32], expected: f64) {
    let found = Meter::unattended(|meter| growth::entropy(strands, word, meter));
    assert!((found / expected - 1.0).abs() < 1e-13, "{found}, not {expected}: {word:?}");
}

fn any_point(rng: &mut Rng, strands: usize, size: i64) -> Vec<IBig> {
    (0..2 * strands).map(|_| rng.i64(-size..=size).into()).collect()
}

fn image(point: &[IBig], word: &[i32]) -> Vec<IBig> {
    let mut curves = Coordinates::Big(point.as_chunks().0.to_vec());
    Meter::unattended(|meter| curves.act(word, meter));
    Meter::unattended(|meter| curves.big_pairs(meter)).as_flattened().to_vec()
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn growth_gives_the_exact_value() {
    let mut rng = Rng::with_seed(1);
    for case in 0..120 {
        let strands = rng.usize(3..if case < 100 { 8 } else { 5 });
        let len = rng.usize(4 * strands..if case < 100 { 100 } else { 3000 });
        let word = pseudo_anosov(&mut rng, strands, len);
        assert_grows_by(strands, &word, exact(strands, &word));
    }
}

/// Segments that begin on either side of a cancellation have to merge.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn growth_sees_through_deep_cancellation() {
    let mut rng = Rng::with_seed(2);
    for case in 0..12 {
        let (strands, power) = (rng.usize(3..6), if case % 2 == 0 { 1 } else { 300 });
        let base = pseudo_anosov(&mut rng, strands, 20);
        let mut word = base.repeat(power);
        for _ in 0..rng.usize(1..4) {
            let (at, len) = (rng.usize(..=word.len()), rng.usize(..1200));
            let there = random_word(&mut rng, strands as u32, len);
            let back = disguise(&mut rng, strands as u32, &inverse(&there), 20);
            word.splice(at..at, [there, back].concat());
        }
        let turn = rng.usize(..word.len());
        word.rotate_left(turn);
        assert_grows_by(strands, &word, power as f64 * exact(strands, &base));
    }
}

#[test]
fn growth_gives_no_value_where_curves_are_not_stretched() {
    for word in [&[1, 2, 3][..], &[1], &[1, 1, -3], &[1, 2, 1], &[2, 1, 3, 2, 1]] {
        let found = Meter::unattended(|m| m.within(1 << 20, |m| growth::entropy(4, word, m)));
        assert_eq!(found, None, "{word:?}");
    }
}

#[test]
fn a_wrong_cell_gives_no_value() {
    let (mut rng, mut refused) = (Rng::with_seed(3), 0);
    for case in 0..200 {
        let strands = rng.usize(3..7);
        let word = pseudo_anosov(&mut rng, strands, 5 * strands);
        // Each pass makes the right cell more likely.
        let point = image(&any_point(&mut rng, strands, 9), &word.repeat(case % 3));
        match Meter::unattended(|meter| eigenvector::proved_near(&point, &word, meter)) {
            Some(mut root) => assert_grows_by(strands, &word, Meter::unattended(|m| root.ln(m))),
            None => refused += 1,
        }
    }
    assert!((20..190).contains(&refused), "{refused}");
}

#[test]
fn a_cell_has_the_matrix_of_the_textbook_action() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let (strands, len) = (rng.u32(2..8), rng.usize(..200));
        let [before, word] = [len % 9, len].map(|len| random_word(&mut rng, strands, len));
        let point = testing::coordinates(strands, &before);
        let found = Meter::unattended(|meter| {
            matrix::apply(&matrix::of_cell(&point, &word, meter)?, &point, meter)
        });
        assert_eq!(found, testing::coordinates(strands, &[before, word].concat()));
    }
}

/// How often a system of curves crosses the segment from puncture k to k + 1.
fn segment_crossings(point: &[IBig], k: usize) -> IBig {
    let [a, b, p, q] = &point[2 * k - 2..2 * k + 2] else { unreachable!() };
    (a - p).abs() + b.clone().max(IBig::ZERO) + (-q).max(IBig::ZERO)
}

/// With y the image of the curve round a segment, i(x, y) is twice the crossings of x's preimage.
#[test]
fn intersection_numbers_change_as_slowly_as_the_proof_says() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let (strands, len) = (rng.usize(3..8), rng.usize(..40));
        let (k, word) = (rng.usize(1..strands), random_word(&mut rng, strands as u32, len));
        let round = |k: usize| {
            let b = |at: usize| i32::from(at == 2 * k + 1) - i32::from(at == 2 * k - 1);
            (0..2 * strands).map(|at| b(at).into()).collect::<Vec<IBig>>()
        };
        let meets = |x: &[IBig]| segment_crossings(&image(x, &inverse(&word)), k) * IBig::from(2);
        let y = image(&round(k), &word);
        // The vertical line after puncture k has twice the sum of the later b.
        let lines: IBig = (1..strands).map(|k| 2 * k * &y[2 * k + 1]).sum();
        assert_eq!(meets(&testing::coordinates(strands as u32, &[])), lines);
        let x = any_point(&mut rng, strands, 50);
        let (mut near, at) = (x.clone(), rng.usize(..2 * strands));
        near[at] += if rng.bool() { 1 } else { -1 };
        assert!((meets(&x) - meets(&near)).abs() <= lines, "{word:?}");
    }
}

#[test]
fn growth_needs_no_type() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..20 {
        let inner = pseudo_anosov(&mut rng, 4, 60);
        let around = random_word(&mut rng, 7, 12);
        let word = [&inverse(&around)[..], &inner, &[5, -6], &around].concat();
        assert_grows_by(7, &word, exact(4, &inner));
    }
}

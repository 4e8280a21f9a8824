//! Conjugators and representatives.

use std::collections::{HashMap, HashSet};

use crate::families::*;
use crate::testing::{self, Rng, coordinates, same_braid};

/// Whether they are conjugate. Both calls must agree, and a "yes" must come with its proof.
pub fn are_conjugate(strands: u32, a: &[i32], b: &[i32]) -> bool {
    let found = braid(strands, a).conjugator(&braid(strands, b), OPTIONS).unwrap();
    if let Some(by) = &found {
        assert!(same_braid(strands, &conjugated(a, by), b), "{strands} {a:?} {b:?} {by:?}");
    }
    let same = representative(strands, a) == representative(strands, b);
    assert_eq!(found.is_some(), same, "{strands} {a:?} {b:?}");
    same
}

fn representative(strands: u32, word: &[i32]) -> Vec<i32> {
    braid(strands, word).class_representative(OPTIONS).unwrap().to_vec()
}

#[test]
fn the_smallest_groups() {
    assert!(are_conjugate(1, &[], &[]));
    assert!(are_conjugate(2, &[1, 1, -1], &[1]));
    assert!(!are_conjugate(2, &[1], &[-1]));
    assert!(are_conjugate(4, &[], &[1, 3, -1, -3]));
    assert!(!are_conjugate(4, &[], &[1, 1, -3, -3]));
}

#[test]
fn braids_meet_in_the_larger_group() {
    let by = braid(2, &[1]).conjugator(&braid(5, &[4]), OPTIONS).unwrap().unwrap();
    assert!(same_braid(5, &conjugated(&[1], &by), &[4]));
}

#[test]
fn answers_keep_the_number_of_strands() {
    let x = braid(6, &[1, 1]);
    let mut answers = vec![
        braid(2, &[1, 1]).conjugator(&x, OPTIONS).unwrap().unwrap(),
        x.root(2, OPTIONS).unwrap().unwrap(),
        x.class_representative(OPTIONS).unwrap(),
        x.reduction(OPTIONS).unwrap().conjugator,
        x.inverse().unwrap().left_veering_witness(OPTIONS).unwrap().unwrap(),
    ];
    answers.extend(x.centralizer(OPTIONS).unwrap());
    answers.extend(x.summit_set(sigmabraid::SummitSet::Sliding, OPTIONS).unwrap());
    assert!(answers.iter().all(|answer| answer.strands() == 6), "{answers:?}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn rotations_are_told_by_their_exponent_sums() {
    let rng = &mut Rng::with_seed(3);
    for n in (3..=13).chain([24, 65]) {
        for exponent in (-2..=n as i32).step_by(1 + n as usize / 5) {
            for word in [power(&delta(n), exponent), power(&epsilon(n), exponent)] {
                assert!(are_conjugate(n, &hidden(rng, n, &word), &hidden(rng, n, &word)));
            }
        }
        assert!(are_conjugate(
            n,
            &testing::half_twist(n),
            &power(&[delta(n), epsilon(n)][n as usize % 2], n as i32 / 2)
        ));
    }
}

/// Birman and Menasco's flypes: one knot, and two classes unless two of the exponents are special.
#[test]
fn flypes() {
    let flype = |p, q, r| [power(&[1], p), power(&[2], q), power(&[1], r), vec![-2]].concat();
    let flyped = |p, q, r| [power(&[1], p), vec![-2], power(&[1], r), power(&[2], q)].concat();
    assert!(!are_conjugate(3, &flype(3, -2, 2), &flyped(3, -2, 2)));
    assert!(!are_conjugate(3, &flype(5, 3, 3), &flyped(5, 3, 3)));
    assert!(are_conjugate(3, &flype(3, 4, 3), &flyped(3, 4, 3)));
}

#[test]
fn interiors_count_by_their_orbits_and_places() {
    let (a, b): (&[i32], &[i32]) = (&[1, -2], &[1, 1, -2, -2]);
    let same = |widths: &[u32], x: &[&[i32]], y: &[&[i32]], tubular: &[i32]| {
        let strands = widths.iter().sum();
        let other = hidden(&mut Rng::with_seed(4), strands, &tubes(widths, y, tubular));
        are_conjugate(strands, &tubes(widths, x, tubular), &other)
    };
    assert!(same(&[3, 3], &[a, b], &[b, a], &[1, 1]));
    assert!(same(&[3, 3, 1], &[a, b], &[&[], &[b, a].concat()], &[1]));
    assert!(!same(&[3, 3, 1], &[a, b], &[&[], &[b, a].concat()], &[1, 1]));
    // The cube of σ₁σ₂⁻¹ has a root that turns three tubes round, and nothing that exchanges two.
    let cube = power(&[1, -2], 3);
    let inside: [&[i32]; 3] = [&[1], &[1, 1, 1], &[-1]];
    let [p, q, r] = inside;
    assert!(same(&[2, 2, 2], &inside, &[q, r, p], &cube));
    assert!(!same(&[2, 2, 2], &inside, &[q, p, r], &cube));
    // The tube at the centre of a rotation is not like the others.
    assert!(same(&[2; 5], &[p, q, r], &[p, r, q], &[1, 1, 2, 3, 4].repeat(2)));
    assert!(!same(&[2; 5], &[p, q, r], &[q, p, r], &[1, 1, 2, 3, 4].repeat(2)));
    // A twist cannot move between the tubes and their insides.
    let outside = tubes(&[2, 2], &[], &[1, 1]);
    assert!(!are_conjugate(4, &outside, &tubes(&[2, 2], &[&[1; 4], &[1; 4]], &[])));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn disguised_conjugates_are_found() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..cases(300) {
        let n = rng.u32(3..=9);
        let mut word = mixed(rng, n);
        assert!(are_conjugate(n, &hidden(rng, n, &word), &hidden(rng, n, &word)), "{n} {word:?}");
        assert!(are_conjugate(n, &word, &representative(n, &word)), "{n} {word:?}");
        let other = hidden(rng, n, &word);
        word.reverse();
        are_conjugate(n, &word, &other);
    }
    for n in [4, 8, 17, 33] {
        let word = testing::random_word(rng, n, 60 * n as usize);
        let turned = [&word[100..], &word[..100]].concat();
        assert!(are_conjugate(n, &word, &hidden(rng, n, &turned)));
    }
}

/// A long power may go through its root, and its conjugates must then all do so.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_powers_have_one_representative() {
    let rng = &mut Rng::with_seed(6);
    for _ in 0..cases(15) {
        let (n, len) = (rng.u32(3..=6), rng.usize(3..12));
        let word = power(&testing::random_word(rng, n, len), rng.i32(20..60));
        let word = [word, testing::half_twists(n, rng.i64(-2..=2))].concat();
        assert!(are_conjugate(n, &hidden(rng, n, &word), &hidden(rng, n, &word)), "{n} {word:?}");
    }
}

/// In a ball, the classes are the sets that conjugation by letters and Δ connects within a larger one.
#[test]
fn classes_agree_with_brute_force() {
    for (n, radius, room) in [(3, 5, 9), (4, 3, 6)] {
        let mut moves: Vec<_> = letters(n).into_iter().map(|x| vec![x]).collect();
        moves.push(testing::half_twist(n));
        let mut around = ball(n, &letters(n), room);
        let mut small: Vec<_> = ball(n, &letters(n), radius).into_values().collect();
        small.sort();
        let (mut classes, mut seen) = (HashMap::new(), HashSet::new());
        for word in small {
            let (key, name) = (coordinates(n, &word), representative(n, &word));
            let mut frontier = Vec::from_iter(around.remove(&key));
            assert!(frontier.is_empty() || seen.insert(name.clone()), "{word:?} is in a new class");
            while let Some(member) = frontier.pop() {
                classes.insert(coordinates(n, &member), name.clone());
                let next = |by: &Vec<i32>| around.remove(&coordinates(n, &conjugated(&member, by)));
                frontier.extend(moves.iter().filter_map(next));
            }
            assert_eq!(classes[&key], name, "{word:?}");
        }
    }
}

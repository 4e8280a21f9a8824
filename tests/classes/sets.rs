//! Summit sets.

use std::collections::{BTreeMap, BTreeSet};

use sigmabraid::SummitSet::{Sliding, Super, Ultra};
use sigmabraid::{Monoid, Side};

use crate::families::*;
use crate::testing::{self, Rng, coordinates, half_twists, inverse};

/// The power of Δ and the other factors.
fn form(strands: u32, word: &[i32]) -> (i64, Vec<Vec<i32>>) {
    let form = braid(strands, word).greedy_form(Monoid::Artin, Side::Left, OPTIONS).unwrap();
    (form.power, form.factors)
}

fn spelled(strands: u32, word: &[i32]) -> Vec<i32> {
    let (power, factors) = form(strands, word);
    [half_twists(strands, power), factors.concat()].concat()
}

fn first_factor(strands: u32, word: &[i32]) -> Vec<i32> {
    let (power, factors) = form(strands, word);
    if power % 2 == 0 { factors[0].clone() } else { testing::flipped(strands, &factors[0]) }
}

/// The members that come back when each is conjugated by its `prefix`.
fn recurrent(
    strands: u32,
    set: &BTreeSet<Vec<i32>>,
    prefix: impl Fn(&[i32]) -> Vec<i32>,
) -> BTreeSet<Vec<i32>> {
    let next: BTreeMap<_, _> =
        set.iter().map(|x| (x, spelled(strands, &conjugated(x, &prefix(x))))).collect();
    (0..set.len()).fold(set.clone(), |left, _| left.iter().map(|x| next[x].clone()).collect())
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn sets_agree_with_their_definitions() {
    let rng = &mut Rng::with_seed(9);
    for n in [3, 4, 4, 4, 5].into_iter().cycle().take(cases(25)) {
        let is_simple = |x: &Vec<i32>| form(n, x).0 == 0 && form(n, x).1.len() == 1;
        let simples: Vec<_> = ball(n, &delta(n), 10.min((n * (n - 1) / 2) as usize))
            .into_values()
            .filter(is_simple)
            .collect();
        let word = testing::random_word(rng, n, 9 - n as usize);
        let ours = |kind| {
            let members = braid(n, &word).summit_set(kind, OPTIONS).unwrap();
            assert_eq!(
                braid(n, &word).summit_set_size(kind, OPTIONS).unwrap(),
                members.len() as u64
            );
            let set: BTreeSet<_> = members.iter().map(|x| spelled(n, x)).collect();
            assert_eq!(set.len(), members.len());
            set
        };
        let start = ours(Super).pop_first().unwrap();
        assert!(super::conjugacy::are_conjugate(n, &word, &start));
        let shape = |x: &[i32]| (form(n, x).1.len(), -form(n, x).0);
        let (mut set, mut frontier) = (BTreeSet::from([start.clone()]), vec![start.clone()]);
        while let Some(member) = frontier.pop() {
            for next in simples.iter().map(|by| spelled(n, &conjugated(&member, by))) {
                assert!(shape(&next) >= shape(&start), "{word:?}");
                if shape(&next) == shape(&start) && set.insert(next.clone()) {
                    frontier.push(next);
                }
            }
        }
        assert_eq!(ours(Super), set, "{n} {word:?}");
        if shape(&start).0 > 0 {
            assert_eq!(ours(Ultra), recurrent(n, &set, |x| first_factor(n, x)), "{n} {word:?}");
            let common = |x: &[i32]| {
                let [a, b] = [x, &inverse(x)].map(|x| braid(n, &first_factor(n, x)));
                a.gcd(&b, Monoid::Artin, Side::Left, OPTIONS).unwrap()
            };
            assert_eq!(ours(Sliding), recurrent(n, &set, common), "{n} {word:?}");
        }
    }
}

/// δ has 2^(n−2) conjugates of its length, and all but two of them slide back.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn known_sizes() {
    let size = |n, word: &[i32], kind| braid(n, word).summit_set_size(kind, OPTIONS).unwrap();
    for n in 4..=10 {
        assert_eq!(size(n, &delta(n), Ultra), 1 << (n - 2));
        assert_eq!(size(n, &delta(n), Sliding), (1 << (n - 2)) - 2);
    }
    assert_eq!(size(9, &[1, -2, 3, -4, 5, -6, 7, -8], Sliding), 2916);
    assert_eq!(size(10, &[1, -2, 3, -4], Sliding), 216);
    for (n, twists) in [(1, 0), (2, 3), (5, 1), (5, -2)] {
        let members = braid(n, &half_twists(n, twists)).summit_set(Super, OPTIONS).unwrap();
        assert_eq!(members.len(), 1);
        assert_eq!(coordinates(n, &members[0]), coordinates(n, &half_twists(n, twists)));
    }
}

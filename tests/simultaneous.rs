//! One conjugator for two lists of braids.

use std::collections::{BTreeMap, HashSet};

use sigmabraid::{Braid, ErrorKind, Options, Result, simultaneous_conjugator};

use crate::families::*;
use crate::testing::{Rng, coordinates, half_twists, inverse, random_word, same_braid};

type Tuple = Vec<Vec<i32>>;

fn ask(strands: u32, a: &[Vec<i32>], b: &[Vec<i32>], options: &Options) -> Result<Option<Braid>> {
    let [a, b] = [a, b].map(|side| Vec::from_iter(side.iter().map(|word| braid(strands, word))));
    simultaneous_conjugator(&a, &b, options)
}

/// The conjugator, which the independent coordinates have checked.
fn solve(strands: u32, a: &[Vec<i32>], b: &[Vec<i32>]) -> Option<Braid> {
    let found = ask(strands, a, b, OPTIONS).unwrap()?;
    assert!(a.iter().zip(b).all(|(x, y)| same_braid(strands, &conjugated(x, &found), y)));
    Some(found)
}

/// The conjugates by one braid, respelled so that no cancellation of letters gives it away.
fn moved(strands: u32, tuple: &[Vec<i32>], by: &[i32]) -> Tuple {
    let spell = |word: &Vec<i32>| braid(strands, &conjugated(word, by)).sigma_definite(OPTIONS);
    tuple.iter().map(|word| spell(word).unwrap()).collect()
}

/// Whether random conjugates of the two tuples are found to be conjugate.
fn are_conjugate(rng: &mut Rng, strands: u32, a: &[Vec<i32>], b: &[Vec<i32>]) -> bool {
    let [a, b] = [a, b].map(|side| moved(strands, side, &random_word(rng, strands, 12)));
    solve(strands, &a, &b).is_some()
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn pairs_of_short_braids_agree_with_brute_force() {
    for (n, radius, step) in [(3, 6, 2), (4, 4, 11)] {
        let mut short = Vec::from_iter(ball(n, &letters(n), 2).into_values());
        short.sort();
        let conjugators = ball(n, &letters(n), radius);
        let key = |tuple: &Tuple, by: &[i32]| {
            Vec::from_iter(tuple.iter().map(|word| coordinates(n, &conjugated(word, by))))
        };
        let mut classes = BTreeMap::<_, Vec<(Tuple, HashSet<_>)>>::new();
        let pairs = short.iter().flat_map(|x| short.iter().map(|y| vec![x.clone(), y.clone()]));
        for pair in pairs.step_by(step) {
            let sum = |word: &Vec<i32>| word.iter().map(|x| x.signum()).sum::<i32>();
            let known = classes.entry([sum(&pair[0]), sum(&pair[1])]).or_default();
            let mut is_new = true;
            for (first, conjugates) in known.iter() {
                let found = solve(n, first, &pair).is_some();
                assert!(found || !conjugates.contains(&key(&pair, &[])), "{first:?} {pair:?}");
                is_new &= !found;
            }
            if is_new {
                let conjugates = conjugators.values().map(|by| key(&pair, by)).collect();
                known.push((pair, conjugates));
            }
        }
        assert!(classes.values().any(|known| known.len() > 2));
    }
}

#[test]
fn one_pair_agrees_with_the_conjugator() {
    let rng = &mut Rng::with_seed(1);
    for n in (2..9).cycle().take(cases(35)) {
        let word = mixed(rng, n);
        let reversed = Vec::from_iter(word.iter().rev().copied());
        let expected = braid(n, &word).conjugator(&braid(n, &reversed), OPTIONS).unwrap();
        assert_eq!(are_conjugate(rng, n, &[word], &[reversed]), expected.is_some());
    }
}

#[test]
fn short_braids_on_many_strands_get_short_conjugators() {
    let (rng, mut letters, count) = (&mut Rng::with_seed(2), 0, cases(12));
    for (n, braids, len) in [(8, 3, 4), (16, 4, 3), (24, 6, 5)].into_iter().cycle().take(count) {
        let tuple = Vec::from_iter((0..braids).map(|_| random_word(rng, n, len)));
        letters += solve(n, &tuple, &moved(n, &tuple, &random_word(rng, n, 60))).unwrap().len();
    }
    assert!(letters < 45 * count, "{letters}");
}

#[test]
fn nested_tubes_do_not_lengthen_the_conjugator() {
    // Each braid takes one strand round all those before it.
    let tuple = Vec::from_iter((1..16).map(|k| Vec::from_iter((1..=k).rev().chain(1..=k))));
    let by = random_word(&mut Rng::with_seed(5), 16, 60);
    assert!(solve(16, &tuple, &moved(16, &tuple, &by)).unwrap().len() <= by.len());
}

#[test]
fn tubes_that_the_tuple_permutes_are_matched() {
    let rng = &mut Rng::with_seed(3);
    for (width, count) in
        [(2, 2), (3, 2), (2, 3), (2, 4), (3, 3)].into_iter().cycle().take(cases(30))
    {
        let (n, rotation) = (width * count, rng.choice([delta(count), epsilon(count)]).unwrap());
        let kind = rng.u8(..3);
        let mut cable = |_| {
            let lens = Vec::from_iter((0..count).map(|_| rng.usize(..3)));
            let interiors = Vec::from_iter(lens.iter().map(|&len| random_word(rng, width, len)));
            let tubular = match kind {
                0 => power(&rotation, rng.i32(-2..3)),
                1 => power(&zigzag(count), rng.i32(-1..3)),
                _ => random_word(rng, count, 2),
            };
            let interiors = Vec::from_iter(interiors.iter().map(Vec::as_slice));
            tubes(&vec![width; count as usize], &interiors, &tubular)
        };
        let tuple = Vec::from_iter((0..2).map(&mut cable));
        assert!(are_conjugate(rng, n, &tuple, &tuple), "{tuple:?}");
    }
}

#[test]
fn colours_round_a_ring_count_up_to_rotation() {
    let rng = &mut Rng::with_seed(4);
    // The second braid turns two orbits of three tubes each, and the first twists inside them.
    let tuple = |twists: [i32; 6]| {
        let interiors = twists.map(|k| power(&[1], k));
        let twisted = tubes(&[2; 6], &interiors.each_ref().map(Vec::as_slice), &[]);
        vec![twisted, tubes(&[2; 6], &[], &power(&delta(6), 2))]
    };
    let first = tuple([1, 4, 2, 5, 3, 6]);
    for other in [[2, 4, 3, 5, 1, 6], [1, 6, 2, 4, 3, 5], [5, 3, 6, 1, 4, 2]] {
        assert!(are_conjugate(rng, 12, &first, &tuple(other)), "{other:?}");
    }
    for other in [[1, 4, 3, 5, 2, 6], [1, 3, 2, 5, 4, 6]] {
        assert!(!are_conjugate(rng, 12, &first, &tuple(other)), "{other:?}");
    }
}

#[test]
fn far_powers_of_the_centralizer_are_reached() {
    // The product of each tuple is a power of the root, and the half twist commutes with the last root.
    for (n, root) in [(3, vec![1, -2]), (5, vec![1, 1, -2, 3, -4]), (4, vec![1, -2, 3])] {
        for (degree, far) in [(1, 9), (2, -13), (3, 1), (1, -20)] {
            let tuple = [vec![1], [vec![-1], power(&root, degree)].concat()];
            let by = [power(&root, far), half_twists(n, i64::from(n == 4))].concat();
            assert!(solve(n, &tuple, &moved(n, &tuple, &by)).is_some(), "{root:?} {degree} {far}");
        }
    }
}

#[test]
fn tuples_with_one_product_can_be_told_apart() {
    // A commutator of pure braids changes no permutation and no linking number.
    let other = conjugated(&[1], &[1, 1, 2, 2, -1, -1, -2, -2]);
    for n in 4..7 {
        let tuple = |first: &[i32]| vec![first.to_vec(), [inverse(first), zigzag(n)].concat()];
        let (a, b) = (tuple(&[1]), tuple(&other));
        assert_eq!(braid(n, &a[1]).conjugator(&braid(n, &b[1]), OPTIONS).unwrap(), None);
        assert_eq!(solve(n, &a, &b), None);
    }
}

#[test]
fn lengths_and_limits_are_checked() {
    let (a, b) = ([vec![1], vec![2]], [vec![2], vec![1]]);
    let unequal = ask(3, &a, &b[..1], OPTIONS).unwrap_err();
    assert_eq!(unequal.kind(), ErrorKind::InvalidArgument);
    assert!(unequal.to_string().contains("2 and 1"), "{unequal}");
    for options in [Options::new().search_limit(10), Options::new().output_limit(2)] {
        assert_eq!(ask(3, &a, &b, &options).unwrap_err().kind(), ErrorKind::Limit);
    }
    assert_eq!(solve(1, &[], &[]).unwrap().len(), 0);
    assert_eq!(solve(1, &[vec![]], &[vec![]]).unwrap().len(), 0);
    let found = simultaneous_conjugator(&[braid(2, &[1])], &[braid(5, &[2])], OPTIONS);
    assert_eq!(found.unwrap().unwrap().strands(), 5);
}

#[test]
fn a_braid_that_commutes_with_the_product_is_told_from_one_that_does_not() {
    let a = [vec![-2, 1], vec![-1], vec![2, 1, -2]];
    let b = [vec![1, -2], vec![-1], vec![1]];
    let options = Options::new().search_limit(10_000_000);
    for (from, to) in [(&a, &b), (&b, &a)] {
        assert_eq!(ask(3, from, to, &options), Ok(None));
    }
}

//! Short conjugators, roots, reductions and generators, and positive representatives.

use sigmabraid::Options;

use crate::families::*;
use crate::testing::{self, Rng, random_word, same_braid};

/// A conjugate whose conjugator does not show at its ends.
fn planted(strands: u32, word: &[i32], by: &[i32]) -> Vec<i32> {
    braid(strands, &conjugated(word, by)).shorten(OPTIONS).unwrap()
}

fn conjugator(strands: u32, a: &[i32], b: &[i32], effort: u32) -> Vec<i32> {
    let found = braid(strands, a).conjugator(&braid(strands, b), &Options::new().effort(effort));
    let by = found.unwrap().unwrap();
    assert!(same_braid(strands, &conjugated(a, &by), b), "{strands} {a:?} {b:?}");
    by.to_vec()
}

#[test]
fn small_conjugators_are_the_shortest() {
    assert_eq!(conjugator(4, &[-1, 3, -2, -1, 3, 2], &[3, -1], 1).len(), 2);
    assert_eq!(conjugator(5, &[2, 1, 1, 3, -2, -4, -4], &[-4, 1, -4, 3, 1], 1).len(), 2);
    assert_eq!(conjugator(4, &[1, 2, 1, -3], &[2, 1, 2, -3], 1), []);
    assert_eq!(conjugator(1000, &[500], &[501], 1).len(), 2);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn conjugators_are_shorter_than_planted_ones_and_shrink_with_effort() {
    let (rng, mut totals) = (&mut Rng::with_seed(1), [0; 3]);
    for (n, len, plant) in [(5, 8, 6), (8, 10, 100), (6, 100, 50), (16, 20, 10), (24, 30, 20)] {
        let mut letters = [0; 3];
        for _ in 0..cases(12) {
            let word = random_word(rng, n, len);
            let other = planted(n, &word, &random_word(rng, n, plant));
            for (k, effort) in [0, 1, 3].into_iter().enumerate() {
                letters[k] += conjugator(n, &word, &other, effort).len();
            }
        }
        assert!(letters[1] <= cases(12) * plant, "{n} {len}: {letters:?}");
        (0..3).for_each(|k| totals[k] += letters[k]);
    }
    assert!(totals[0] > totals[1] && totals[1] > totals[2], "{totals:?}");
}

#[test]
fn nested_braids_get_short_conjugators_roots_and_reductions() {
    let (rng, mut ours, mut given) = (&mut Rng::with_seed(2), [0; 3], [0; 3]);
    for _ in 0..cases(80) {
        let n = rng.u32(3..=9);
        let (word, by) = (mixed(rng, n), random_word(rng, n, 15));
        let other = planted(n, &word, &by);
        let square = planted(n, &power(&word, 2), &by);
        let root = braid(n, &square).root(2, OPTIONS).unwrap().unwrap();
        assert!(same_braid(n, &power(&root, 2), &square), "{n} {square:?}");
        let reduction = braid(n, &other).reduction(OPTIONS).unwrap();
        let round = braid(n, &conjugated(&other, &reduction.conjugator));
        assert!(round.keeps_curves(&reduction.curves, OPTIONS).unwrap(), "{n} {other:?}");
        let found = [conjugator(n, &word, &other, 1), root.to_vec(), reduction.conjugator.to_vec()];
        for (k, planted) in [&by, &other, &by].into_iter().enumerate() {
            (ours[k], given[k]) = (ours[k] + found[k].len(), given[k] + planted.len());
        }
    }
    assert!(ours[0] < given[0] && 2 * ours[2] < given[2], "{ours:?} {given:?}");
    assert!(10 * ours[1] < 11 * given[1], "{ours:?} {given:?}");
}

#[test]
fn the_centralizer_of_a_generator_is_recognisable() {
    let generators = braid(8, &[4]).centralizer(OPTIONS).unwrap();
    let generators = Vec::from_iter(generators.iter().map(|generator| generator.to_vec()));
    assert_eq!(generators[..5], [[1], [2], [4], [6], [7]]);
    // A neighbour goes round the pair, and the two neighbours change places past it.
    let [round, past] = &generators[5..] else { panic!("{generators:?}") };
    assert!([[3, 4, 4, 3], [5, 4, 4, 5]].iter().any(|x| x == &round[..]), "{round:?}");
    assert_eq!((past.len(), braid(8, past).permutation()), (5, vec![1, 2, 6, 4, 5, 3, 7, 8]));
}

#[test]
fn the_class_of_a_positive_braid_has_a_positive_representative() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..cases(600) {
        let (n, len) = (rng.u32(3..=8), rng.usize(4..20));
        let word = testing::positive_word(rng, n, len);
        let found = braid(n, &hidden(rng, n, &word)).class_representative(OPTIONS).unwrap();
        assert!(found.iter().all(|&letter| letter > 0), "{n} {word:?} {found:?}");
        let plain = braid(n, &word).class_representative(&Options::new().effort(0)).unwrap();
        assert_eq!(found.letters(), plain.letters(), "{n} {word:?}");
    }
}

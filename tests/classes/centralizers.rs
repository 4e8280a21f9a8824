//! Centralizers.

use std::collections::BTreeSet;

use crate::families::*;
use crate::testing::{self, Rng, coordinates, inverse, same_braid};

fn centralizer(strands: u32, word: &[i32]) -> Vec<Vec<i32>> {
    let generators = braid(strands, word).centralizer(OPTIONS).unwrap();
    for generator in &generators {
        assert!(same_braid(strands, &conjugated(word, generator), word), "{word:?} {generator:?}");
    }
    generators.iter().map(|generator| generator.to_vec()).collect()
}

/// Multiplies by generators, shortest product first, until all the `wanted` braids have come up.
fn generate(strands: u32, generators: &[Vec<i32>], wanted: &[&Vec<i32>]) -> bool {
    let mut missing: BTreeSet<_> = wanted.iter().map(|word| coordinates(strands, word)).collect();
    let mut steps: Vec<_> = generators.iter().flat_map(|x| [x.clone(), inverse(x)]).collect();
    let (mut seen, mut frontier) = (BTreeSet::new(), BTreeSet::from([(0, Vec::new())]));
    while let Some((_, word)) = frontier.pop_first().filter(|_| seen.len() < 20_000) {
        let key = coordinates(strands, &word);
        missing.remove(&key);
        if missing.is_empty() {
            break;
        }
        if seen.insert(key) {
            // A letter that has come up is a shorter way to the rest.
            steps.extend((word.len() == 1).then(|| word.clone()));
            let shorten =
                |step| braid(strands, &[&word[..], step].concat()).shorten(OPTIONS).unwrap();
            frontier.extend(steps.iter().map(|step| shorten(&step[..])).map(|x| (x.len(), x)));
        }
    }
    missing.is_empty()
}

#[test]
fn the_smallest_groups() {
    assert!(centralizer(1, &[]).is_empty());
    assert_eq!(centralizer(2, &[1, 1, 1]), [[1]]);
    assert_eq!(centralizer(5, &[]), [[1], [2], [3], [4]]);
    assert_eq!(centralizer(5, &delta(5)), [delta(5)]);
}

#[test]
fn every_short_braid_that_commutes_is_generated() {
    let twist = |n| testing::half_twist(n);
    let special = [
        (3, vec![twist(3), vec![1, -2, 1, -2], vec![1], epsilon(3)]),
        (
            4,
            vec![
                twist(4),
                vec![1, 3],
                vec![1, -3],
                vec![2, 1, 3, 2],
                vec![1, -2, 3],
                vec![1, 1],
                epsilon(4),
            ],
        ),
        (5, vec![twist(5), vec![1, 3], vec![2, 1, 3, 2, 1], vec![1, -2, 4]]),
    ];
    let rng = &mut Rng::with_seed(6);
    for ((n, mut words), radius) in special.into_iter().zip([6, 4, 3]) {
        let short = ball(n, &letters(n), radius);
        words.extend((0..cases(6)).map(|_| testing::random_word(rng, n, 4)));
        for word in words {
            let commutes = |x: &&Vec<i32>| same_braid(n, &conjugated(&word, x), &word);
            let wanted: Vec<_> = short.values().filter(commutes).chain([&word]).collect();
            assert!(generate(n, &centralizer(n, &word), &wanted), "{n} {word:?}");
        }
    }
}

#[test]
fn a_pseudo_anosov_power_keeps_its_root_and_its_symmetry() {
    let (root, flip) = (vec![1, 3, -2], testing::half_twist(4));
    let generators = centralizer(4, &power(&root, 6));
    assert_eq!(generators.len(), 2);
    assert!(generate(4, &generators, &[&root, &flip]));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn generators_commute_and_are_few() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..cases(300) {
        let n = rng.u32(3..=9);
        let word = mixed(rng, n);
        let k = n as usize / 2;
        let most = k * (k + 1 + 2 * (n as usize % 2)) / 2;
        assert!(centralizer(n, &hidden(rng, n, &word)).len() <= most, "{n} {word:?}");
    }
}

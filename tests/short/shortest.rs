//! Both calls against a breadth-first search, on braids small enough for one.

use std::collections::HashMap;

use sigmabraid::{Monoid, Options, Side};

use super::spellings::greedy;
use super::{definite, shortened};
use crate::testing::{Rng, random_word};

/// Dynnikov coordinates on 5 strands, which tell braids apart.
type Key = [[i32; 2]; 5];

const TRIVIAL: Key = [[0, 1]; 5];

/// The searches go this far from the trivial braid and from the given one.
const RADII: [usize; 2] = [7, 4];

fn times(mut key: Key, letter: i32) -> Key {
    let (i, sign) = (letter.unsigned_abs() as usize, letter.signum());
    let ([a, b], [p, q]) = (key[i - 1], key[i]);
    let gap = sign * (a - p);
    let moved = (gap + q.max(0) - b.min(0)).max(0);
    key[i - 1] = [a + sign * b.max(0).max(b - gap), q - moved];
    key[i] = [p + sign * q.min(0).min(q + gap), b + moved];
    key
}

/// The distance from `centre` of each braid within `radius` of these letters.
fn ball(centre: Key, letters: &[i32], radius: usize) -> HashMap<Key, usize> {
    let (mut distances, mut sphere) = (HashMap::from([(centre, 0)]), vec![centre]);
    for distance in 1..=radius {
        let next = sphere.iter().flat_map(|&key| letters.iter().map(move |&x| times(key, x)));
        let mut is_new =
            |key| !distances.contains_key(&key) && distances.insert(key, distance).is_none();
        sphere = next.filter(|&key| is_new(key)).collect();
    }
    distances
}

/// The balls round the trivial braid, by their letters.
#[derive(Default)]
struct Search(HashMap<Vec<i32>, HashMap<Key, usize>>);

impl Search {
    /// The fewest of these letters that spell the braid, or one more than the search can see.
    fn fewest(&mut self, word: &[i32], letters: Vec<i32>) -> usize {
        let key = word.iter().fold(TRIVIAL, |key, &letter| times(key, letter));
        let back = ball(key, &Vec::from_iter(letters.iter().map(|x| -x)), RADII[1]);
        let out = self.0.entry(letters).or_insert_with_key(|x| ball(TRIVIAL, x, RADII[0]));
        let lengths = back.iter().filter_map(|(key, distance)| Some(distance + out.get(key)?));
        lengths.min().unwrap_or(RADII[0] + RADII[1] + 1)
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn both_calls_find_a_shortest_word_for_97_in_100_small_braids() {
    const BRAIDS: usize = 400;
    let (rng, search) = (&mut Rng::with_seed(1), &mut Search::default());
    let both_signs = |below: i32| (1..below).flat_map(|index| [index, -index]);
    for strands in [4, 5] {
        // For the word and its normal form: the hits of `shorten`, and those of `short`.
        let mut hits = [[0; 2]; 2];
        for _ in 0..BRAIDS {
            let word = random_word(rng, strands, 10);
            let fewest = search.fewest(&word, both_signs(strands as i32).collect());
            // All σ-definite words for a braid have the same main letter.
            let main = definite(&word, &Options::new()).into_iter().max_by_key(|x| x.abs());
            let letters = main.into_iter().flat_map(|main| both_signs(main.abs()).chain([main]));
            let fewest_definite = search.fewest(&word, letters.collect());
            let form = greedy(strands, &word, Monoid::Artin, Side::Left);
            for (hits, given) in hits.iter_mut().zip([word, form]) {
                let lens = [shortened, definite].map(|call| call(&given, &Options::new()).len());
                assert!(lens[0] >= fewest && lens[1] >= fewest_definite, "{given:?}");
                hits[0] += usize::from(lens[0] == fewest);
                hits[1] += usize::from(lens[1] == fewest_definite);
            }
        }
        assert!(hits.as_flattened().iter().all(|hits| 100 * hits >= 97 * BRAIDS), "{hits:?}");
    }
}
